import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";

interface DisclosureProps {
  title: string;
  /** What is chosen inside, so that it can be read without opening. */
  detail?: string;
  startOpen?: boolean;
  onOpen?: () => void;
  children: ComponentChildren;
}

/** Closed content is not rendered, so it costs nothing on a large roster. */
export function Disclosure({ title, detail, startOpen = false, onOpen, children }: DisclosureProps): VNode {
  const [open, setOpen] = useState(startOpen);
  return (
    <details
      open={open}
      onToggle={({ currentTarget }) => {
        setOpen(currentTarget.open);
        if (currentTarget.open && !open) onOpen?.();
      }}
    >
      <summary>
        <span class="title">{title}</span>
        {detail && <span class="muted detail">{detail}</span>}
      </summary>
      {open && <div class="stack">{children}</div>}
    </details>
  );
}

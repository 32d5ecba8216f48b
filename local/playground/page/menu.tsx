import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface MenuItem {
  label: string;
  choose(): void;
}

interface Props {
  label: string;
  heading?: string;
  /** null is a separator. */
  items: (MenuItem | null)[];
  /** Points a newcomer to this menu, until it is first opened. */
  hint?: string;
}

export function Menu({ label, heading, items, hint }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const [wasOpened, setWasOpened] = useState(false);
  const list = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const entries = (): HTMLElement[] => [...(list.current?.querySelectorAll("button") ?? [])];

  useLayoutEffect(() => entries()[0]?.focus(), [isOpen]);

  function close(): void {
    button.current?.focus();
    setOpen(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const all = entries();
    if (step) all.at((all.indexOf(event.target as HTMLElement) + step) % all.length)?.focus();
    else if (event.key === "Escape") close();
  }

  return (
    <div
      class="menu"
      onFocusOut={(event) => event.currentTarget.contains(event.relatedTarget as Node) || setOpen(false)}
    >
      <button
        type="button"
        ref={button}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => {
          setOpen(!isOpen);
          setWasOpened(true);
        }}
      >
        {label}
      </button>
      {hint && !wasOpened && <span class="hint">{hint}</span>}
      {isOpen && (
        // Safari gives a pressed button no focus, which would close the menu before the click.
        <div
          role="menu"
          aria-label={label}
          ref={list}
          onKeyDown={onKeyDown}
          onMouseDown={(event) => event.preventDefault()}
        >
          {heading && <div class="menu-heading">{heading}</div>}
          {items.map((item, index) =>
            item ? (
              <button
                key={item.label}
                type="button"
                role="menuitem"
                onClick={() => {
                  close();
                  item.choose();
                }}
              >
                {item.label}
              </button>
            ) : (
              <hr key={index} />
            ),
          )}
        </div>
      )}
    </div>
  );
}

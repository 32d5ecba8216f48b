import type { VNode } from "preact";
import { Button } from "./button.tsx";
import { Paged } from "./paged.tsx";

interface ChosenProps {
  items: string[];
  onRemove: (index: number) => void;
}

/** Things that the teacher has added, each with a way to take it back. */
export function Chosen({ items, onRemove }: ChosenProps): VNode | null {
  if (items.length === 0) return null;
  return (
    <Paged items={items} class="chosen">
      {(text, index) => (
        <li key={index} class="row">
          <span class="grow">{text}</span>
          <Button look="link" label={`Remove ${text}`} onClick={() => onRemove(index)}>
            Remove
          </Button>
        </li>
      )}
    </Paged>
  );
}

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "./button.tsx";

const PAGE = 50;

interface PagedProps<Item> {
  items: Item[];
  /** How many are shown before "Show more". */
  first?: number;
  class?: string;
  /** Gives an `li`. */
  children: (item: Item, index: number) => VNode;
}

/** A list that stays quick with thousands of items. */
export function Paged<Item>({ items, first = PAGE, children, ...list }: PagedProps<Item>): VNode {
  const [shown, setShown] = useState(first);
  return (
    <>
      <ul class={list.class}>{items.slice(0, shown).map(children)}</ul>
      {items.length > shown && (
        <Button look="link" onClick={() => setShown(shown + PAGE)}>
          Show more ({items.length - shown} left)
        </Button>
      )}
    </>
  );
}

import Papa from "papaparse";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { a1Of, parseA1 } from "../../sheets/a1.ts";
import { displayOf, typedFor } from "../../sheets/cells.ts";
import type { Block } from "../../sheets/model.ts";
import type { Action, SheetView } from "../protocol.ts";
import { pixels } from "./cells.tsx";
import { boxOf, cellAt, geometryOf } from "./geometry.ts";
import { Grid, reveal } from "./grid.tsx";
import { blockOf, only, type Point, type Selection, selectionOf, stepped } from "./selection.ts";

const PAGE = 25;
const STEPS: Record<string, [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
};

interface Props {
  sheet: SheetView;
  /** The selection that the server knows. */
  known: Block;
  act(action: Action): void;
}

interface Draft extends Point {
  text: string;
  inCell: boolean;
}

/** One sheet's name box, formula bar and grid. */
export function SheetEditor({ sheet, known, act }: Props): JSX.Element {
  const geometry = useMemo(() => geometryOf(sheet), [sheet]);
  const scroller = useRef<HTMLElement>(null);
  const cellInput = useRef<HTMLInputElement>(null);
  const [selection, setSelection] = useState(selectionOf(known));
  const [draft, showDraft] = useState<Draft>();
  const [place, setPlace] = useState<string>();
  // Ending an edit moves the focus, which asks to end it again before anything is drawn.
  const liveDraft = useRef(draft);
  const sheetId = sheet.id;
  const { active } = selection;
  const block = blockOf(selection);
  const typed = typedFor(cellAt(sheet, active.row, active.column), sheet.region);

  useLayoutEffect(() => {
    if (a1Of(known) !== a1Of(block)) setSelection(selectionOf(known));
  }, [a1Of(known)]);
  useLayoutEffect(() => cellInput.current?.focus(), [draft?.inCell]);

  function setDraft(next: Draft | undefined): void {
    liveDraft.current = next;
    showDraft(next);
  }

  function select(next: Selection, isFinal = true): void {
    setSelection(next);
    if (isFinal) act({ type: "select", sheetId, block: blockOf(next) });
  }

  function goTo(next: Selection, shown = next.far): void {
    select(next);
    reveal(scroller.current as HTMLElement, geometry, shown);
    scroller.current?.focus();
  }

  function commit(): void {
    const edit = liveDraft.current;
    setDraft(undefined);
    if (edit && edit.text !== typed)
      act({ type: "type", sheetId, row: edit.row, column: edit.column, typed: [[edit.text]] });
  }

  function onEditorKey(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.isComposing || !["Enter", "Tab", "Escape"].includes(event.key)) return;
    if (event.key === "Tab" && !liveDraft.current) return;
    event.preventDefault();
    if (event.key === "Escape") setDraft(undefined);
    commit();
    goTo(only(stepped(geometry, active, Number(event.key === "Enter"), Number(event.key === "Tab"))));
  }

  function onGridKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
    if (key in STEPS) {
      const far = stepped(geometry, shiftKey ? selection.far : active, ...STEPS[key]);
      goTo(shiftKey ? { active, far } : only(far));
    } else if (isCommand && key === "a")
      select(selectionOf({ row: 0, column: 0, rows: sheet.rows, columns: sheet.columns }));
    else if (key === "Delete" || key === "Backspace") act({ type: "clear", sheetId, block });
    else if (key === "Enter" || key === "F2") setDraft({ ...active, text: typed, inCell: true });
    else if (key.length === 1 && !isCommand) setDraft({ ...active, text: key, inCell: true });
    else return;
    event.preventDefault();
  }

  function onClipboard(event: ClipboardEvent): void {
    if (document.activeElement !== scroller.current || !event.clipboardData) return;
    event.preventDefault();
    if (event.type === "paste") {
      const { data } = Papa.parse<string[]>(event.clipboardData.getData("text/plain").replace(/\r?\n$/, ""), {
        delimiter: "\t",
      });
      act({ type: "type", sheetId, row: block.row, column: block.column, typed: data });
      return;
    }
    const lines = sheet.cells
      .slice(block.row, block.row + block.rows)
      .map((cells) =>
        Array.from({ length: block.columns }, (_, across) =>
          displayOf(cells?.[block.column + across] ?? "", sheet.region),
        ),
      );
    event.clipboardData.setData("text/plain", Papa.unparse(lines, { delimiter: "\t" }));
  }

  useLayoutEffect(() => {
    const listening = new AbortController();
    for (const type of ["copy", "paste"] as const)
      document.addEventListener(type, onClipboard, { signal: listening.signal });
    return () => listening.abort();
  });

  function onPlaceKey({ key }: KeyboardEvent): void {
    const wanted = key === "Enter" && parseA1(place?.trim() ?? "", sheet);
    if (wanted && wanted.row + wanted.rows <= sheet.rows && wanted.column + wanted.columns <= sheet.columns)
      goTo(selectionOf(wanted), wanted);
  }

  const editor = (inCell: boolean) => ({
    value: draft?.text ?? typed,
    spellcheck: false,
    onInput: (event: Event) => setDraft({ ...active, text: (event.target as HTMLInputElement).value, inCell }),
    onKeyDown: onEditorKey,
    onBlur: commit,
  });

  return (
    <>
      <div class="formula-bar">
        <input
          class="name-box"
          aria-label="Name box"
          value={place ?? a1Of(block)}
          onInput={(event) => setPlace(event.currentTarget.value)}
          onBlur={() => setPlace(undefined)}
          onKeyDown={onPlaceKey}
        />
        <i aria-hidden="true">fx</i>
        <input aria-label="Cell contents" {...editor(false)} />
      </div>
      <Grid
        sheet={sheet}
        geometry={geometry}
        selection={selection}
        scroller={scroller}
        onSelect={select}
        onEdit={() => setDraft({ ...active, text: typed, inCell: true })}
        onKeyDown={onGridKey}
      >
        {draft?.inCell && (
          <input
            class="cell-editor"
            aria-label="Edit cell"
            ref={cellInput}
            style={pixels(boxOf(geometry, { ...draft, rows: 1, columns: 1 }))}
            {...editor(true)}
          />
        )}
      </Grid>
    </>
  );
}

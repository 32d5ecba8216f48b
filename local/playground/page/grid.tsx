import type { ComponentChildren, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { columnLetters } from "../../../shared/roster/grid.ts";
import type { SheetView } from "../protocol.ts";
import { Cells, pixels } from "./cells.tsx";
import { SheetChart } from "./chart.tsx";
import { boxOf, type Geometry, indexAt, indicesBetween } from "./geometry.ts";
import { blockOf, type Point, type Selection } from "./selection.ts";

const HEADER = { width: 46, height: 24 };
/** Drawn beyond the edges, so that scrolling shows no blank. */
const MARGIN = 300;

/** Where each sheet was last scrolled to. */
const scrolls = new Map<number, ScrollToOptions>();

interface Props {
  sheet: SheetView;
  geometry: Geometry;
  selection: Selection;
  scroller: RefObject<HTMLElement | null>;
  /** `isFinal` is false during a drag. */
  onSelect(selection: Selection, isFinal: boolean): void;
  onEdit(): void;
  onKeyDown(event: KeyboardEvent): void;
  children: ComponentChildren;
}

export function reveal(scroller: HTMLElement, geometry: Geometry, point: Point): void {
  const { left, top, width, height } = boxOf(geometry, { ...point, rows: 1, columns: 1 });
  const nearest = (now: number, start: number, end: number): number => Math.min(start, Math.max(now, end));
  scroller.scrollTo(
    nearest(scroller.scrollLeft, left, left + width + HEADER.width - scroller.clientWidth),
    nearest(scroller.scrollTop, top, top + height + HEADER.height - scroller.clientHeight),
  );
}

/** Draws only what is in view, so that a sheet of any length scrolls alike. */
export function Grid({
  sheet,
  geometry,
  selection,
  scroller,
  onSelect,
  onEdit,
  onKeyDown,
  children,
}: Props): JSX.Element {
  const { lefts, tops } = geometry;
  const [port, setPort] = useState({ left: 0, top: 0, width: 0, height: 0 });
  const dragging = useRef<{ selection: Selection; wholeRows: boolean; wholeColumns: boolean } | undefined>(undefined);

  function measure(): void {
    if (!scroller.current) return;
    const { scrollLeft: left, scrollTop: top, clientWidth: width, clientHeight: height } = scroller.current;
    scrolls.set(sheet.id, { left, top });
    setPort({ left, top, width, height });
  }

  useLayoutEffect(() => {
    const element = scroller.current as HTMLElement;
    element.scrollTo(scrolls.get(sheet.id));
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  /** From the top left corner of the cells in view; negative over the headers. */
  function offsetOf({ clientX, clientY }: MouseEvent): { x: number; y: number } {
    const { left, top } = (scroller.current as HTMLElement).getBoundingClientRect();
    return { x: clientX - left - HEADER.width, y: clientY - top - HEADER.height };
  }

  function pointOf(event: MouseEvent): Point {
    const { x, y } = offsetOf(event);
    return { row: indexAt(tops, y + port.top), column: indexAt(lefts, x + port.left) };
  }

  function drag(event: PointerEvent, isFinal: boolean): void {
    if (!dragging.current) return;
    const { selection: from, wholeRows, wholeColumns } = dragging.current;
    const point = pointOf(event);
    const far = {
      row: wholeColumns ? sheet.rows - 1 : point.row,
      column: wholeRows ? sheet.columns - 1 : point.column,
    };
    if (isFinal) dragging.current = undefined;
    else if (!wholeRows && !wholeColumns && event.type === "pointermove")
      reveal(scroller.current as HTMLElement, geometry, far);
    onSelect({ active: from.active, far }, isFinal);
  }

  function startDrag(event: PointerEvent): void {
    if (event.button !== 0 || (event.target as Element).closest(".chart, input")) return;
    const { x, y } = offsetOf(event);
    const point = pointOf(event);
    const active = event.shiftKey ? selection.active : { row: y < 0 ? 0 : point.row, column: x < 0 ? 0 : point.column };
    dragging.current = { selection: { active, far: point }, wholeRows: x < 0, wholeColumns: y < 0 };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    // First, so that a cell being edited is saved before the selection moves.
    scroller.current?.focus();
    drag(event, false);
  }

  const rows = indicesBetween(tops, port.top - MARGIN, port.top + port.height + MARGIN);
  const columns = indicesBetween(lefts, port.left - MARGIN, port.left + port.width + MARGIN);
  const block = blockOf(selection);
  const chosen = (index: number, first: number, count: number) =>
    index >= first && index < first + count ? "chosen" : undefined;
  const { filter } = sheet;

  return (
    <section
      class="grid"
      role="application"
      aria-label="Cells"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keys itself
      tabIndex={0}
      ref={scroller}
      onScroll={measure}
      onKeyDown={onKeyDown}
    >
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the section around it takes the same commands by key */}
      <div
        class="paper"
        style={{
          gridTemplateColumns: `${HEADER.width}px ${lefts[sheet.columns]}px`,
          gridTemplateRows: `${HEADER.height}px ${tops[sheet.rows]}px`,
        }}
        onPointerDown={startDrag}
        onPointerMove={(event) => drag(event, false)}
        onPointerUp={(event) => drag(event, true)}
        onPointerCancel={() => (dragging.current = undefined)}
        onDblClick={(event) => !(event.target as Element).closest(".chart, input") && onEdit()}
      >
        <div class="corner" />
        <div class="letters">
          {columns.map((column) => (
            <div
              key={column}
              class={chosen(column, block.column, block.columns)}
              style={pixels({ left: lefts[column], width: lefts[column + 1] - lefts[column] })}
            >
              {columnLetters(column)}
            </div>
          ))}
        </div>
        <div class="numbers">
          {rows.map((row) => (
            <div
              key={row}
              class={chosen(row, block.row, block.rows)}
              style={pixels({ top: tops[row], height: tops[row + 1] - tops[row] })}
            >
              {row + 1}
            </div>
          ))}
        </div>
        <div class="cells">
          <Cells sheet={sheet} geometry={geometry} rows={rows} columns={columns} />
          {filter && <div class="filter" style={pixels(boxOf(geometry, filter))} />}
          {block.rows * block.columns > 1 && <div class="selected" style={pixels(boxOf(geometry, block))} />}
          <div class="active" style={pixels(boxOf(geometry, { ...selection.active, rows: 1, columns: 1 }))} />
          {sheet.charts.map((chart) => (
            <SheetChart key={JSON.stringify(chart)} sheet={sheet} geometry={geometry} chart={chart} />
          ))}
          {children}
        </div>
      </div>
    </section>
  );
}

import type { JSX } from "preact";
import { type Cell, displayOf } from "../../sheets/cells.ts";
import type { SheetView } from "../protocol.ts";
import { boxOf, cellAt, fontOf, type Geometry, mergeAt, styleAt } from "./geometry.ts";

interface Props {
  sheet: SheetView;
  geometry: Geometry;
  /** Those in view. */
  rows: number[];
  columns: number[];
}

const FLEX: Record<string, string> = {
  left: "start",
  top: "start",
  center: "center",
  middle: "center",
  right: "end",
  bottom: "end",
};

function naturalAlignment(cell: Cell): string {
  const value = typeof cell === "object" ? cell.value : cell;
  return typeof value === "number" ? "right" : typeof cell === "string" ? "left" : "center";
}

function cellText({ sheet, geometry }: Props, row: number, column: number): JSX.Element {
  const cell = cellAt(sheet, row, column);
  const style = styleAt(sheet, row, column);
  const align = style.align ?? naturalAlignment(cell);
  const merge = mergeAt(sheet, row, column);
  const box = boxOf(geometry, merge ?? { row, column, rows: 1, columns: 1 });

  // Unwrapped text spills over empty neighbours, away from the side that it is aligned to.
  const spills = typeof cell === "string" && !style.wrap && !merge;
  const isFree = (other: number): boolean =>
    spills && other >= 0 && other < sheet.columns && cellAt(sheet, row, other) === "" && !mergeAt(sheet, row, other);
  let [first, last] = [column, column + (merge?.columns ?? 1) - 1];
  while (align !== "left" && isFree(first - 1)) first--;
  while (align !== "right" && isFree(last + 1)) last++;
  const clipPath = `inset(0 ${box.left + box.width - geometry.lefts[last + 1] + 1}px 1px ${geometry.lefts[first] - box.left}px)`;

  return (
    <div
      key={`${row} ${column}`}
      class="cell"
      style={{
        ...pixels(box),
        clipPath,
        font: fontOf(style),
        color: style.colour,
        textAlign: align,
        justifyContent: `unsafe ${FLEX[align]}`,
        alignItems: FLEX[style.verticalAlign ?? "bottom"],
      }}
    >
      <span class={style.wrap ? "wrapped" : last > first && sheet.gridlines && !style.fill ? "spilling" : undefined}>
        {displayOf(cell, sheet.region)}
      </span>
    </div>
  );
}

/** Lengths as CSS wants them. */
export function pixels<Lengths extends object>(lengths: Lengths): Record<string, string> {
  return Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, `${length}px`]));
}

/** The cells in view: gridlines, then fills and rules, then text. */
export function Cells(props: Props): JSX.Element {
  const { sheet, geometry, rows, columns } = props;
  const { lefts, tops } = geometry;
  const [top, bottom] = [tops[rows[0] ?? 0], tops[(rows.at(-1) ?? 0) + 1]];
  const fills = rows.flatMap((row) =>
    columns.map((column) => {
      const merge = mergeAt(sheet, row, column);
      const { fill, rule } = styleAt(sheet, merge?.row ?? row, merge?.column ?? column);
      if (!fill && !rule && !merge) return null;
      const box = boxOf(geometry, merge ?? { row, column, rows: 1, columns: 1 });
      const style = { ...pixels(box), backgroundColor: fill, borderBottom: rule && `1px solid ${rule}` };
      return <div key={`${row} ${column}`} class={merge && !fill ? "merged" : undefined} style={style} />;
    }),
  );
  // Text from columns out of view may spill into it.
  const texts = rows.flatMap((row) =>
    (sheet.cells[row] ?? []).map((cell, column) =>
      (cell ?? "") === "" || lefts[column + 1] === lefts[column] ? null : cellText(props, row, column),
    ),
  );
  return (
    <>
      {sheet.gridlines && (
        <div class="layer gridlines">
          {rows.map((row) => (
            <div
              key={row}
              style={pixels({ top: tops[row + 1] - 1, left: 0, height: 1, width: lefts[sheet.columns] })}
            />
          ))}
          {columns.map((column) => (
            <div
              key={-1 - column}
              style={pixels({ top, left: lefts[column + 1] - 1, height: bottom - top, width: 1 })}
            />
          ))}
        </div>
      )}
      <div class="layer">{fills.filter(Boolean)}</div>
      <div class="layer">{texts.filter(Boolean)}</div>
    </>
  );
}

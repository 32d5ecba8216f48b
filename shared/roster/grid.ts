/** What a typed cell holds behind its text: a number, a date as "2004-03-01" or "2004-03-01T09:30:00", or nothing. */
export type RawCell = number | string | null;

/** A block of cells from a sheet or a file, as JSON-safe data. */
export interface Grid {
  /** Each cell as it is displayed, row by row. A row may stop short where the rest is empty. */
  text: string[][];
  /** Column by column, each row's raw value; null for a column of text alone. Text files have none. */
  raw?: (RawCell[] | null)[];
  /** The sheet's numbers, from 1, for the first row and column of the block. Both are 1 unless given. */
  firstRow?: number;
  firstColumn?: number;
  /** Guesses made in reading a file, such as its encoding. */
  notes?: string[];
}

/** Joins a range's display values and raw values. `dateText` writes a Date as a RawCell, in the sheet's time zone. */
export function gridFromCells(display: string[][], values: unknown[][], dateText: (date: Date) => string): Grid {
  const width = display.reduce((widest, row) => Math.max(widest, row.length), 0);
  const raw: (RawCell[] | null)[] = new Array(width).fill(null);
  values.forEach((cells, row) => {
    cells.forEach((value, column) => {
      // Not instanceof: a script host's Dates may come from another realm.
      const isDate = typeof value === "object" && value !== null && "getTime" in value;
      if (!isDate && !Number.isFinite(value)) return;
      const typed = raw[column] ?? new Array<RawCell>(values.length).fill(null);
      typed[row] = isDate ? dateText(value as Date) : (value as number);
      raw[column] = typed;
    });
  });
  return { text: display, raw };
}

/** A, B, ... Z, AA: the letters of the column with this index from 0. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

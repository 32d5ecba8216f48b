import type { Overrides } from "../choices.ts";
import { findColumn, placeOfName } from "./columns.ts";
import type { Grid } from "./grid.ts";
import { readRoster } from "./read.ts";
import type { Roster } from "./roster.ts";

const ROWS_SEARCHED = 50;

export interface Reading {
  roster: Roster;
  /** The overrides that gave this roster. */
  reading: Overrides;
}

/** Reads a roster whose column names are partly known. If another row holds more of them than the header does, it is the header. */
export function readRosterWith(grid: Grid, overrides: Overrides, expected: string[]): Reading {
  const firstRow = grid.firstRow ?? 1;
  const { headerRow, ...guessing } = overrides;
  const found = (cells: string[] = []): number => expected.filter((name) => placeOfName(cells, name) >= 0).length;
  // Last year's header row may be a student's row, or an empty one, this year.
  const isStale =
    headerRow !== undefined && headerRow > 0 && expected.length > 0 && found(grid.text[headerRow - firstRow]) === 0;
  const reading = isStale ? guessing : overrides;
  const roster = readRoster(grid, reading);
  let most = expected.filter((name) => findColumn(roster, name)).length;
  if (most === expected.length) return { roster, reading };
  let better: number | undefined;
  for (const [index, cells] of grid.text.slice(0, Math.min(ROWS_SEARCHED, grid.text.length - 1)).entries()) {
    // One value given in place of a column's name must not turn a student's row into the header.
    const isAboveStudents =
      index + firstRow < roster.rows[0] || (roster.headerRow === 0 && index + firstRow === roster.rows[0]);
    const count = found(cells);
    if (count > most && (isAboveStudents || count > 1)) [better, most] = [index + firstRow, count];
  }
  if (better === undefined) return { roster, reading };
  const corrected = { ...reading, headerRow: better };
  return { roster: readRoster(grid, corrected), reading: corrected };
}

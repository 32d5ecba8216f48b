import { columnLetters } from "../../shared/roster/grid.ts";
import type { Block } from "./model.ts";

const CORNER = /^\$?([A-Z]{0,3})\$?(\d*)$/i;

/** Reads B2, B2:D9, B:D, 2:9 or B2:D. Open ends stop at the edge of a grid of this size. */
export function parseA1(a1: string, size: { rows: number; columns: number }): Block | undefined {
  const corners = a1.split(":").map((corner) => (corner ? CORNER.exec(corner) : null));
  const [from, to = from] = corners;
  if (!from || !to || corners.length > 2 || (corners.length === 1 && !(from[1] && from[2]))) return undefined;
  const columnOf = (letters: string): number =>
    [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  const rows = [from[2] ? Number(from[2]) : 1, to[2] ? Number(to[2]) : size.rows];
  const columns = [columnOf(from[1]) || 1, columnOf(to[1]) || size.columns];
  if (rows.includes(0)) return undefined;
  return {
    row: Math.min(...rows) - 1,
    column: Math.min(...columns) - 1,
    rows: Math.abs(rows[0] - rows[1]) + 1,
    columns: Math.abs(columns[0] - columns[1]) + 1,
  };
}

export function a1Of({ row, column, rows, columns }: Block): string {
  const corner = `${columnLetters(column)}${row + 1}`;
  return rows === 1 && columns === 1 ? corner : `${corner}:${columnLetters(column + columns - 1)}${row + rows}`;
}

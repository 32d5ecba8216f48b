import type { Block } from "../../sheets/model.ts";
import type { Geometry } from "./geometry.ts";

export interface Point {
  row: number;
  column: number;
}

/** The cell that is typed into, and the opposite corner. */
export interface Selection {
  active: Point;
  far: Point;
}

export function only(point: Point): Selection {
  return { active: point, far: point };
}

export function blockOf({ active, far }: Selection): Block {
  return {
    row: Math.min(active.row, far.row),
    column: Math.min(active.column, far.column),
    rows: Math.abs(active.row - far.row) + 1,
    columns: Math.abs(active.column - far.column) + 1,
  };
}

export function selectionOf({ row, column, rows, columns }: Block): Selection {
  return { active: { row, column }, far: { row: row + rows - 1, column: column + columns - 1 } };
}

/** Moves by this many rows and columns, passing over hidden ones and stopping at the edge. */
export function stepped({ lefts, tops }: Geometry, from: Point, down: number, across: number): Point {
  const step = (starts: number[], index: number, by: number): number => {
    let next = Math.max(0, Math.min(starts.length - 2, index + by));
    while (by !== 0 && starts[next + 1] === starts[next]) next += Math.sign(by);
    return next >= 0 && next < starts.length - 1 ? next : index;
  };
  return { row: step(tops, from.row, down), column: step(lefts, from.column, across) };
}

// Rosters typed inline. Every student in these tests is invented.
import { InputError } from "../../shared/input-error.ts";
import { requireColumn } from "../../shared/roster/columns.ts";
import { readRoster } from "../../shared/roster/read.ts";

/** One row to a line, with | between cells. An empty line is an empty row. */
export function gridOf(table) {
  const lines = table.trim().split("\n");
  return { text: lines.map((line) => line.split("|").map((cell) => cell.trim())) };
}

export function rosterOf(table, overrides = {}) {
  return readRoster(gridOf(table), overrides);
}

/** A roster of S1, S2, ... with these columns. */
export function rosterWith(columns, overrides = {}) {
  const lists = Object.values(columns);
  const rows = lists[0].map((_, at) => [`S${at + 1}`, ...lists.map((cells) => String(cells[at]))]);
  return readRoster({ text: [["ID", ...Object.keys(columns)], ...rows] }, overrides);
}

/** How these cells are read under this header. */
export function columnOf(header, cells, overrides = {}) {
  return requireColumn(rosterWith({ [header]: cells }, overrides), header);
}

/** The message of the InputError that the action must throw. */
export function refusalOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error("The input was accepted.");
}

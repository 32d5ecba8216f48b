// The one roster reader: a grid of cells in; students, columns, guesses and left-out rows out.
import type { Overrides } from "../choices.ts";
import { InputError } from "../input-error.ts";
import { placeOfName, requirePlace } from "./columns.ts";
import type { Grid } from "./grid.ts";
import { columnNames, findTableStart, headingsOf, type TableStart } from "./header.ts";
import { leftOutRow, screenRows } from "./left-out.ts";
import { earlierResponses } from "./responses.ts";
import { guessRoles, type Roles } from "./roles.ts";
import type { Guess, LeftOutRow, Roster } from "./roster.ts";
import { checkGridSize, checkStudents } from "./size.ts";
import { studentKeys } from "./students.ts";
import { filledRows, type Row, usedWidth } from "./table.ts";
import { counted, fold, listInWords, placesByKey, quoted } from "./text.ts";
import { columnReader } from "./values.ts";

const MOST_ROWS_LISTED = 20;

/** Throws an InputError where there is no student to be found. */
export function readRoster(grid: Grid, overrides: Overrides = {}): Roster {
  const width = usedWidth(grid);
  checkGridSize(grid.text.filter((row) => row.some(Boolean)).length, width);
  const all = filledRows(grid, width);
  if (all.length === 0) throw new InputError("The roster is empty: it has no cell with anything in it.");

  const start = overrides.headerRow === undefined ? findTableStart(all) : chosenStart(all, overrides.headerRow);
  const headings = headingsOf(all, start);
  const names = columnNames(headings, grid.firstColumn ?? 1);
  const body = all.slice(start.first);
  const present = [...names.keys()].filter(
    (index) => headings[index] !== "" || body.some(({ cells }) => cells[index] !== ""),
  );
  const indexOf = (name: string): number =>
    present[
      requirePlace(
        present.map((index) => names[index]),
        name,
      )
    ];
  const rolesOf = (rows: Row[]): Roles => withOverrides(guessRoles(headings, rows), overrides, indexOf);

  const leftOut = all.slice(0, start.first - (start.header ? 1 : 0)).map((row) => leftOutRow(row, "title"));
  const kept = new Set(overrides.keepRows);
  const without = (rows: Row[], verdict: (row: Row, at: number) => LeftOutRow | undefined): Row[] =>
    rows.filter((row, at) => {
      const out = verdict(row, at);
      if (!out || overrides.keepAllRows || kept.has(out.key ?? "")) return true;
      leftOut.push(out);
      return false;
    });

  let roles = rolesOf(body);
  const reasons = screenRows(body, start.header, roles);
  let rows = without(body, (row, at) => reasons[at] && leftOutRow(row, reasons[at]));
  // In a small class, a few rows of totals are enough to blur what a column is.
  if (rows.length < body.length) roles = rolesOf(rows);
  const guesses = (grid.notes ?? []).map((message): Guess => ({ about: "file", message, notable: true }));
  if (roles.formTime !== undefined) {
    const times = columnReader(grid, rows, overrides)(roles.formTime, names[roles.formTime], "timestamp", "date");
    const earlier = earlierResponses(rows, times.numbers ?? [], roles);
    rows = without(rows, (row) => earlier.get(row));
  }
  if (rows.length === 0) throw new InputError(noStudents(start, leftOut));
  checkStudents(rows.length);
  if (start.header && !grid.raw) guesses.push(...overflowIn(grid, start.header, rows));

  const readColumn = columnReader(grid, rows, overrides);
  const kinds = new Map(overrides.kinds?.map(({ column, kind }) => [placeOfName(names, column), kind]));
  const columns = present.map((index) => readColumn(index, names[index], roles.roles[index], kinds.get(index)));

  const typedNames = rows.map(({ cells }) =>
    roles.names
      .map((index) => cells[index])
      .join(" ")
      .replace(/\s+/g, " ")
      .trim(),
  );
  const identifiers = rows.map(
    ({ cells }, student) => (roles.id === undefined ? "" : cells[roles.id]) || typedNames[student],
  );
  const ids = identifiers.map((id, student) => id || `Row ${rows[student].number}`);
  const shared = [...placesByKey(identifiers.map(fold)).values()].filter((students) => students.length > 1);
  const roster: Roster = {
    size: rows.length,
    columns,
    rows: rows.map(({ number }) => number),
    ids,
    names: typedNames.map((name, student) => name || ids[student]),
    keys: studentKeys(rows, identifiers, new Set(shared.flat())),
    headerRow: start.header?.number ?? 0,
    idColumn: roles.id === undefined ? null : names[roles.id],
    nameColumns: roles.names.map((index) => names[index]),
    leftOut: leftOut.sort((a, b) => a.row - b.row),
    guesses,
  };
  guesses.push(...guessesIn(roster, overrides, shared));
  return roster;
}

function chosenStart(rows: Row[], headerRow: number): TableStart {
  if (headerRow === 0) return { first: 0 };
  const at = rows.findIndex(({ number }) => number === headerRow);
  if (at < 0) throw new InputError(`Row ${headerRow} cannot be the header: it is empty, or outside the roster.`);
  return { header: rows[at], first: at + 1 };
}

function withOverrides(guessed: Roles, { idColumn, nameColumns }: Overrides, indexOf: (name: string) => number): Roles {
  const roles = { ...guessed, roles: [...guessed.roles] };
  if (nameColumns) {
    roles.names = nameColumns.map(indexOf);
    for (const index of guessed.names) roles.roles[index] = "data";
    for (const index of roles.names) roles.roles[index] = "name";
  }
  if (idColumn !== undefined) {
    roles.id = idColumn === null ? undefined : indexOf(idColumn);
    if (roles.serial === roles.id) roles.serial = undefined;
    if (roles.id !== undefined && roles.roles[roles.id] === "data") roles.roles[roles.id] = "identifier";
    // The chosen column alone tells one respondent from another.
    if (roles.id !== roles.email) roles.email = undefined;
  }
  return roles;
}

function noStudents({ header }: TableStart, leftOut: LeftOutRow[]): string {
  const below = leftOut.filter(({ reason }) => reason !== "title");
  if (below.length > 0)
    return `The roster has no students. ${below
      .slice(0, 3)
      .map(({ message }) => message)
      .join(" ")}`;
  return `The roster has no students: there is a header in row ${header?.number}, and nothing under it.`;
}

/** In a text file, a row with more cells than the header has usually lost the quotes round a separator. */
function overflowIn(grid: Grid, header: Row, rows: Row[]): Guess[] {
  const width = grid.text[header.index].length;
  const long = rows
    .filter(({ cells }) => cells.length > width && cells.slice(width).some(Boolean))
    .map(({ number }) => String(number));
  if (long.length === 0) return [];
  const message =
    `${long.length === 1 ? "Row" : "Rows"} ${listInWords(long)} ${long.length === 1 ? "has" : "have"} more cells than the header, so values may be ` +
    "in the wrong columns. A cell that holds the separator, such as a decimal comma, needs quotes.";
  return [{ about: "file", message, notable: true }];
}

function guessesIn(roster: Roster, overrides: Overrides, shared: number[][]): Guess[] {
  const { headerRow, idColumn, nameColumns, columns, leftOut, ids, rows } = roster;
  const guesses: Guess[] = [];
  const guess = (about: Guess["about"], message: string, notable = false): void => {
    guesses.push({ about, message, notable });
  };
  if (overrides.headerRow === undefined) {
    if (headerRow > 0)
      guess(
        "headerRow",
        `Row ${headerRow} was taken for the header.`,
        leftOut.some(({ reason }) => reason === "title"),
      );
    else
      guess(
        "headerRow",
        `No header was found, so row ${rows[0]} is a student, and columns have names like ${quoted(columns[0].name)}.`,
        true,
      );
  }
  if (overrides.idColumn === undefined) {
    if (idColumn !== null) guess("idColumn", `Students are identified by ${quoted(idColumn)}.`);
    else if (nameColumns.length > 0)
      guess("idColumn", "No column of identifiers was found, so students are identified by name.");
    else
      guess(
        "idColumn",
        "No column of names or identifiers was found, so students are called by their row numbers.",
        true,
      );
  }
  if (overrides.nameColumns === undefined && nameColumns.length > 0)
    guess("nameColumns", `Names are taken from ${listInWords(nameColumns.map(quoted))}.`);
  if (shared.length > 0) {
    const what = idColumn === null ? "name" : "identifier";
    const examples = shared.map((students, i) =>
      i < 6
        ? `${quoted(ids[students[0]])} (rows ${listInWords(students.map((student) => String(rows[student])))})`
        : "",
    );
    const lead = `${counted(shared.length, what)} ${shared.length === 1 ? "is" : "are"} repeated`;
    guess(
      "repeated-identifier",
      `${lead}, and each row is placed as a student of its own: ${listInWords(examples, 5)}.`,
      true,
    );
  }
  return guesses;
}

/** What the reader should say unasked: notable guesses, and the rows that it left out. */
export function rosterNotes({ guesses, leftOut }: Roster): string[] {
  const notes = guesses.filter(({ notable }) => notable).map(({ message }) => message);
  notes.push(...leftOut.slice(0, MOST_ROWS_LISTED).map(({ message }) => message));
  const rest = leftOut.slice(MOST_ROWS_LISTED).map(({ row }) => String(row));
  if (rest.length > 0) notes.push(`Also left out: ${rest.length === 1 ? "row" : "rows"} ${listInWords(rest, 100)}.`);
  return notes;
}

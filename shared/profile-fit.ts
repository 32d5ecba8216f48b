// Making a profile from one roster, and applying it to another.
import { type Choices, columnsUsed, type Overrides } from "./choices.ts";
import { categorise } from "./encoding/categories.ts";
import { labelOf, valueFinder, valuesOf } from "./encoding/values.ts";
import { PROFILE_FORMAT, PROFILE_VERSION, type Profile } from "./profile.ts";
import { findColumn } from "./roster/columns.ts";
import type { Grid } from "./roster/grid.ts";
import { readRosterWith } from "./roster/read-expecting.ts";
import type { Roster, RosterColumn } from "./roster/roster.ts";
import { fold, listInWords, quoted } from "./roster/text.ts";

/** With more values than this, a column is a list of names or the like, and every year's are new. */
const MOST_VALUES_SEEN = 300;

const everyone = (roster: Roster): number[] => [...roster.ids.keys()];

/** The text columns whose values become categories or sections. */
function sortingColumns(roster: Roster, { attributes, notAlone, within }: Choices): RosterColumn[] {
  const names = [
    ...[...attributes, ...notAlone].map(({ column }) => column),
    ...(within === undefined ? [] : [within]),
  ];
  return [...new Set(names.map((name) => findColumn(roster, name)))].filter(
    (column): column is RosterColumn => column?.kind === "text",
  );
}

/** An update is for one occasion, so it is not saved. */
export function makeProfile(name: string, roster: Roster, choices: Choices, range?: Profile["range"]): Profile {
  const { update: _update, ...lasting } = choices;
  const seen = sortingColumns(roster, choices)
    .map((column) => ({ column: column.name, values: valuesOf(column, everyone(roster)).map(({ text }) => text) }))
    .filter(({ values }) => values.length <= MOST_VALUES_SEEN);
  return { format: PROFILE_FORMAT, version: PROFILE_VERSION, name, ...(range && { range }), choices: lasting, seen };
}

export interface AppliedProfile {
  roster: Roster;
  /** The profile's choices, less those that this roster cannot meet. */
  choices: Choices;
  missingColumns: string[];
  /** Values that the profile has not seen. Each is a category of its own. */
  newValues: { column: string; values: string[] }[];
  /** All of that in words. */
  notes: string[];
}

/** Keeps the choices whose columns are there, under the names that they have in this roster. */
function fitted(choices: Choices, roster: Roster, reading: Overrides, notes: string[]): Choices {
  const columnsOf = (names: string[]): string[] => names.flatMap((name) => findColumn(roster, name)?.name ?? []);
  const withColumns = <T extends { columns: string[] }>(rule: T): T => ({ ...rule, columns: columnsOf(rule.columns) });
  const present = <T extends { column: string }>(items: T[]): T[] =>
    items.flatMap((item) => columnsOf([item.column]).map((column) => ({ ...item, column })));
  const hasNumbers = (name: string, loss: string): boolean => {
    const found = findColumn(roster, name)?.numbers?.some((number) => number !== null) ?? false;
    if (!found) notes.push(`${name} holds no numbers in this roster, so ${loss}.`);
    return found;
  };
  const attributes = present(choices.attributes).map((attribute) => {
    const { cuts, bands, ...plain } = attribute;
    return (cuts?.length || bands) && !hasNumbers(attribute.column, "its bands were dropped") ? plain : attribute;
  });
  const notAlone = present(choices.notAlone).filter(({ column: name, value }) => {
    const column = findColumn(roster, name) as RosterColumn;
    const { categories, values } = categorise(
      column,
      attributes.find((other) => other.column === name) ?? { column: name },
      everyone(roster),
    );
    const found =
      valueFinder(column, values)(value) !== undefined || categories.some(({ label }) => fold(label) === fold(value));
    if (!found) notes.push(`${name}: no student has ${quoted(value)}, so its "nobody alone" rule was dropped.`);
    return found;
  });
  const { within, update, ...rest } = choices;
  const [section] = columnsOf(within === undefined ? [] : [within]);
  return {
    ...rest,
    reading,
    attributes,
    notAlone,
    means: columnsOf(choices.means).filter((name) => hasNumbers(name, "its means are not compared")),
    history: withColumns(choices.history),
    together: withColumns(choices.together),
    apart: withColumns(choices.apart),
    pins: withColumns(choices.pins),
    leaveOut: withColumns(choices.leaveOut),
    ...(section !== undefined && { within: section }),
    ...(update && { update: withColumns(update) }),
  };
}

/** Reads a roster as the profile says, and reports what the profile misses there and what is new to it. */
export function applyProfile({ choices: saved, seen }: Pick<Profile, "choices" | "seen">, grid: Grid): AppliedProfile {
  const { idColumn, nameColumns, ...general } = saved.reading;
  const wanted = [...new Set([...columnsUsed(saved), ...(nameColumns ?? []), ...(idColumn ? [idColumn] : [])])];
  let { roster, reading } = readRosterWith(grid, general, wanted);
  const missingColumns = wanted.filter((name) => !findColumn(roster, name));
  const identity = {
    ...(idColumn !== undefined && !missingColumns.includes(idColumn ?? "") && { idColumn }),
    ...(nameColumns?.every((name) => !missingColumns.includes(name)) && { nameColumns }),
  };
  if (Object.keys(identity).length > 0) ({ roster, reading } = readRosterWith(grid, { ...reading, ...identity }, []));

  const notes = missingColumns.map(
    (name) => `This roster has no column called ${quoted(name)}, so the profile's choices for it were dropped.`,
  );
  const choices = fitted(saved, roster, reading, notes);
  const newValues = sortingColumns(roster, choices).flatMap((column) => {
    const known = seen.find((entry) => findColumn(roster, entry.column) === column)?.values;
    if (!known) return [];
    const sets = choices.attributes.find((attribute) => attribute.column === column.name)?.sets ?? [];
    const familiar = new Set([...known, ...sets.flatMap(({ name, values }) => [name, ...values])].map(fold));
    const values = valuesOf(column, everyone(roster))
      .filter(({ text }) => !familiar.has(fold(text)))
      .map(labelOf);
    return values.length > 0 ? [{ column: column.name, values }] : [];
  });
  for (const { column, values } of newValues)
    notes.push(
      `${column}: the profile has not seen ${listInWords(values.map(quoted), 12)}. ${values.length === 1 ? "It is" : "Each is"} a category of its own.`,
    );
  return { roster, choices, missingColumns, newValues, notes };
}

// Lays the flags over a profile's choices, or over none.
import type { AttributeChoice, Choices } from "../../shared/choices.ts";
import { parseCut } from "../../shared/encoding/bands.ts";
import { InputError } from "../../shared/input-error.ts";
import { requireColumn } from "../../shared/roster/columns.ts";
import type { Roster } from "../../shared/roster/roster.ts";
import { counted, fold, listInWords } from "../../shared/roster/text.ts";
import type { Flags } from "./flags.ts";
import { columnsIn, itemsOf, splitAtColumn, valuesIn } from "./lists.ts";
import { UsageError } from "./usage.ts";

/** `shaped` are the columns that may have sets and bands without being balanced. */
function attributesFrom(
  flags: Flags,
  roster: Roster,
  saved: AttributeChoice[],
  shaped: string[],
  notes: string[],
): AttributeChoice[] {
  const priority = flags.priority && columnsIn(roster, flags.priority);
  const names = [
    ...(flags.balance ? columnsIn(roster, flags.balance) : saved.map(({ column }) => column)),
    ...(priority ?? []),
  ];
  const start = (column: string): AttributeChoice => ({
    ...(saved.find((choice) => choice.column === column) ?? { column }),
    ...(priority && { priority: priority.includes(column) }),
  });
  const attributes = new Map(names.map((name) => [name, start(name)]));
  const change = (flag: string, name: string, edit: (choice: AttributeChoice) => Partial<AttributeChoice>): void => {
    const choice = attributes.get(name) ?? (shaped.includes(name) ? start(name) : undefined);
    if (choice) attributes.set(name, { ...choice, ...edit(choice) });
    else notes.push(`--${flag} has no effect on ${name}, which is not in --balance.`);
  };

  const typedCuts = new Map<string, number[]>();
  for (const text of flags.bands ?? []) {
    const [column, list] = splitAtColumn(roster, text, "=");
    const items = itemsOf(list, list.includes(";") ? ";" : ",").filter(Boolean);
    const cuts = items.map((item) => parseCut(column, item));
    if (column.kind !== "date" && cuts.some((cut, at) => cut < cuts[at - 1]))
      notes.push(`${column.name} is cut at ${listInWords(items)}. For a decimal, write a point, as in 12.5.`);
    typedCuts.set(column.name, [...(typedCuts.get(column.name) ?? []), ...cuts]);
  }
  for (const [name, cuts] of typedCuts) change("bands", name, () => ({ cuts }));

  const replaced = new Set(saved.flatMap(({ sets = [] }) => sets));
  for (const text of flags.merge ?? []) {
    const [column, rest] = splitAtColumn(roster, text, ":");
    const sign = rest.indexOf("=");
    if (sign < 0)
      throw new UsageError(
        `--merge needs a set's name and values after the column, as in ${column.name}:UK=England,Wales.`,
      );
    const set = { name: rest.slice(0, sign).trim(), values: valuesIn(column, rest.slice(sign + 1)) };
    const taken = new Set(set.values.map(fold));
    // The profile's sets give way: one of the same name goes, and the others lose these values.
    const giveWay = (other: typeof set): (typeof set)[] => {
      if (!replaced.has(other)) return [other];
      const rest = { ...other, values: other.values.filter((value) => !taken.has(fold(value))) };
      replaced.add(rest);
      return fold(other.name) === fold(set.name) ? [] : [rest];
    };
    change("merge", column.name, ({ sets = [] }) => ({ sets: [...sets.flatMap(giveWay), set] }));
  }
  return [...attributes.values()];
}

/** A flag replaces the profile's choice of the same kind. Adds to `notes`. */
export function choicesFromFlags(flags: Flags, roster: Roster, base: Choices, notes: string[]): Choices {
  const columns = (lists: string[] | undefined, otherwise: string[]): string[] =>
    lists ? columnsIn(roster, lists) : otherwise;
  const withColumns = <T extends { columns: string[] }>(rule: T, lists: string[] | undefined): T => ({
    ...rule,
    columns: columns(lists, rule.columns),
  });
  const within = flags.within === undefined ? base.within : columnsIn(roster, [flags.within])[0];
  if (flags.within !== undefined && columnsIn(roster, [flags.within]).length > 1)
    throw new UsageError("--within takes one column.");
  const notAlone =
    flags["not-alone"]?.map((text) => {
      const [{ name }, value] = splitAtColumn(roster, text, "=");
      return { column: name, value: value.trim().replace(/^"(.*)"$/s, "$1") };
    }) ?? base.notAlone;
  const shaped = [
    ...notAlone.map(({ column }) => requireColumn(roster, column).name),
    ...(within === undefined ? [] : [within]),
  ];

  const updated = columns(flags.update, []);
  if (flags.update && updated.length === 0) throw new UsageError("--update needs the column that holds the grouping.");
  if (flags.update && flags.rounds !== undefined && flags.rounds !== updated.length)
    throw new InputError(
      `--rounds is ${flags.rounds}, but --update names ${counted(updated.length, "column")}. Give --update once for each round.`,
    );
  const byCount = flags.groups === undefined ? undefined : ({ by: "count", value: flags.groups } as const);
  const bySize = flags.size === undefined ? undefined : ({ by: "size", value: flags.size } as const);
  return {
    ...base,
    groups: byCount ?? bySize ?? base.groups,
    attributes: attributesFrom(flags, roster, base.attributes, shaped, notes),
    means: columns(flags.mean, base.means),
    rounds: flags.rounds ?? base.rounds,
    history: withColumns(base.history, flags.avoid),
    together: withColumns(base.together, flags.together),
    apart: withColumns(base.apart, flags.apart),
    pins: withColumns(base.pins, flags.pin),
    notAlone,
    within,
    leaveOut: withColumns(base.leaveOut, flags["leave-out"]),
    update: flags.update ? { columns: updated, moves: flags.moves ?? 0 } : base.update,
    naming: {
      pattern: flags.pattern ?? base.naming.pattern,
      names: flags.names === undefined ? base.naming.names : itemsOf(flags.names),
    },
    seed: flags.seed ?? base.seed,
    effort: flags.effort ?? base.effort,
  };
}

import type { AttributeChoice, Choices } from "../choices.ts";
import { InputError } from "../input-error.ts";
import { nearestName, requireColumn } from "../roster/columns.ts";
import type { RosterColumn } from "../roster/roster.ts";
import { fold, listInWords, quoted } from "../roster/text.ts";
import { categorise } from "./categories.ts";
import type { Class } from "./class.ts";
import { labelOf, valueFinder, valuesOf } from "./values.ts";

export interface NotAloneRule {
  column: RosterColumn;
  label: string;
  members: number[];
}

/** The students with this set or band, or else with this value. */
function membersOf(
  column: RosterColumn,
  choice: AttributeChoice,
  text: string,
  { roster, placed, notes }: Class,
): NotAloneRule | undefined {
  const { categories, of, values } = categorise(column, choice, placed);
  notes.push(...column.notes);
  const category = categories.findIndex(({ label }) => fold(label) === fold(text));
  if (category >= 0)
    return {
      column,
      label: categories[category].label,
      members: [...of.keys()].filter((place) => of[place] === category),
    };
  const value = valueFinder(column, values)(text);
  if (value) return { column, label: labelOf(value), members: value.members };

  const isKnown =
    valueFinder(column, valuesOf(column, [...roster.ids.keys()]))(text) ||
    choice.sets?.some(({ name }) => fold(name) === fold(text));
  if (isKnown) {
    notes.push(`${column.name}: no student to be placed has ${quoted(text)}, so nobody can be alone.`);
    return undefined;
  }
  const labels = categories.map(({ label }) => label);
  const nearest = nearestName(labels, text);
  throw new InputError(
    `No student has ${quoted(text)} in ${quoted(column.name)}, so "nobody alone" cannot apply to it.` +
      `${nearest === undefined ? "" : ` Did you mean ${quoted(nearest)}?`} That column has ${listInWords(labels.map(quoted), 12)}.`,
  );
}

export function notAloneRules(
  choices: Choices,
  students: Class,
  choiceFor: (column: RosterColumn) => AttributeChoice,
): NotAloneRule[] {
  const rules: NotAloneRule[] = [];
  for (const { column: name, value } of choices.notAlone) {
    const column = requireColumn(students.roster, name);
    const rule = membersOf(column, choiceFor(column), value, students);
    if (rule && !rules.some((other) => other.column === column && other.label === rule.label)) rules.push(rule);
  }
  return rules;
}

import type { VNode } from "preact";
import type { Choices } from "../../../shared/choices.ts";
import { DEFAULT_PATTERN } from "../../../shared/choices.ts";
import { counted, listInWords } from "../../../shared/roster/text.ts";
import type { SheetEntry } from "../../server/api.ts";
import { refreshSheets } from "../actions/source.ts";
import { Disclosure } from "../controls/disclosure.tsx";
import type { StepProps } from "../plan.ts";
import { Means, Priority, Sections } from "./balance.tsx";
import { Names, SearchOptions } from "./names-and-search.tsx";
import { NotAlone } from "./not-alone.tsx";
import { Apart, LeaveOut, Pins, Together } from "./student-rules.tsx";
import { ExistingGroups, History, Rounds } from "./terms.tsx";

export interface OptionProps extends StepProps {
  sheets: SheetEntry[];
  /** The repeats that cannot be avoided. */
  repeats?: number;
}

interface Entry {
  title: string;
  Body: (props: OptionProps) => VNode;
  /** What has been chosen, in a few words each; none while the option is off. */
  chosen: (choices: Choices) => string[];
}

const when = (condition: unknown, text: string): string[] => (condition ? [text] : []);

function ruleSources({ columns, picked }: { columns: string[]; picked: unknown[] }, noun: string): string[] {
  return [...columns, ...when(picked.length, counted(picked.length, noun))];
}

const OPTIONS: Entry[] = [
  { title: "Several rounds", Body: Rounds, chosen: ({ rounds }) => when(rounds > 1, `${rounds} rounds`) },
  {
    title: "Avoid earlier teammates",
    Body: History,
    chosen: ({ history }) => [...history.groupings.map(({ name }) => name), ...history.columns],
  },
  { title: "Keep together", Body: Together, chosen: ({ together }) => ruleSources(together, "rule") },
  { title: "Keep apart", Body: Apart, chosen: ({ apart }) => ruleSources(apart, "rule") },
  { title: "Pin to a group", Body: Pins, chosen: ({ pins }) => ruleSources(pins, "student") },
  {
    title: "Nobody alone",
    Body: NotAlone,
    chosen: ({ notAlone }) => notAlone.map(({ column, value }) => `${column}: ${value}`),
  },
  { title: "Within sections", Body: Sections, chosen: ({ within }) => (within ? [within] : []) },
  { title: "Equal means", Body: Means, chosen: ({ means }) => means },
  {
    title: "Priority",
    Body: Priority,
    chosen: ({ attributes }) => attributes.flatMap((one) => when(one.priority, one.column)),
  },
  { title: "Leave students out", Body: LeaveOut, chosen: ({ leaveOut }) => ruleSources(leaveOut, "student") },
  { title: "Keep existing groups", Body: ExistingGroups, chosen: ({ update }) => update?.columns ?? [] },
  {
    title: "Group names",
    Body: Names,
    chosen: ({ naming }) => [
      ...naming.names.filter(Boolean),
      ...when(naming.pattern !== DEFAULT_PATTERN, naming.pattern),
    ],
  },
  {
    title: "Search",
    Body: SearchOptions,
    chosen: ({ effort, seed }) => [...when(effort !== "normal", effort), ...when(seed !== 1, `shuffle ${seed}`)],
  },
];

export function MoreOptions(props: OptionProps): VNode {
  const inUse = OPTIONS.filter(({ chosen }) => chosen(props.choices).length > 0).map(({ title }) => title);
  const detail = inUse.length > 0 ? `On: ${inUse.join(" · ")}` : "Terms, rules, sections, equal means";
  return (
    <Disclosure title="More options" detail={detail} onOpen={refreshSheets}>
      <div>
        {OPTIONS.map(({ title, Body, chosen }) => (
          <Disclosure key={title} title={title} detail={listInWords(chosen(props.choices), 3)}>
            <Body {...props} />
          </Disclosure>
        ))}
      </div>
    </Disclosure>
  );
}

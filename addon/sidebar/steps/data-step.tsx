import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { AttributeChoice, Choices } from "../../../shared/choices.ts";
import { findColumn } from "../../../shared/roster/columns.ts";
import type { Roster, RosterColumn } from "../../../shared/roster/roster.ts";
import { choose } from "../actions/choose.ts";
import { Disclosure } from "../controls/disclosure.tsx";
import { Tick } from "../controls/fields.tsx";
import { Lines, Notice } from "../controls/notice.tsx";
import { Paged } from "../controls/paged.tsx";
import type { State } from "../state.ts";
import { columnPreview } from "./column-preview.ts";
import { LeftOutRows, ReadingOptions } from "./reading.tsx";
import { SourcePicker } from "./source-picker.tsx";

const COLUMNS_AT_FIRST = 12;

/** A column's sets and cuts come back when it is ticked again. */
const untickedChoices = new Map<string, AttributeChoice>();

function AttributeTicks({ roster, choices }: { roster: Roster; choices: Choices }): VNode {
  const { attributes } = choices;
  const isFor = (column: RosterColumn) => (choice: { column: string }) => findColumn(roster, choice.column) === column;
  const isTicked = (column: RosterColumn): boolean => attributes.some(isFor(column));
  // Sorted once for each roster, so that no tick box moves from under the pointer.
  const [likely, others] = useMemo(() => {
    const isLikely = (column: RosterColumn): boolean => column.role === "data" || isTicked(column);
    const first = roster.columns.filter(isLikely);
    if (first.length > COLUMNS_AT_FIRST) first.sort((a, b) => Number(isTicked(b)) - Number(isTicked(a)));
    return [first, roster.columns.filter((column) => !isLikely(column) && column.role !== "empty")];
  }, [roster]);

  const tick = (column: RosterColumn): VNode => (
    <li key={column.name}>
      <Tick
        checked={isTicked(column)}
        hint={columnPreview(roster, column)}
        onChange={(ticked) => {
          const rest = attributes.filter((choice) => !isFor(column)(choice));
          choose({
            attributes: ticked ? [...rest, untickedChoices.get(column.name) ?? { column: column.name }] : rest,
          });
          const unticked = attributes.find(isFor(column));
          if (unticked) untickedChoices.set(column.name, unticked);
        }}
      >
        {column.name}
      </Tick>
    </li>
  );
  return (
    <fieldset>
      <legend>What should every group have a fair share of?</legend>
      <Paged items={likely} first={Math.max(COLUMNS_AT_FIRST, attributes.length)}>
        {tick}
      </Paged>
      {attributes.length === 0 && <p class="muted spaced">With nothing ticked, the groups are random.</p>}
      {others.length > 0 && (
        <div class="spaced">
          <Disclosure title="Other columns" detail="Names, addresses and the like">
            <Paged items={others}>{tick}</Paged>
          </Disclosure>
        </div>
      )}
    </fieldset>
  );
}

export function DataStep({ state, roster }: { state: State; roster?: Roster }): VNode {
  const { choices } = state;
  const guesses = roster?.guesses.filter(({ notable }) => notable).map(({ message }) => message) ?? [];
  return (
    <>
      <SourcePicker source={state.source} sheets={state.sheets} roster={roster} />
      {guesses.length > 0 && (
        <Notice>
          <Lines lines={guesses} />
        </Notice>
      )}
      {roster && state.source && (
        <div>
          <LeftOutRows grid={state.source.grid} roster={roster} reading={choices.reading} />
          <AttributeTicks roster={roster} choices={choices} />
          <ReadingOptions grid={state.source.grid} roster={roster} reading={choices.reading} />
        </div>
      )}
    </>
  );
}

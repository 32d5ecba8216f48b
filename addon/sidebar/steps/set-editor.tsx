// Gathering a column's values into named sets.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { AttributeChoice } from "../../../shared/choices.ts";
import { fold, listInWords, quoted } from "../../../shared/roster/text.ts";
import { changeAttribute } from "../actions/choose.ts";
import { Button } from "../controls/button.tsx";
import { TextField } from "../controls/fields.tsx";
import { Notice } from "../controls/notice.tsx";
import { Paged } from "../controls/paged.tsx";
import { PickList } from "../controls/pick-list.tsx";
import type { EditorProps } from "./categories-step.tsx";

type NamedSet = NonNullable<AttributeChoice["sets"]>[number];

const SUGGESTIONS_AT_FIRST = 2;

/** Adds a set, taking its values from any other. One that has a name already in use joins that set. */
function withSet(sets: NamedSet[], { name, values }: NamedSet): NamedSet[] {
  const moved = new Set(values.map(fold));
  const rest = sets.map((set) => ({ ...set, values: set.values.filter((value) => !moved.has(fold(value))) }));
  const namesake = rest.find((set) => fold(set.name) === fold(name));
  const others = rest.filter((set) => set !== namesake && set.values.length > 0);
  return [...others, { name, values: [...(namesake?.values ?? []), ...values] }];
}

export function SetEditor({ choice, column, summary, share }: EditorProps): VNode {
  const [picked, setPicked] = useState<string[]>([]);
  const [name, setName] = useState("");
  const { sets = [] } = choice;
  const change = (changed: NamedSet[]): void => changeAttribute(choice.column, { sets: changed });

  const inSets = new Set(sets.flatMap(({ values }) => values.map(fold)));
  const counts = new Map(summary.values.map(({ value, count }) => [fold(value), count]));
  const categories = [
    ...sets.map(({ name, values }) => {
      const count = values.reduce((sum, value) => sum + (counts.get(fold(value)) ?? 0), 0);
      return { key: `set ${name}`, label: name, values, count, isSet: true };
    }),
    ...summary.values
      .filter(({ value }) => !inSets.has(fold(value)))
      .map(({ label, value, count }) => ({ key: `value ${value}`, label, values: [value], count, isSet: false })),
  ];
  const ticked = categories.filter(({ key }) => picked.includes(key));
  const usualName =
    ticked.find(({ isSet }) => isSet)?.label ??
    listInWords(
      ticked.map(({ label }) => label),
      2,
    );
  const combine = (): void => {
    change(withSet(sets, { name: name.trim() || usualName, values: ticked.flatMap(({ values }) => values) }));
    setPicked([]);
    setName("");
  };

  return (
    <>
      {summary.similar.length > 0 && (
        <Notice>
          <Paged items={summary.similar} first={SUGGESTIONS_AT_FIRST} class="stack-tight">
            {(set) => (
              <li key={set.name}>
                <p>{listInWords(set.values.map(quoted))} look alike.</p>
                <Button look="link" onClick={() => change(withSet(sets, set))}>
                  Combine as {quoted(set.name)}
                </Button>
              </li>
            )}
          </Paged>
        </Notice>
      )}
      <PickList
        label={`Values of ${column.name}`}
        searchLabel={`Search ${column.name}`}
        items={categories.map((category) => ({ ...category, hint: category.count ? share(category.count) : "Nobody" }))}
        picked={picked}
        onChange={setPicked}
      />
      {ticked.length > 0 ? (
        <div class="row bottom">
          <TextField
            label={`Name for the ${ticked.length} ticked`}
            placeholder={usualName}
            value={name}
            onInput={setName}
            onEnter={combine}
          />
          <Button onClick={combine}>Combine</Button>
        </div>
      ) : (
        categories.length > 2 && <p class="muted">Tick values that should count as one.</p>
      )}
      {sets.length > 0 && (
        <ul class="chosen">
          {sets.map((set) => (
            <li key={set.name} class="row">
              <span class="grow">
                <b>{set.name}</b>: {listInWords(set.values.map((value) => value || "(blank)"))}
              </span>
              <Button
                look="link"
                label={`Separate ${set.name}`}
                onClick={() => change(sets.filter((other) => other !== set))}
              >
                Separate
              </Button>
            </li>
          ))}
        </ul>
      )}
      {column.numbers && summary.values.length > 2 && (
        <Button look="link" onClick={() => changeAttribute(choice.column, { sets: undefined, bands: 2 })}>
          Split into bands instead
        </Button>
      )}
    </>
  );
}

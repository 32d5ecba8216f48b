// Options that refine what a fair group is.
import type { VNode } from "preact";
import { changeAttribute, choose } from "../actions/choose.ts";
import { ColumnField, ColumnFields } from "../controls/column-fields.tsx";
import { Tick } from "../controls/fields.tsx";
import type { StepProps } from "../plan.ts";

export function Sections({ roster, choices }: StepProps): VNode {
  return (
    <ColumnField
      label="Never mix the values of"
      hint="Each section, campus or time slot gets groups of its own."
      roster={roster}
      value={choices.within}
      onChange={(within) => choose({ within })}
    />
  );
}

export function Means({ roster, choices }: StepProps): VNode {
  return (
    <ColumnFields
      label="Column of marks"
      hint="The groups' averages are brought together, at no cost to balance. Missing marks are left out."
      roster={roster}
      only={({ kind }) => kind === "number"}
      values={choices.means}
      onChange={(means) => choose({ means })}
    />
  );
}

export function Priority({ choices: { attributes } }: StepProps): VNode {
  if (attributes.length < 2) return <p class="muted">This matters once two or more columns are ticked in step 1.</p>;
  return (
    <fieldset>
      <legend class="plain muted">If not everything can be even, these come first.</legend>
      {attributes.map(({ column, priority = false }) => (
        <Tick key={column} checked={priority} onChange={(first) => changeAttribute(column, { priority: first })}>
          {column}
        </Tick>
      ))}
    </fieldset>
  );
}

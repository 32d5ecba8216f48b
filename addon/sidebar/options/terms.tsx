// Options that look beyond one grouping: more rounds, earlier groups, and groups that stand already.
import type { VNode } from "preact";
import { LIMITS } from "../../../shared/limits.ts";
import { counted } from "../../../shared/roster/text.ts";
import { choose } from "../actions/choose.ts";
import { avoidSheet } from "../actions/sheets.ts";
import { ColumnFields } from "../controls/column-fields.tsx";
import { CountField, Tick } from "../controls/fields.tsx";
import { Notice } from "../controls/notice.tsx";
import { resultSheets } from "../state.ts";
import type { OptionProps } from "./more-options.tsx";

function RepeatWarning({ repeats }: OptionProps): VNode | null {
  if (!repeats) return null;
  return (
    <Notice tone="warning">
      <p>
        Some students will have to meet again: at least {counted(repeats, "time")} in all. GroupUp keeps that as low as
        it can, shares it out and lists the pairs. Smaller groups or fewer rounds would help.
      </p>
    </Notice>
  );
}

export function Rounds(props: OptionProps): VNode {
  return (
    <>
      <CountField
        label="Rounds"
        hint="One set of groups for each term or project, with new teammates each time."
        value={props.choices.rounds}
        min={1}
        max={LIMITS.rounds}
        onChange={(rounds) => choose({ rounds })}
      />
      <RepeatWarning {...props} />
    </>
  );
}

export function History(props: OptionProps): VNode {
  const { roster, choices, sheets } = props;
  const { groupings, columns } = choices.history;
  const results = resultSheets(sheets);
  // A sheet's groups are kept with the choices, so they still count after the sheet has gone.
  const names = [...new Set([...results, ...groupings].map(({ name }) => name))];
  const change = (name: string, avoid: boolean): void => {
    const sheet = avoid && results.find((result) => result.name === name);
    if (sheet) avoidSheet(sheet);
    else choose({ history: { columns, groupings: groupings.filter((grouping) => grouping.name !== name) } });
  };
  return (
    <>
      <p class="muted">Students get teammates whom they have not had before.</p>
      {names.length > 0 && (
        <fieldset>
          <legend class="plain">Earlier sheets of groups</legend>
          {names.map((name) => (
            <Tick
              key={name}
              checked={groupings.some((one) => one.name === name)}
              onChange={(avoid) => change(name, avoid)}
            >
              {name}
            </Tick>
          ))}
        </fieldset>
      )}
      <ColumnFields
        label="Column of earlier groups"
        roster={roster}
        values={columns}
        onChange={(chosen) => choose({ history: { groupings, columns: chosen } })}
      />
      {choices.rounds === 1 && <RepeatWarning {...props} />}
    </>
  );
}

export function MovesField({ moves, onChange }: { moves: number; onChange: (moves: number) => void }): VNode {
  return (
    <CountField
      label="Other students who may be moved"
      hint={moves === 0 ? "Everyone else stays in their group." : "As few as possible are moved, and they are listed."}
      value={moves}
      min={0}
      max={LIMITS.students}
      onChange={onChange}
    />
  );
}

export function ExistingGroups({ roster, choices: { update } }: OptionProps): VNode {
  return (
    <>
      <ColumnFields
        label="Column of existing groups"
        hint="Students with a group there keep it, and those with a blank are placed."
        roster={roster}
        values={update?.columns ?? []}
        onChange={(columns) =>
          choose({ update: columns.length > 0 ? { columns, moves: update?.moves ?? 0 } : undefined })
        }
      />
      {update && <MovesField moves={update.moves} onChange={(moves) => choose({ update: { ...update, moves } })} />}
    </>
  );
}

// Rules about particular students, taken from a roster column or picked here.
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { groupFinder } from "../../../shared/encoding/group-names.ts";
import type { Roster } from "../../../shared/roster/roster.ts";
import { keyInWords, matchStudents, studentLabel } from "../../../shared/roster/students.ts";
import { listInWords } from "../../../shared/roster/text.ts";
import { choose } from "../actions/choose.ts";
import { Button } from "../controls/button.tsx";
import { Chosen } from "../controls/chosen.tsx";
import { ColumnFields } from "../controls/column-fields.tsx";
import { TextField } from "../controls/fields.tsx";
import { PickList } from "../controls/pick-list.tsx";
import type { StepProps } from "../plan.ts";

function namesOf(roster: Roster, keys: string[]): string[] {
  return matchStudents(roster, keys).map((student, at) =>
    student < 0 ? `${keyInWords(keys[at])} (not on the roster)` : roster.names[student],
  );
}

interface StudentPickerProps {
  roster: Roster;
  picked: string[];
  onChange: (keys: string[]) => void;
}

function StudentPicker({ roster, ...list }: StudentPickerProps): VNode {
  const items = useMemo(
    () => roster.keys.map((key, student) => ({ key, label: studentLabel(roster, student) })),
    [roster],
  );
  return <PickList label="Students" searchLabel="Search students" items={items} {...list} />;
}

function Relation({ roster, choices, kind }: StepProps & { kind: "together" | "apart" }): VNode {
  const [ticked, setTicked] = useState<string[]>([]);
  const { columns, picked } = choices[kind];
  const change = (changed: Partial<typeof choices.apart>): void => choose({ [kind]: { columns, picked, ...changed } });
  const add = (): void => {
    change({ picked: [...picked, ticked] });
    setTicked([]);
  };
  return (
    <>
      <Chosen
        items={picked.map((keys) => listInWords(namesOf(roster, keys)))}
        onRemove={(index) => change({ picked: picked.toSpliced(index, 1) })}
      />
      <StudentPicker key={picked.length} roster={roster} picked={ticked} onChange={setTicked} />
      <p class="muted">
        {ticked.length > 0 ? `Ticked: ${listInWords(namesOf(roster, ticked))}` : "Tick two or more students."}
      </p>
      <Button disabled={ticked.length < 2} onClick={add}>
        Keep these {kind}
      </Button>
      <ColumnFields
        label="Or take them from a column"
        hint="Its cells hold classmates' names or identifiers, or a label that they share."
        roster={roster}
        values={columns}
        onChange={(chosen) => change({ columns: chosen })}
      />
    </>
  );
}

export function Together(props: StepProps): VNode {
  return <Relation {...props} kind="together" />;
}

export function Apart(props: StepProps): VNode {
  return <Relation {...props} kind="apart" />;
}

export function Pins({ roster, choices, encoding }: StepProps): VNode {
  const [ticked, setTicked] = useState<string[]>([]);
  const [group, setGroup] = useState("1");
  const { columns, picked } = choices.pins;
  const groups = encoding?.groupNames;
  const find = useMemo(() => groups && groupFinder(groups), [groups]);
  const unknown = group.trim() !== "" && find?.(group) === -1;
  const ready = ticked.length > 0 && group.trim() !== "" && !unknown;
  const add = (): void => {
    if (!ready) return;
    const others = picked.filter(({ student }) => !ticked.includes(student));
    choose({ pins: { columns, picked: [...others, ...ticked.map((student) => ({ student, group: group.trim() }))] } });
    setTicked([]);
  };
  const names = namesOf(
    roster,
    picked.map(({ student }) => student),
  );
  return (
    <>
      <Chosen
        items={picked.map(({ group }, at) => `${names[at]} in ${(find && groups?.[find(group)]) ?? `group ${group}`}`)}
        onRemove={(index) => choose({ pins: { columns, picked: picked.toSpliced(index, 1) } })}
      />
      <StudentPicker key={picked.length} roster={roster} picked={ticked} onChange={setTicked} />
      {ticked.length > 0 && <p class="muted">Ticked: {listInWords(namesOf(roster, ticked))}</p>}
      <TextField
        label="Group, by number or name"
        value={group}
        fault={unknown ? `There is no such group: they go from 1 to ${groups?.length}.` : undefined}
        onInput={setGroup}
        onEnter={add}
      />
      <Button disabled={!ready} onClick={add}>
        Pin to this group
      </Button>
      <ColumnFields
        label="Or take them from a column"
        hint="Its cells hold a group's number or name, or are blank."
        roster={roster}
        values={columns}
        onChange={(chosen) => choose({ pins: { picked, columns: chosen } })}
      />
    </>
  );
}

export function LeaveOut({ roster, choices }: StepProps): VNode {
  const { columns, picked } = choices.leaveOut;
  const pick = (keys: string[]): void => choose({ leaveOut: { columns, picked: keys } });
  return (
    <>
      <StudentPicker roster={roster} picked={picked} onChange={pick} />
      <Chosen items={namesOf(roster, picked)} onRemove={(index) => pick(picked.toSpliced(index, 1))} />
      <ColumnFields
        label="Or take them from a column"
        hint="Students who are ticked there get no group."
        roster={roster}
        values={columns}
        onChange={(chosen) => choose({ leaveOut: { picked, columns: chosen } })}
      />
    </>
  );
}

import type { VNode } from "preact";
import { sizesInWords } from "../../../shared/encoding/groups.ts";
import { LIMITS } from "../../../shared/limits.ts";
import { rosterNotes } from "../../../shared/roster/read.ts";
import { choose } from "../actions/choose.ts";
import { CountField } from "../controls/fields.tsx";
import { Lines, Notice } from "../controls/notice.tsx";
import { MoreOptions, type OptionProps } from "../options/more-options.tsx";
import { AloneHint } from "../options/not-alone.tsx";
import type { StepProps } from "../plan.ts";

/** Either number can be typed, and the other follows. */
function GroupFields({ roster, choices: { groups }, encoding }: StepProps): VNode {
  const students = encoding?.problem.students ?? roster.size;
  const count = groups.by === "count" ? groups.value : (encoding?.problem.groups ?? Math.ceil(students / groups.value));
  const size = groups.by === "size" ? groups.value : Math.ceil(students / groups.value);
  const most = LIMITS.students;
  return (
    <div class="row top">
      <CountField
        label="Number of groups"
        value={count}
        min={1}
        max={most}
        onChange={(value) => choose({ groups: { by: "count", value } })}
      />
      <span class="or">or</span>
      <CountField
        label="Size, at most"
        value={size}
        min={1}
        max={most}
        onChange={(value) => choose({ groups: { by: "size", value } })}
      />
    </div>
  );
}

export function GroupsStep(props: OptionProps): VNode {
  const { roster, choices, encoding } = props;
  const inStepOne = new Set(rosterNotes(roster));
  const notes = encoding?.notes.filter((note) => !inStepOne.has(note)) ?? [];
  return (
    <>
      <fieldset class="stack-tight">
        <legend>How many groups?</legend>
        {choices.update ? <p>The existing groups are kept.</p> : <GroupFields {...props} />}
        {encoding && <p class="muted">That makes {sizesInWords(encoding.problem)}.</p>}
      </fieldset>
      <AloneHint {...props} />
      {notes.length > 0 && (
        <Notice>
          <Lines lines={notes} />
        </Notice>
      )}
      <MoreOptions {...props} />
    </>
  );
}

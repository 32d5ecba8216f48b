import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Roster } from "../../../shared/roster/roster.ts";
import { counted } from "../../../shared/roster/text.ts";
import type { RangeData, SheetEntry } from "../../server/api.ts";
import { changeSource, refreshSheets, reloadSource } from "../actions/source.ts";
import { Button } from "../controls/button.tsx";
import { Disclosure } from "../controls/disclosure.tsx";
import { SelectField, TextField } from "../controls/fields.tsx";

interface SourceProps {
  source?: RangeData;
  sheets: SheetEntry[];
  roster?: Roster;
}

function RangeField({ sheetId, range = "" }: RangeData["snapshot"]): VNode {
  const [text, setText] = useState(range);
  const use = (): void => changeSource({ from: "sheet", sheetId, range: text.trim() || undefined });
  return (
    <div class="row bottom">
      <TextField label="Range" placeholder="Whole sheet, or A1:F141" value={text} onInput={setText} onEnter={use} />
      <Button task onClick={use}>
        Use range
      </Button>
    </div>
  );
}

export function SourcePicker({ source, sheets, roster }: SourceProps): VNode {
  const options = sheets.filter(({ kind }) => !kind).map(({ sheetId, name }) => ({ value: sheetId, label: name }));
  const sheetId = source?.snapshot.sheetId ?? -1;
  if (!options.some(({ value }) => value === sheetId))
    options.unshift({ value: sheetId, label: source?.sheetName ?? "Choose a sheet…" });
  return (
    <div class="card">
      <Disclosure
        title={roster ? `${counted(roster.size, "student")} found` : "Where is your roster?"}
        detail={source && `${source.sheetName}, ${source.a1}`}
        startOpen={!roster}
        onOpen={refreshSheets}
      >
        <SelectField
          label="Sheet"
          value={sheetId}
          options={options}
          onChange={(chosen) => changeSource({ from: "sheet", sheetId: chosen })}
        />
        {source && <RangeField key={`${sheetId}!${source.snapshot.range}`} {...source.snapshot} />}
        <div class="row wrap">
          <Button task onClick={() => changeSource({ from: "selection" })}>
            Use selected cells
          </Button>
          <Button task onClick={reloadSource}>
            Read again
          </Button>
        </div>
      </Disclosure>
    </div>
  );
}

// Cutting a column of numbers or dates into bands.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { AttributeChoice } from "../../../shared/choices.ts";
import { formatValue, parseCut } from "../../../shared/encoding/bands.ts";
import { changeAttribute, readColumnAs } from "../actions/choose.ts";
import { Button } from "../controls/button.tsx";
import { SelectField, TextField } from "../controls/fields.tsx";
import { checked } from "../plan.ts";
import type { EditorProps } from "./categories-step.tsx";
import { Histogram } from "./histogram.tsx";

type Banding = Pick<AttributeChoice, "cuts" | "bands">;

const BAND_COUNTS = [2, 3, 4, 5, 6, 8, 10];

export function BandEditor({ choice, column, summary, share }: EditorProps): VNode {
  const [earlier, setEarlier] = useState<Banding[]>([]);
  const [text, setText] = useState("");
  const [fault, setFault] = useState<string>();
  const { cuts, categories, distribution } = summary;
  const format = (value: number): string => formatValue(column, value);

  const change = (banding: Banding): void => {
    setEarlier([...earlier, { cuts: choice.cuts, bands: choice.bands }]);
    changeAttribute(choice.column, { cuts: undefined, bands: undefined, ...banding });
  };
  const undo = (): void => {
    changeAttribute(choice.column, earlier[earlier.length - 1]);
    setEarlier(earlier.slice(0, -1));
  };
  const addCut = (): void => {
    const { value: cut, fault } = checked(() => parseCut(column, text));
    if (cut === undefined) setFault(fault);
    else if (distribution && (cut <= distribution.min || cut > distribution.max))
      setFault(`Cut above ${format(distribution.min)}, and at ${format(distribution.max)} or below.`);
    else {
      change({ cuts: [...new Set([...cuts, cut])].sort((a, b) => a - b) });
      setText("");
    }
  };

  const splits = BAND_COUNTS.map((bands) => ({ value: bands, label: `${bands} bands of about equal size` }));
  const split = choice.cuts || !BAND_COUNTS.includes(choice.bands ?? 0) ? undefined : choice.bands;
  return (
    <>
      {distribution && <Histogram name={column.name} distribution={distribution} cuts={cuts} format={format} />}
      <ul aria-label={`Bands of ${column.name}`}>
        {categories.map(({ label, count }) => (
          <li key={label} class="band">
            <span class="grow">{label}</span>
            <span class="muted">{share(count)}</span>
            <span class="count">{count}</span>
          </li>
        ))}
      </ul>
      {cuts.length > 0 && (
        <div class="row wrap cuts">
          Cuts
          {cuts.map((cut) => (
            <Button
              key={cut}
              label={`Remove the cut at ${format(cut)}`}
              disabled={cuts.length === 1}
              onClick={() => change({ cuts: cuts.filter((other) => other !== cut) })}
            >
              {format(cut)} ×
            </Button>
          ))}
        </div>
      )}
      <div class="row top">
        <TextField
          label="Start a new band at"
          hideLabel
          placeholder="Start a band at…"
          value={text}
          fault={fault}
          onInput={(typed) => {
            setText(typed);
            setFault(undefined);
          }}
          onEnter={addCut}
        />
        <Button onClick={addCut}>Add cut</Button>
        <Button disabled={earlier.length === 0} onClick={undo}>
          Undo
        </Button>
      </div>
      <SelectField<number | undefined>
        label="Split automatically"
        value={split}
        options={[{ value: undefined, label: choice.cuts ? "No: keep my cuts" : "As suggested" }, ...splits]}
        onChange={(bands) => change({ bands })}
      />
      <Button look="link" onClick={() => readColumnAs(column.name, "text")}>
        These are codes: use each value
      </Button>
    </>
  );
}

import type { VNode } from "preact";
import { findColumn } from "../../../shared/roster/columns.ts";
import type { Roster, RosterColumn } from "../../../shared/roster/roster.ts";
import { SelectField } from "./fields.tsx";

interface ColumnFieldProps {
  label: string;
  hideLabel?: boolean;
  hint?: string;
  roster: Roster;
  /** Which columns are offered. All, unless given. */
  only?: (column: RosterColumn) => boolean;
  /** What choosing no column is called. */
  none?: string;
}

export function ColumnField(
  props: ColumnFieldProps & { value?: string; onChange: (column: string | undefined) => void },
): VNode {
  const { roster, only = () => true, none = "None", ...field } = props;
  const value = props.value && (findColumn(roster, props.value)?.name ?? props.value);
  const names = roster.columns.filter(only).map(({ name }) => name);
  // A choice stays in sight even if its column has gone.
  if (value && !names.includes(value)) names.push(value);
  const options = [{ value: undefined, label: none }, ...names.map((name) => ({ value: name, label: name }))];
  return <SelectField<string | undefined> {...field} value={value} options={options} />;
}

/** Any number of columns: choosing one offers a field for the next. */
export function ColumnFields(
  props: ColumnFieldProps & { values: string[]; onChange: (columns: string[]) => void },
): VNode {
  const { values, onChange, only = () => true, label, hint, roster } = props;
  const isFree = (column: RosterColumn): boolean => only(column) && !values.includes(column.name);
  const fields = values.length === 0 || roster.columns.some(isFree) ? [...values, undefined] : values;
  return (
    <div class="stack-tight">
      {fields.map((value, index) => (
        <ColumnField
          key={index}
          roster={roster}
          label={index === 0 ? label : `${label} (${index + 1})`}
          hideLabel={index > 0}
          none={index > 0 && !value ? "Add another column…" : props.none}
          hint={index === fields.length - 1 ? hint : undefined}
          only={(column) => column.name === value || isFree(column)}
          value={value}
          onChange={(column) => onChange(values.toSpliced(index, 1, ...(column ? [column] : [])))}
        />
      ))}
    </div>
  );
}

import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { DEFAULT_PATTERN, type Naming } from "../../../shared/choices.ts";
import { TextField } from "./fields.tsx";
import { Paged } from "./paged.tsx";

const NAMES_AT_FIRST = 6;

interface NamingFieldsProps {
  naming: Naming;
  /** The names that this naming gives; absent while it, or another choice, cannot be used. */
  present?: string[];
  onChange: (naming: Naming) => void;
}

export function NamingFields({ naming: { pattern, names }, present, onChange }: NamingFieldsProps): VNode {
  // The fields must not vanish under the cursor while a half-typed name is the same as another.
  const known = useRef<string[]>([]);
  known.current = present ?? known.current;
  const rename = (group: number, name: string): void => {
    const length = Math.max(names.length, group + 1);
    onChange({ pattern, names: Array.from({ length }, (_, at) => (at === group ? name : (names[at] ?? ""))) });
  };
  return (
    <>
      <TextField
        label="Naming pattern"
        hint="{n} is the group's number, {A} its letter, {section} its section."
        placeholder={DEFAULT_PATTERN}
        value={pattern}
        onInput={(typed) => onChange({ pattern: typed, names })}
      />
      <fieldset class="stack-tight">
        <legend class="plain">Or type names of your own</legend>
        <Paged items={known.current} first={NAMES_AT_FIRST} class="names">
          {(name, group) => (
            <li key={group}>
              <TextField
                label={`Name of group ${group + 1}`}
                hideLabel
                placeholder={name}
                value={names[group] ?? ""}
                onInput={(typed) => rename(group, typed)}
              />
            </li>
          )}
        </Paged>
      </fieldset>
    </>
  );
}

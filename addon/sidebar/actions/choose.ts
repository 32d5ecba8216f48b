// Changing the choices, and keeping them for the next time that the sidebar opens.
import { type AttributeChoice, type Choices, columnsUsed, type Overrides } from "../../../shared/choices.ts";
import { suggestChoices } from "../../../shared/encoding/suggest.ts";
import type { Profile } from "../../../shared/profile.ts";
import { makeProfile } from "../../../shared/profile-fit.ts";
import { findColumn } from "../../../shared/roster/columns.ts";
import type { ColumnKind, Roster } from "../../../shared/roster/roster.ts";
import { call, failedWith } from "../bridge.ts";
import { planOf, rosterIn } from "../plan.ts";
import { getState, setState } from "../state.ts";
import { say } from "./task.ts";

const SAVE_AFTER_MS = 500;
const LAST_CHOICES = "Last choices";

let saveTimer: ReturnType<typeof setTimeout> | undefined;
/** Google may run calls in any order, so each save waits for the one before. */
let saving: Promise<void> = Promise.resolve();
let hasWarned = false;

/** The present choices as a profile; nothing while there is no roster to read. */
export function presentProfile(name = LAST_CHOICES): Profile | undefined {
  const state = getState();
  const { source, choices } = state;
  const { roster } = planOf(state);
  return source && roster && makeProfile(name, roster, choices, { sheet: source.sheetName, a1: source.snapshot.range });
}

/** Never fails. */
export function saveLastChoices(): Promise<void> {
  clearTimeout(saveTimer);
  saving = saving.then(async () => {
    try {
      const profile = presentProfile();
      if (profile) await call("saveLastChoices", { profile, sheetId: getState().source?.snapshot.sheetId });
    } catch (error) {
      // Other faults pass, or are reported by the next thing that the teacher asks for.
      if (!failedWith(error, "store-full", "too-large") || hasWarned || getState().message) return;
      hasWarned = true;
      say({
        tone: "warning",
        text: "These choices work now, but cannot be kept for next time.",
        lines: [error.message],
      });
    }
  });
  return saving;
}

export function choose(change: Partial<Choices>): void {
  const { choices, message } = getState();
  // An error was about the choices as they were.
  setState({ choices: { ...choices, ...change }, message: message?.tone === "error" ? undefined : message });
  clearTimeout(saveTimer);
  saveTimer = setTimeout(saveLastChoices, SAVE_AFTER_MS);
}

/** Replaces every choice, those that `choices` leaves out included. */
export function chooseAll(choices: Choices): void {
  choose({ within: undefined, update: undefined, ...choices });
}

export function changeAttribute(column: string, change: Partial<AttributeChoice>): void {
  const { attributes } = getState().choices;
  choose({ attributes: attributes.map((one) => (one.column === column ? { ...one, ...change } : one)) });
}

export function missingColumns(roster: Roster, choices: Choices): string[] {
  return [...new Set(columnsUsed(choices))].filter((column) => !findColumn(roster, column));
}

function replaceWithUndo(choices: Choices, text: string): void {
  const before = getState().choices;
  chooseAll(choices);
  say({ tone: "info", text, actions: [{ label: "Undo", run: () => chooseAll(before) }] });
}

/** Corrects a guess of the roster reader. */
export function correctReading(change: Overrides): void {
  const { source, choices } = getState();
  if (!source) return;
  // Another header gives every column another name.
  const renamed = "headerRow" in change ? { idColumn: undefined, nameColumns: undefined, kinds: undefined } : {};
  const reading = { ...choices.reading, ...renamed, ...change };
  const { value: roster, fault } = rosterIn(source.grid, reading);
  if (!roster) say({ tone: "error", text: fault });
  else if ("headerRow" in change && missingColumns(roster, choices).length > 0)
    replaceWithUndo(suggestChoices(roster, reading), "The columns have other names now, so they were chosen afresh.");
  else choose({ reading });
}

export function readColumnAs(column: string, kind: ColumnKind): void {
  const others = getState().choices.reading.kinds?.filter((other) => other.column !== column) ?? [];
  correctReading({ kinds: [...others, { column, kind }] });
  changeAttribute(column, { cuts: undefined, bands: undefined });
}

export function startAgain(): void {
  const { source } = getState();
  const roster = source && rosterIn(source.grid, {}).value;
  if (roster) replaceWithUndo(suggestChoices(roster), "Every choice is back to what GroupUp suggests.");
}

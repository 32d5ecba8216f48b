import { columnsUsed } from "../../../shared/choices.ts";
import { InputError } from "../../../shared/input-error.ts";
import { type Profile, profileText, readProfile } from "../../../shared/profile.ts";
import { applyProfile } from "../../../shared/profile-fit.ts";
import { fold, quoted } from "../../../shared/roster/text.ts";
import type { ProfileEntry, RangeData } from "../../server/api.ts";
import { call, failedWith, withRetries } from "../bridge.ts";
import { download } from "../download.ts";
import { checked } from "../plan.ts";
import { getState, setState } from "../state.ts";
import { chooseAll, presentProfile, saveLastChoices } from "./choose.ts";
import { listSheets, readAgain, refreshSource } from "./source.ts";
import { perform, say } from "./task.ts";

/** Twice what a spreadsheet can store, since an exported profile is indented. */
const LARGEST_FILE = 1_000_000;

async function listProfiles(): Promise<ProfileEntry[]> {
  const profiles = await withRetries(() => call("listProfiles", {}));
  setState({ profiles });
  return profiles;
}

/** A colleague may have changed the list, so a failure shows it as it now is. */
function onProfiles(label: string, work: () => Promise<void>): Promise<boolean> {
  return perform(label, () =>
    work().catch(async (error) => {
      await listProfiles().catch(() => undefined);
      throw error;
    }),
  );
}

export function showProfiles(): void {
  setState({ view: "profiles" });
  void perform("Listing profiles…", async () => {
    await listProfiles();
  });
}

async function store(name: string, profile: Profile, replaces?: string): Promise<void> {
  try {
    setState({ profiles: await call("saveProfile", { name, profile: { ...profile, name }, replaces }) });
    say({ tone: "good", text: `Saved ${quoted(name)}.` });
  } catch (error) {
    if (!failedWith(error, "name-taken")) throw error;
    const taken = (await listProfiles()).find((entry) => fold(entry.name) === fold(name));
    if (!taken) throw error;
    const replace = (): void => void onProfiles("Saving the profile…", () => store(name, profile, taken.id));
    say({
      tone: "warning",
      text: `There is already a profile called ${quoted(taken.name)}. Replace it, or use another name.`,
      actions: [{ label: "Replace it", run: replace }],
    });
  }
}

export function saveProfile(name: string): void {
  void onProfiles("Saving the profile…", async () => {
    const profile = presentProfile(name);
    if (!profile) throw new InputError("There are no choices to save yet. Choose a roster in step 1.");
    // A teacher who has saved may close the sidebar at once.
    await saveLastChoices();
    await store(name, profile);
  });
}

export function importProfile(file: File): void {
  void onProfiles("Importing the profile…", async () => {
    if (file.size > LARGEST_FILE) throw new InputError(`${quoted(file.name)} is too large to be a GroupUp profile.`);
    const profile = readProfile(await file.text());
    const wanted = profile.name.trim() || "Imported";
    const taken = new Set((await listProfiles()).map(({ name }) => fold(name)));
    let name = wanted;
    for (let number = 2; taken.has(fold(name)); number++) name = `${wanted} (${number})`;
    await store(name, profile);
  });
}

function load({ id }: ProfileEntry): Promise<Profile> {
  return withRetries(() => call("loadProfile", { id }));
}

/** The roster in use, which may be next year's; but the profile's own where this one has none of its columns. */
async function sourceFor(profile: Profile): Promise<RangeData> {
  const own = (await listSheets()).sheets.find(({ name, kind }) => name === profile.range?.sheet && !kind);
  if (!own) return refreshSource();
  const { source } = getState();
  if (source && source.snapshot.sheetId !== own.sheetId) {
    const fit = checked(() => applyProfile(profile, source.grid)).value;
    const missing = fit?.missingColumns.length;
    if (missing === 0 || (missing ?? Infinity) < new Set(columnsUsed(profile.choices)).size) return refreshSource();
  }
  return readAgain({ sheetId: own.sheetId, range: profile.range?.a1 });
}

export function openProfile(entry: ProfileEntry): void {
  void onProfiles("Loading the profile…", async () => {
    const profile = await load(entry);
    const source = await sourceFor(profile);
    const { choices, notes } = applyProfile(profile, source.grid);
    setState({ source, view: "data" });
    chooseAll(choices);
    const text = `Using ${quoted(entry.name)} on ${quoted(source.sheetName)}.`;
    say({ tone: notes.length > 0 ? "warning" : "good", text, lines: notes });
  });
}

export function exportProfile(entry: ProfileEntry): void {
  void onProfiles("Exporting the profile…", async () => {
    const name = `${entry.name.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "profile"}.groupup.json`;
    download(name, profileText({ ...(await load(entry)), name: entry.name }), "application/json");
    say({ tone: "good", text: `Downloaded ${name}.` });
  });
}

export function renameProfile({ id }: ProfileEntry, name: string): Promise<boolean> {
  return onProfiles("Renaming the profile…", async () => {
    setState({ profiles: await call("renameProfile", { id, name }) });
    say({ tone: "good", text: `Renamed to ${quoted(name)}.` });
  });
}

export function deleteProfile({ id, name }: ProfileEntry): void {
  const confirm = (): void =>
    void onProfiles("Deleting the profile…", async () => {
      setState({ profiles: await call("deleteProfile", { id }) });
      say({ tone: "good", text: `Deleted ${quoted(name)}.` });
    });
  say({
    tone: "warning",
    text: `Delete ${quoted(name)} for everyone who uses this spreadsheet?`,
    actions: [{ label: "Yes, delete it", run: confirm }],
  });
}

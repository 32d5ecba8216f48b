// Finding the roster, and fitting the choices to it.
import type { Choices } from "../../../shared/choices.ts";
import { suggestChoices } from "../../../shared/encoding/suggest.ts";
import type { Profile } from "../../../shared/profile.ts";
import { applyProfile } from "../../../shared/profile-fit.ts";
import type { Context, RangeData, RangeRequest, SheetList, Snapshot } from "../../server/api.ts";
import { call, failedWith, withRetries } from "../bridge.ts";
import { checked, planFor, rosterIn } from "../plan.ts";
import { getState, setState } from "../state.ts";
import { chooseAll, presentProfile } from "./choose.ts";
import { messageFor, perform, say } from "./task.ts";

export function readCells(request: RangeRequest): Promise<RangeData> {
  return withRetries(() => call("readRange", request));
}

export function readAgain({ sheetId, range }: Pick<Snapshot, "sheetId" | "range">): Promise<RangeData> {
  return readCells({ from: "sheet", sheetId, range });
}

export async function listSheets(): Promise<SheetList> {
  const list = await withRetries(() => call("listSheets", {}));
  setState({ sheets: list.sheets });
  return list;
}

/** For a list of sheets that is about to be shown. Should this fail, the last list will do. */
export function refreshSheets(): void {
  listSheets().catch(() => undefined);
}

/** The roster as it is now. Unchanged cells keep their identity, so that nothing is worked out twice. */
export async function refreshSource(): Promise<RangeData> {
  const old = getState().source;
  if (!old) {
    const source = await readCells({ from: "auto" });
    adopt(source);
    return source;
  }
  const fresh = await readAgain(old.snapshot).catch(async (error) => {
    if (failedWith(error, "not-found")) await listSheets();
    throw error;
  });
  const source = fresh.snapshot.stamp === old.snapshot.stamp ? { ...fresh, grid: old.grid } : fresh;
  setState({ source });
  return source;
}

/** Above this, reading the roster takes long enough that the teacher should have to ask for it. */
const MOST_CELLS_FOLLOWED = 50_000;
let following = false;

/** Sheets tells a sidebar of no edit, so the roster is read again, quietly, when the teacher comes back from it. */
export async function followEdits(): Promise<void> {
  const { source, task, view } = getState();
  if (!source || task || following || view === "result") return;
  const { text } = source.grid;
  if (text.length * text[0].length > MOST_CELLS_FOLLOWED) return;
  following = true;
  // A failure will be reported by the next thing that needs the roster.
  const fresh = await readAgain(source.snapshot).catch(() => source);
  following = false;
  if (fresh.snapshot.stamp !== source.snapshot.stamp && getState().source === source) setState({ source: fresh });
}

function suggested({ grid }: RangeData): Choices | undefined {
  const { value: roster } = rosterIn(grid, {});
  return roster && suggestChoices(roster);
}

/** Takes a roster with earlier choices. Those made for other cells are kept only if they work here as they are. */
function adopt(source: RangeData, earlier?: { profile: Profile; sameCells: boolean }): void {
  const fit = earlier && checked(() => applyProfile(earlier.profile, source.grid)).value;
  const suits = fit && fit.missingColumns.length === 0 && !planFor(source.grid, fit.choices).fault;
  if (fit && (suits || earlier.sameCells)) {
    setState({ source, choices: fit.choices });
    if (fit.notes.length > 0) say({ tone: "info", text: "Your last choices are kept.", lines: fit.notes });
  } else setState({ source, choices: suggested(source) ?? { ...getState().choices, reading: {} } });
}

/** The roster that is in view comes first; the one used last supplies its range, or stands in where none is in view. */
async function openingSource(found: Promise<RangeData>, { lastChoices, sheets }: Context): Promise<RangeData> {
  const sheetId = sheets.find(({ sheetId }) => sheetId === lastChoices?.sheetId)?.sheetId;
  if (sheetId === undefined) return found;
  const range = lastChoices?.profile.range?.a1;
  const inView = await found.catch(() => undefined);
  if (inView && (inView.snapshot.sheetId !== sheetId || inView.snapshot.range === range)) return inView;
  return readAgain({ sheetId, range }).catch(() => found);
}

export function openSidebar(): void {
  void perform("Reading your roster…", async () => {
    const found = readCells({ from: "auto" });
    // Its failure is met below, once the context has come.
    found.catch(() => undefined);
    const context = await withRetries(() => call("getContext", {})).catch((error) => {
      say({ ...messageFor(error), actions: [{ label: "Try again", run: openSidebar }] });
    });
    if (!context) return;
    const { hasWorker, sheets, profiles, lastChoices, notes } = context;
    setState({ hasWorker, sheets, profiles });
    try {
      const source = await openingSource(found, context);
      const sameCells = lastChoices?.sheetId === source.snapshot.sheetId;
      adopt(source, lastChoices && { profile: lastChoices.profile, sameCells });
      if (notes.length > 0) say({ tone: "warning", text: notes[0], lines: notes.slice(1) });
    } finally {
      setState({ started: true });
    }
  });
}

/** The choices on each roster that the teacher turned away from, should they turn back. */
const setAside = new Map<string, Profile>();
const placeOf = ({ snapshot }: RangeData): string => `${snapshot.sheetId}!${snapshot.range}`;

export function changeSource(request: RangeRequest): void {
  void perform("Reading your roster…", async () => {
    const [source] = await Promise.all([readCells(request), listSheets()]);
    const before = getState().source;
    if (before && placeOf(before) === placeOf(source)) return setState({ source });
    const present = presentProfile();
    if (before && present) setAside.set(placeOf(before), present);
    const own = setAside.get(placeOf(source));
    const profile = own ?? present;
    adopt(source, profile && { profile, sameCells: own !== undefined });
    chooseAll(getState().choices);
  });
}

export function reloadSource(): void {
  void perform("Reading your roster…", async () => {
    await Promise.all([refreshSource(), listSheets()]);
  });
}

/** Lets go of the choices that name what the roster has lost. */
export function dropWhatIsMissing(): void {
  const { source, choices } = getState();
  const fit = source && checked(() => applyProfile({ choices, seen: [] }, source.grid));
  if (fit?.value) chooseAll(fit.value.choices);
  else if (fit) say({ tone: "error", text: fit.fault });
}

import { withLock } from "../lock.ts";
import { addRecord, changeStore, openStore, recordsOn, removeRecord, type Store } from "../store.ts";
import { type Check, fail, note, pass } from "./check.ts";

/** Over 9 KB, in characters of one to four bytes. */
const SAMPLE = "aé李😀".repeat(1000);

export function lockChecks(): Check[] {
  const title = "Colleagues can save at the same time";
  return withLock((alone) => [
    alone
      ? pass(title)
      : note(title, "Google offers no lock here. Nothing is lost, but two profiles may come to share a name."),
  ]);
}

export function storeChecks(): Check[] {
  const title = "A profile over 9 KB can be saved";
  const clear = (store: Store): void => {
    for (const { id } of recordsOn(store, "check")) removeRecord(store, "check", id);
  };
  const intact = changeStore((store) => {
    try {
      addRecord(store, "check", "Set-up check", SAMPLE, []);
      return recordsOn(openStore(), "check").some(({ text }) => text === SAMPLE);
    } finally {
      clear(store);
    }
  });
  return [
    intact ? pass(title) : fail(title, "It did not come back as written. Keep profiles as exported files instead."),
    note(
      "Profiles in a copy of this spreadsheet",
      "This cannot be tried from here. Expect a copy to have none: export them first, and import them there.",
    ),
  ];
}

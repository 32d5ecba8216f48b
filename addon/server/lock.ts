import { attempt, Failure } from "./faults.ts";

const WAIT_MS = 30_000;

/**
 * Runs `action` while no colleague's call can. Where Google offers no lock it runs all the same, with `alone` false:
 * it must then not tidy away what another call may be in the middle of writing.
 */
export function withLock<Value>(action: (alone: boolean) => Value): Value {
  const lock: GoogleAppsScript.Lock.Lock | null = LockService.getDocumentLock();
  if (!lock) return action(false);
  if (!lock.tryLock(WAIT_MS))
    throw new Failure("busy", "GroupUp is busy saving for someone else in this spreadsheet. Try again shortly.", 2000);
  try {
    return action(true);
  } finally {
    // After a failure there may be writes that the next holder must see. The lock also ends with the call.
    attempt(() => SpreadsheetApp.flush());
    attempt(() => lock.releaseLock());
  }
}

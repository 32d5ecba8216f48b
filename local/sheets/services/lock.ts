import type { Execution } from "../execution.ts";

type Lock = GoogleAppsScript.Lock.Lock;

export function lockService(run: Execution): GoogleAppsScript.Lock.LockService {
  const { standIn } = run;
  const lock = run.object<Lock>("Lock", "other", {
    tryLock: (_timeout) => {
      if (standIn.conditions.lock === "busy") return false;
      standIn.lockHolder ??= run;
      return standIn.lockHolder === run;
    },
    releaseLock: () => {
      if (standIn.lockHolder !== run) return;
      standIn.lockHolder = undefined;
      if (run.unflushed)
        run.refuse("Call SpreadsheetApp.flush before releasing the lock, or the next holder reads old cells.");
    },
  });
  return run.object<GoogleAppsScript.Lock.LockService>("LockService", "other", {
    getDocumentLock: () => {
      run.needMode("LIMITED", "LockService.getDocumentLock");
      // The published types leave out the null.
      return standIn.conditions.lock === "none" ? (null as unknown as Lock) : lock;
    },
  });
}

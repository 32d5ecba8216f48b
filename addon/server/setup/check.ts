import { Failure, faultFrom, messageOf } from "../faults.ts";

export interface Check {
  title: string;
  /** "note" is neither: something to know, or something that could not be tried. */
  outcome: "pass" | "fail" | "note";
  /** What was seen and, after a failure, how to mend it. */
  detail: string;
}

export function pass(title: string, detail = ""): Check {
  return { title, outcome: "pass", detail };
}

export function fail(title: string, detail: string): Check {
  return { title, outcome: "fail", detail };
}

export function note(title: string, detail: string): Check {
  return { title, outcome: "note", detail };
}

export function expectSame(title: string, seen: unknown, expected: unknown, mend: string): Check {
  const [got, wanted] = [JSON.stringify(seen), JSON.stringify(expected)];
  return got === wanted ? pass(title) : fail(title, `Expected ${wanted}, but got ${got}. ${mend}`);
}

/** Turns an error into a failed check, so that the other checks still run. */
export function guarded(title: string, checks: () => Check[]): Check[] {
  try {
    return checks();
  } catch (error) {
    const { code, message } = faultFrom(error);
    const quoted = error instanceof Failure || code === "service";
    return [fail(title, quoted ? message : `${message} Google said: ${messageOf(error)}`)];
  }
}

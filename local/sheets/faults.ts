import { PlatformError } from "./errors.ts";
import type { Reach } from "./execution.ts";

export interface FaultOptions {
  /** The call takes effect, and then throws. */
  after?: boolean;
  /** Every later call fails too. */
  lasting?: boolean;
  message?: string;
}

export interface Fault extends FaultOptions {
  callsLeft: number;
  /** The call that failed first, once one has. */
  fired?: string;
}

/** Every call to an Apps Script service passes through here, to be logged and perhaps to fail. */
export class Faults {
  /** The Spreadsheet and Properties calls so far, such as "Range.setValues". */
  readonly calls: string[] = [];
  fault?: Fault;
  beforeCall?: (name: string) => void;
  #inHook = false;

  around<T>(name: string, reach: Reach, call: () => T): T {
    this.#runHook(name);
    if (reach !== "document") return call();
    this.calls.push(name);
    const { fault } = this;
    if (!fault || --fault.callsLeft > 0) return call();
    if (fault.after && !fault.fired) call();
    fault.fired ??= name;
    if (!fault.lasting) this.fault = undefined;
    const service = name.startsWith("Properties") ? "Properties" : "Spreadsheets";
    throw new PlatformError(fault.message ?? `Service ${service} failed while accessing the document.`);
  }

  /** The hook is off while it runs, so that it can call the server as a colleague would. */
  #runHook(name: string): void {
    if (this.#inHook) return;
    this.#inHook = true;
    try {
      this.beforeCall?.(name);
    } finally {
      this.#inHook = false;
    }
  }
}

import { readFileSync } from "node:fs";
import { fromRoot } from "../scripts/paths.ts";

/** appsscript.json, with the Worker as the only address that the add-on may call. */
export function manifestFor(workerUrl: string): object {
  const manifest = JSON.parse(readFileSync(fromRoot("appsscript.json"), "utf8"));
  // A versioned deployment needs the list, so with no Worker it holds an address that can never exist.
  return { ...manifest, urlFetchWhitelist: [`${workerUrl || "https://no-worker.groupup.invalid"}/`] };
}

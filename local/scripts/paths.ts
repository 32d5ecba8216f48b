import { join } from "node:path";

/** The absolute path of something in the checkout, wherever the command was typed. */
export function fromRoot(...parts: string[]): string {
  return join(import.meta.dirname, "../..", ...parts);
}

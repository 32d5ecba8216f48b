import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function setup() {
  const scratch = mkdtempSync(join(tmpdir(), "groupup-tests-"));
  process.env.GROUPUP_SCRATCH = scratch;
  return () => rmSync(scratch, { recursive: true, force: true });
}

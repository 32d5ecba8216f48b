import { relative } from "node:path";
import { parseArgs } from "node:util";
import { build, TARGETS } from "./targets.ts";

const { values, positionals } = parseArgs({ options: { out: { type: "string" } }, allowPositionals: true });
const unknown = positionals.find((name) => !TARGETS.some((target) => target === name));
if (unknown) {
  console.error(`There is no target "${unknown}". Usage: npm run build -- [${TARGETS.join("] [")}] [--out FOLDER]`);
  process.exit(2);
}

for (const target of TARGETS.filter((name) => positionals.length === 0 || positionals.includes(name))) {
  try {
    // Not on standard output, where `npm pack` prints the name of its file for scripts to read.
    console.error(`Built ${relative(".", await build(target, { outDir: values.out }))}`);
  } catch (error) {
    console.error(`Could not build ${target}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}

import { type BuildOptions, build, formatMessages } from "esbuild";
import { fromRoot } from "./paths.ts";

export interface Compiled {
  script: string;
  styles: string;
  /** The source files that went in, relative to the checkout. */
  inputs: string[];
}

/** Bundles one entry in memory. A warning fails too: it means code that the target will not run as written. */
export async function compile(entry: string, options: BuildOptions): Promise<Compiled> {
  const { outputFiles, metafile, warnings } = await build({
    absWorkingDir: fromRoot(),
    entryPoints: [entry],
    outdir: "dist",
    bundle: true,
    logLevel: "silent",
    ...options,
    write: false,
    metafile: true,
  });
  if (warnings.length > 0) throw new Error((await formatMessages(warnings, { kind: "warning" })).join(""));
  const text = (extension: string): string => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
  return { script: text(".js"), styles: text(".css"), inputs: Object.keys(metafile.inputs) };
}

/** Constants that esbuild puts in place of the globals of the same names. */
export function constants(values: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]));
}

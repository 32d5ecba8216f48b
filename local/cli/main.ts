import { run } from "./run.ts";

/** Set by the build. */
declare const VERSION: string | undefined;

// A reader that stops early, as `head` does, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  process.stderr.write(`groupup: Cannot write the result: ${error.message}.\n`);
  process.exit(1);
});

process.exitCode = await run(process.argv.slice(2), {
  version: typeof VERSION === "string" ? VERSION : "unbuilt",
  stdin: () => process.stdin,
  stdout: (text) => process.stdout.write(text),
  stderr: (text) => process.stderr.write(text),
});

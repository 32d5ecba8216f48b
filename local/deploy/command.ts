// What the two deploy scripts share: their flags, and running a vendor's tool.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { InputError } from "../../shared/input-error.ts";
import { fromRoot } from "../scripts/paths.ts";
import { readSettings, type Settings } from "./settings.ts";

const PACKAGES = { wrangler: "wrangler", clasp: "@google/clasp" };

/** Runs the pinned tool with no shell between, so that arguments arrive as they are on every system. */
export function runTool(tool: keyof typeof PACKAGES, args: string[], env: Record<string, string> = {}): void {
  const folder = `node_modules/${PACKAGES[tool]}`;
  const { bin } = JSON.parse(readFileSync(fromRoot(folder, "package.json"), "utf8"));
  console.log(`> ${tool} ${args.join(" ")}`);
  const { status } = spawnSync(process.execPath, [fromRoot(folder, bin[tool]), ...args], {
    cwd: fromRoot(),
    stdio: "inherit",
    env: { ...process.env, ...env },
  });
  if (status !== 0)
    throw new InputError(`${tool} failed; its message is above. See "If a step fails" in docs/admin.md.`);
}

function flagsOf(script: string): { "dry-run"?: boolean; settings?: string } {
  try {
    return parseArgs({ options: { "dry-run": { type: "boolean" }, settings: { type: "string" } } }).values;
  } catch {
    console.error(`Usage: npm run ${script} -- [--dry-run] [--settings FILE]`);
    process.exit(2);
  }
}

export async function deployScript(
  script: string,
  deploy: (settings: Settings, dryRun: boolean) => void | Promise<void>,
): Promise<void> {
  const flags = flagsOf(script);
  // Typed without the "--" before it, the flag is taken by npm, and must still not deploy.
  const dryRun = flags["dry-run"] ?? process.env.npm_config_dry_run === "true";
  try {
    await deploy(readSettings(flags.settings), dryRun);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

// Installs the dependencies if any is missing. Plain JavaScript, as it runs on the user's own Node:
// the Node that runs TypeScript is one of the packages installed here.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** @param {string} folder @returns {{ version?: string, devDependencies?: Record<string, string> }} */
function packageIn(folder) {
  const path = join(root, folder, "package.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

/** @returns {boolean} */
function isInstalled() {
  const pinned = Object.entries(packageIn(".").devDependencies ?? {});
  return (
    // npm writes this file last, so an interrupted install lacks it.
    existsSync(join(root, "node_modules/.package-lock.json")) &&
    pinned.every(([name, version]) => packageIn(`node_modules/${name}`).version === version)
  );
}

/** @param {string} message @returns {never} */
function stop(message) {
  console.error(message);
  process.exit(1);
}

if (Number.parseInt(process.versions.node, 10) < 20)
  stop(`GroupUp needs Node 20 or later; this is ${process.version}.`);

if (!isInstalled()) {
  const npm = process.env.npm_execpath ?? stop("Run this through npm, for example with: npm start");
  console.error("Installing dependencies. This happens once, and may take a few minutes.");
  // Engine warnings are off: they would be about this Node, but the tools run on the one being installed.
  const options = ["--include=dev", "--no-save", "--no-dry-run", "--no-audit", "--no-fund", "--loglevel=error"];
  const { status } = spawnSync(process.execPath, [npm, "install", ...options], { cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) stop("The dependencies could not be installed; npm's message is above.");
}

if (!["node", "node.exe"].some((name) => existsSync(join(root, "node_modules/node/bin", name))))
  stop(
    'The "node" package has no binary, as its install script did not run. Mend this with: npm rebuild --no-ignore-scripts',
  );

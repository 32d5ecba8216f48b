import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fromRoot } from "../../local/scripts/paths.ts";
import { build } from "../../local/scripts/targets.ts";
import { inventedClass } from "../report/pipeline.ts";
import { scratchFolder } from "../support/build.ts";

// npm is a batch file on Windows, which only a shell can run.
const npm = (cwd, ...args) =>
  execFileSync("npm", args, { cwd, encoding: "utf8", stdio: "pipe", shell: process.platform === "win32" });

test("the packed command installs with no network and no dependency, and groups a roster", async () => {
  const [source, elsewhere] = [scratchFolder(), scratchFolder()];
  const { scripts: _, ...description } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));
  writeFileSync(join(source, "package.json"), JSON.stringify(description));
  cpSync(fromRoot("README.md"), join(source, "README.md"));
  await build("cli", { outDir: join(source, "dist") });
  const [{ filename, files }] = Object.values(JSON.parse(npm(source, "pack", "--json")));
  expect(files.map(({ path }) => path).sort()).toEqual(["README.md", "dist/groupup.js", "package.json"]);

  writeFileSync(join(elsewhere, "package.json"), "{}");
  writeFileSync(join(elsewhere, "class.csv"), inventedClass(12).join("\n"));
  npm(elsewhere, "install", "--offline", "--no-audit", join(source, filename));
  const answer = npm(
    elsewhere,
    "exec",
    "--offline",
    "--",
    "groupup",
    "class.csv",
    "--groups",
    "4",
    "--balance",
    "Gender",
    "--json",
  );
  expect(JSON.parse(answer)).toMatchObject({ status: "perfect", excess: 0 });
});

test("the lock file names no registry, so it installs from any", () => {
  const { packages } = JSON.parse(readFileSync(fromRoot("package-lock.json"), "utf8"));
  expect(Object.values(packages).filter(({ resolved }) => resolved)).toEqual([]);
});

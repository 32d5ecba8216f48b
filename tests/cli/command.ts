// Runs the built command as a user does: in a process and a folder of its own.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect } from "vitest";
import { buildForTest, scratchFolder } from "../support/build.ts";

const command = await buildForTest("cli");
const folder = scratchFolder();

/** Invented. */
export const CLASS = `ID,Name,Gender,Country,Age,Mark,Lab,Last term,With,Not with,Pin,Absent
S01,Ana Ruiz,F,Spain,21,71,A,1,S04; S06,,,
S02,Bo Chen,M,China,24,58,A,1,,x,,
S03,Cy Dale,M,England,22,64,A,1,,x,,
S04,Di Evans,F,Wales,29,80,A,2,,,2,
S05,Ed Fox,M,England,21,49,A,2,,x,,
S06,Flo Gao,F,China,25,66,A,2,,,,
S07,Gus Hill,M,Scotland,33,55,B,3,,,3,
S08,Hana Ito,F,Japan,23,77,B,3,,,,
S09,Ian Jones,M,Wales,26,61,B,3,,,,yes
S10,Jo Kaur,F,India,22,73,B,4,,,,
S11,Kai Lin,M,China,28,52,B,4,,,,
S12,Lea Mas,F,Spain,24,68,B,4,,,,
`;

export const pathOf = (name) => join(folder, name);

export function save(name, content) {
  writeFileSync(pathOf(name), content);
  return name;
}
save("class.csv", CLASS);

/** `line` is split at spaces, except inside single quotes. Whatever happens, no stack trace may be shown. */
export async function groupup(line, input = "") {
  const args = (line.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^'(.*)'$/s, "$1"));
  const ended = await new Promise((resolve) => {
    const child = execFile(process.execPath, [command, ...args], { cwd: folder }, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
    // The command may end without reading its input.
    child.stdin.on("error", () => {}).end(input);
  });
  expect(ended.stderr).not.toMatch(/^\s+at |fault in GroupUp/m);
  return ended;
}

async function succeeding(line, input) {
  const { status, stdout, stderr } = await groupup(line, input);
  expect(status, stderr).toBe(0);
  return stdout;
}

export const rowsIn = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true, delimiter: "," }).data;
export const rowsFrom = async (line, input = "") => rowsIn(await succeeding(line, input));
export const jsonFrom = async (line, input = "") => JSON.parse(await succeeding(`${line} --json`, input));

/** The rows of each group. */
export const groupsIn = (rows, column = "Group") => Object.values(Object.groupBy(rows, (row) => row[column]));

/** For each group, how many of its rows pass. */
export const countsIn = (rows, passes) => groupsIn(rows).map((members) => members.filter(passes).length);

/** An answer's categories as { Gender: { F: 6, M: 6 } }. */
export function categoriesIn({ attributes }) {
  const counts = (categories) => Object.fromEntries(categories.map(({ label, count }) => [label, count]));
  return Object.fromEntries(attributes.map(({ name, categories }) => [name, counts(categories)]));
}

import { expect, test } from "vitest";
import { inventedClass } from "../report/pipeline.ts";
import { SAMPLE_NAME } from "../support/playground.ts";
import { usePlayground } from "./suite.ts";
import { studentsOn, teamsOn } from "./teacher.ts";

const open = usePlayground({ worker: true });

const pairsIn = (teams) =>
  teams.flatMap((team) => team.flatMap((a, at) => team.slice(at + 1).map((b) => `${a} + ${b}`)));

test("three terms with an apart rule, and then a late joiner", async () => {
  const rounds = ["Round 1", "Round 2", "Round 3"];
  const teacher = await open();
  await teacher.option("Several rounds");
  await teacher.field("Number of groups").fill("14");
  await teacher.field("Rounds").fill("3");
  await teacher.pick(await teacher.option("Keep apart"), "Femi Adeyemi", "Ikenna Adeyemi");
  await teacher.press("Keep these apart");
  await teacher.press("Make groups");
  expect(await teacher.text()).toMatch(/Perfect.*nobody meets twice/);
  const pairs = rounds.flatMap((round) => pairsIn(teamsOn(teacher.sheet("Groups"), round)));
  expect(new Set(pairs).size).toBe(3 * 14 * 45);
  expect(pairs).not.toContain("Femi Adeyemi + Ikenna Adeyemi");

  const joiner = ["S141", "Zara Quill", "zara.quill@example.edu", "Female", "Wales", 29, "Law", "Retail", 70];
  teacher.sheet(SAMPLE_NAME).write(141, 0, [joiner]);
  await teacher.unfold("Late joiners and leavers");
  await teacher.press("Update for roster changes");
  expect(await teacher.text()).toContain("1 joined, 0 left, and nobody else moved");
  const places = (name) =>
    Object.fromEntries(
      studentsOn(teacher.sheet(name)).map((one) => [one["Student ID"], rounds.map((round) => one[round])]),
    );
  expect(places("Groups 2")).toEqual({
    ...places("Groups"),
    S141: Array(3).fill(expect.stringMatching(/^Group \d+$/)),
  });
});

test("an earlier sheet's teammates are avoided, though the class has changed", async () => {
  const teacher = await open({ tabs: { Roster: inventedClass(32) } });
  await teacher.press("Make groups");
  const [header, , , ...stayed] = inventedClass(34);
  teacher.sheet("Roster").write(0, 0, [header, ...stayed.reverse()]);
  await teacher.box("Groups", await teacher.option("Avoid earlier teammates")).click();
  await teacher.idle();
  await teacher.press("Make groups");
  const earlier = new Set(pairsIn(teamsOn(teacher.sheet("Groups"))));
  const now = pairsIn(teamsOn(teacher.sheet("Groups 2")));
  expect([now.length, now.filter((pair) => earlier.has(pair))]).toEqual([48, []]);
});

test("repeats that cannot be avoided, and rules that clash, are told before any search", async () => {
  const teacher = await open({ tabs: { Roster: inventedClass(50) } });
  await teacher.option("Several rounds");
  await teacher.field("Number of groups").fill("7");
  await teacher.field("Rounds").fill("2");
  expect(await teacher.footer()).toContain("At least 1 repeat cannot be avoided");
  for (const kind of ["together", "apart"]) {
    await teacher.pick(await teacher.option(`Keep ${kind}`), "Ada Okafor", "Ben Lind");
    await teacher.press(`Keep these ${kind}`);
  }
  await teacher.press("Make groups");
  expect(await teacher.footer()).toMatch(/Ada Okafor.*Ben Lind/);
  expect([teacher.sheetNames(), teacher.sheets.fetches]).toEqual([["Roster"], []]);
});

test("with every option on, all are kept, and no name, header or label leaves the spreadsheet", async () => {
  const roster = inventedClass(60).map((row, at) => [...row, at === 0 ? "Autumn" : `Crew ${at % 12}`]);
  const teacher = await open({ tabs: { Roster: roster } });
  await teacher.option("Several rounds");
  await teacher.field("Rounds").fill("2");
  await teacher.option("Avoid earlier teammates");
  await teacher.select("Column of earlier groups", "Autumn");
  await teacher.pick(await teacher.option("Keep together"), "Ada Okafor", "Ben Lind");
  await teacher.press("Keep these together");
  await teacher.pick(await teacher.option("Keep apart"), "Chloé Marsh", "Dev Novak");
  await teacher.press("Keep these apart");
  await teacher.pick(await teacher.option("Pin to a group"), "Fatima Patel");
  await teacher.press("Pin to this group");
  await (await teacher.option("Nobody alone")).getByRole("checkbox", { name: /^F\b/ }).check();
  await teacher.option("Within sections");
  await teacher.select("Never mix the values of", "Stream");
  await teacher.option("Equal means");
  await teacher.select("Column of marks", "Mark");
  await teacher.box("Country", await teacher.option("Priority")).check();
  await teacher.pick(await teacher.option("Leave students out"), "Eli Ortiz");
  await teacher.option("Group names");
  await teacher.field("Naming pattern").fill("{section} {n}");
  await teacher.press("Make groups");
  expect(await teacher.text()).toContain("Every rule is kept.");
  const students = Object.fromEntries(studentsOn(teacher.sheet("Groups")).map((one) => [one.Name, one]));
  expect(students["Eli Ortiz"]["Round 1"]).toBe("");
  expect(students["Fatima Patel"]["Round 2"]).toBe("Day 1");
  expect(students["Ada Okafor"]["Round 2"]).toBe(students["Ben Lind"]["Round 2"]);

  teacher.sheet("Roster").write(61, 0, [["S999", "Zara Quill", "M", "Peru", 61, "Day", "z@example.edu", ""]]);
  await teacher.unfold("Late joiners and leavers");
  await teacher.field("Other students who may be moved").fill("2");
  await teacher.press("Update for roster changes");
  expect(await teacher.text()).toContain("1 joined");

  const { fetches } = teacher.sheets;
  const words = new Set(fetches.flatMap(({ body }) => body.match(/[^\d\s"{}[\]:,-]+/g)));
  expect([...words].sort().join(" ")).toBe(
    "apart attributes effort groups history means moves normal notAlone of options pins priority problem rounds sections seed state students together update",
  );
  expect(new Set(fetches.map(({ url, headers }) => `${url} ${Object.keys(headers)}`))).toEqual(
    new Set(["https://solver.groupup.invalid/v1/solve authorization,content-type"]),
  );
  expect(teacher.requests.filter(({ url }) => !url.startsWith(teacher.url) && !url.startsWith("blob:"))).toEqual([]);
});

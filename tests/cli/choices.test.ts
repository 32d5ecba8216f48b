import { describe, expect, test } from "vitest";
import { CLASS, categoriesIn, countsIn, groupsIn, groupup, jsonFrom, rowsFrom, rowsIn, save } from "./command.ts";

const isWoman = ({ Gender }) => Gender === "F";

describe.concurrent("groups and balance", () => {
  test("--size, --names and --pattern", async () => {
    const rows = await rowsFrom("class.csv --size 5 --names Owls --pattern 'Team {A}'");
    const sizes = groupsIn(rows).map((members) => `${members[0].Group}: ${members.length}`);
    expect(sizes.sort()).toEqual(["Owls: 4", "Team B: 4", "Team C: 4"]);
  });

  test("--balance, --bands and --merge", async () => {
    const line = "class.csv --groups 3 --balance ' gender ,AGE' --balance Country --bands Age=22,25";
    const answer = await jsonFrom(
      `${line} --merge Country:UK=England,Wales,Scotland --merge Country:Asia=China,Japan,India`,
    );
    expect(categoriesIn(answer)).toEqual({
      Gender: { F: 6, M: 6 },
      Age: { "under 22": 2, "22 to 24": 5, "25 and over": 5 },
      Country: { UK: 5, Asia: 5, Spain: 2 },
    });
    const rows = rowsIn(CLASS).map((row, at) => ({ ...row, Group: answer.rounds[0][at] }));
    expect(countsIn(rows, isWoman)).toEqual([2, 2, 2]);
    expect(countsIn(rows, ({ Age }) => Age >= 25).sort()).toEqual([1, 2, 2]);
  });

  test("column names may hold commas, colons and equals signs", async () => {
    const roster = 'Name,"City, or town",Q1: x=?\nAna,Lima,1\nBo,Graz,2\nCy,Wien,3\nDi,Lima,4\n';
    const line = `- --groups 2 --balance '"City, or town", Q1: x=?' --bands 'Q1: x=?=3' --merge 'City, or town:AT=Graz,Wien'`;
    expect(categoriesIn(await jsonFrom(`${line} --priority 'City, or town'`, roster))).toEqual({
      "City, or town": { AT: 2, Lima: 2 },
      "Q1: x=?": { "under 3": 2, "3 and over": 2 },
    });
  });

  // Any two pairs split one of these three attributes badly.
  test.for(["Hat", "Coat", "Bag"])("--priority %s is never the one given up", async (column) => {
    const roster = "Name,Hat,Coat,Bag\nAna,x,x,x\nBo,x,y,y\nCy,y,x,y\nDi,y,y,x\n";
    const rows = await rowsFrom(`- --groups 2 --balance Hat,Coat,Bag --priority ${column}`, roster);
    expect(countsIn(rows, (row) => row[column] === "x")).toEqual([1, 1]);
  });

  test("--mean", async () => {
    const roster = `ID,Mark\n${[1, 3, 5, 10, 16, 21, 27, 33].map((mark) => `S${mark},${mark}\n`).join("")}`;
    const groups = groupsIn(await rowsFrom("- --groups 2 --mean Mark --effort quick", roster));
    expect(groups.map((members) => members.reduce((sum, { Mark }) => sum + Number(Mark), 0))).toEqual([58, 58]);
  });

  test("--seed fixes the groups, and is 1 unless given", async () => {
    const [plain, one, two] = await Promise.all(
      ["", "--seed 1", "--seed 2"].map((seed) => rowsFrom(`class.csv --groups 3 --balance Gender ${seed}`)),
    );
    expect(one).toEqual(plain);
    expect(two).not.toEqual(plain);
  });
});

describe.concurrent("rounds and rules", () => {
  test("--rounds and --avoid", async () => {
    const rows = await rowsFrom("class.csv --groups 4 --rounds 2 --avoid 'Last term'");
    const pairs = ["Last term", "Round 1", "Round 2"]
      .flatMap((column) => groupsIn(rows, column))
      .flatMap((members) => members.flatMap((one, at) => members.slice(at + 1).map((other) => one.ID + other.ID)));
    expect([pairs.length, new Set(pairs).size]).toEqual([36, 36]);
  });

  test("--together, --apart, --pin and --leave-out", async () => {
    const rows = await rowsFrom("class.csv --groups 3 --together With --apart 'Not with' --pin Pin --leave-out Absent");
    const groupsOf = (...ids) => rows.filter(({ ID }) => ids.includes(ID)).map(({ Group }) => Group);
    expect(groupsOf("S01", "S04", "S06", "S07", "S09")).toEqual(["Group 2", "Group 2", "Group 2", "Group 3", ""]);
    expect(groupsOf("S02", "S03", "S05").sort()).toEqual(["Group 1", "Group 2", "Group 3"]);
  });

  test("--not-alone", async () => {
    const rows = await rowsFrom("class.csv --groups 4 --balance Gender --not-alone Gender=F");
    expect(countsIn(rows, isWoman).sort()).toEqual([0, 2, 2, 2]);
  });

  test("--within, with numbers that run on", async () => {
    const rows = await rowsFrom("class.csv --size 4 --within Lab");
    const places = new Set(rows.map(({ Lab, Group }) => `${Lab} ${Group}`));
    expect([...places].sort()).toEqual(["A Group 1", "A Group 2", "B Group 3", "B Group 4"]);
  });
});

describe.concurrent("--update", () => {
  const joiner = (id, rounds) => `${id},Student ${id},F,Peru,20,60,A,,,,,${",".repeat(rounds)}\n`;

  test.for([
    ["--update Group", 1],
    ["--update 'Round 1' --update 'Round 2'", 2],
  ])("%s, again and again on its own output, moves nobody and adds no column", async ([update, rounds]) => {
    let before = (await groupup(`class.csv --groups 4 --balance Gender --rounds ${rounds}`)).stdout;
    for (const id of ["S13", "S14"]) {
      const { stdout } = await groupup(`- --balance Gender ${update}`, before + joiner(id, rounds));
      expect(stdout.slice(0, before.length)).toBe(before);
      expect(stdout.slice(before.length)).toMatch(new RegExp(`^${id},.*(,Group [1-4]){${rounds}}\n$`));
      before = stdout;
    }
    expect((await groupup(`- --balance Gender ${update}`, before)).stdout).toBe(before);
  });

  test("--moves evens the sizes with as few moves as it can", async () => {
    const roster = "Name,Team\nAna,Red\nBo,Red\nCy,Red\nDi,Red\nEd,Blue\nFlo,\n";
    const isMoved = ({ Team, Group }) => Team !== "" && Team !== Group;
    const [kept, evened] = await Promise.all(
      ["", "--moves 3"].map((moves) => rowsFrom(`- --update Team ${moves}`, roster)),
    );
    expect(kept.map(({ Group }) => Group)).toEqual(["Red", "Red", "Red", "Red", "Blue", "Blue"]);
    expect([groupsIn(evened).map(({ length }) => length), evened.filter(isMoved).length]).toEqual([[3, 3], 1]);
  });
});

describe.concurrent("--profile", () => {
  const choices = {
    groups: { by: "size", value: 4 },
    attributes: [
      { column: "Age", cuts: [25] },
      { column: "Country", sets: [{ name: "UK", values: ["England", "Wales", "Scotland"] }] },
      { column: "Height" },
    ],
    leaveOut: { columns: ["Absent"] },
    naming: { pattern: "Table {n}" },
  };
  save("mba.json", JSON.stringify({ format: "groupup-profile", version: 1, name: "MBA", choices }));

  test("needs no other flag, and reports what the roster lacks", async () => {
    const answer = await jsonFrom("class.csv --profile mba.json");
    expect(answer.groups).toEqual(["Table 1", "Table 2", "Table 3"]);
    expect(categoriesIn(answer)).toMatchObject({ Age: { "under 25": 7, "25 and over": 4 }, Country: { UK: 4 } });
    expect(answer.notes[0]).toContain('no column called "Height"');
  });

  test("a flag replaces the choice of its own kind, and an empty one turns it off", async () => {
    const flags = "--groups 2 --balance Country --merge Country:Celtic=Wales,Scotland --leave-out ''";
    const answer = await jsonFrom(`class.csv --profile mba.json ${flags}`);
    expect(answer.groups).toEqual(["Table 1", "Table 2"]);
    expect(categoriesIn(answer)).toEqual({ Country: { Celtic: 3, UK: 2, China: 3, India: 1, Japan: 1, Spain: 2 } });
  });
});

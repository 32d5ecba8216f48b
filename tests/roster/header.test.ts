import { describe, expect, test } from "vitest";
import { requireColumn } from "../../shared/roster/columns.ts";
import { readRoster, rosterNotes } from "../../shared/roster/read.ts";
import { readRosterWith } from "../../shared/roster/read-expecting.ts";
import { gridOf, refusalOf, rosterOf } from "./typed.ts";

const STUDENTS = `Ana Ruiz | F | 21
  Bo Chen | M | 24
  Cy Dale | M | 22
  Di Evans | F | 29`;
const NAMES = ["Ana Ruiz", "Bo Chen", "Cy Dale", "Di Evans"];
const namesOf = ({ columns }) => columns.map(({ name }) => name);

describe("the header", () => {
  test.each([
    ["nothing", "", 1],
    ["a title", "Biology, autumn term\n", 2],
    ["a title and a gap", "Class list\n\n", 3],
    ["export details", "Course: | BIO 101\nTeacher: | Dr Vale\n\n", 4],
    ["a band of merged headings", "Personal | | Details\n", 2],
  ])("is found under %s", (_, above, row) => {
    const roster = rosterOf(`${above}Name | Gender | Age\n${STUDENTS}`);
    expect(roster.headerRow).toBe(row);
    expect(namesOf(roster)).toEqual(["Name", "Gender", "Age"]);
    expect(roster.names).toEqual(NAMES);
  });

  test("is found in words that the reader does not know", () => {
    expect(namesOf(rosterOf(`Jina | Jinsia | Umri\n${STUDENTS}`))).toEqual(["Jina", "Jinsia", "Umri"]);
  });

  test("needs a note only where rows above it were passed over", () => {
    expect(rosterNotes(rosterOf(`Name | Gender | Age\n${STUDENTS}`))).toEqual([]);
    expect(rosterNotes(rosterOf(`Class list\nName | Gender | Age\n${STUDENTS}`))).toEqual([
      "Row 2 was taken for the header.",
      'Row 1 ("Class list") was left out: it is above the table.',
    ]);
  });

  test("gives blank and repeated headings names of their own", () => {
    const roster = rosterOf("Name | Quiz | quiz | \nAna | 1 | 2 | x\nBo | 3 | 4 | y");
    expect(namesOf(roster)).toEqual(["Name", "Quiz", "quiz (2)", "Column D"]);
  });

  test("may lack the heading over the names", () => {
    const roster = rosterOf(` | Gender | Age\n${STUDENTS}`);
    expect([roster.headerRow, roster.names]).toEqual([1, NAMES]);
  });

  test("counts rows and columns from where a selection starts", () => {
    const roster = readRoster({ ...gridOf(`Name | Gender | \n${STUDENTS}`), firstRow: 10, firstColumn: 26 });
    expect([roster.headerRow, roster.rows]).toEqual([10, [11, 12, 13, 14]]);
    expect(namesOf(roster)).toEqual(["Name", "Gender", "Column AB"]);
  });
});

describe("a roster with no header", () => {
  test("keeps its first student, finds the names, and says so", () => {
    const roster = rosterOf(STUDENTS);
    expect([roster.headerRow, roster.ids]).toEqual([0, NAMES]);
    expect(roster.columns.map(({ role }) => role)).toEqual(["name", "data", "data"]);
    expect(rosterNotes(roster)).toEqual([expect.stringContaining("No header was found, so row 1 is a student")]);
  });

  test("may be a bare list, even of names that read like headings or totals", () => {
    expect(rosterOf("Mark\nAna\nBo\nMax\nMin").ids).toEqual(["Mark", "Ana", "Bo", "Max", "Min"]);
  });

  test("has its identifiers and two-part names found", () => {
    const roster = rosterOf("S01 | Ana | Ruiz | F\nS02 | Bo | Chen | M\nS03 | Cy | Dale | M");
    expect([roster.ids, roster.names]).toEqual([["S01", "S02", "S03"], NAMES.slice(0, 3)]);
  });
});

describe("choosing the header", () => {
  test("a row number or 0 overrides the guess", () => {
    const table = `Name | Gender | Age\n${STUDENTS}`;
    expect(namesOf(rosterOf(table, { headerRow: 2 }))).toEqual(["Ana Ruiz", "F", "21"]);
    expect(rosterOf(table, { headerRow: 0, keepAllRows: true }).size).toBe(5);
  });

  test("a row outside the roster is refused", () => {
    expect(refusalOf(() => rosterOf(STUDENTS, { headerRow: 9 }))).toContain("Row 9 cannot be the header");
  });

  test("a column that the user names shows where a header is", () => {
    const grid = gridOf("Tau | Rho\nAna | red\nBo | blue\nCy | green");
    expect(readRoster(grid).headerRow).toBe(0);
    expect(readRosterWith(grid, {}, ["rho"]).roster.headerRow).toBe(1);
  });

  test("a value given in place of a column does not make a student the header", () => {
    expect(readRosterWith(gridOf(`Name | Gender | Age\n${STUDENTS}`), {}, ["M"]).roster.headerRow).toBe(1);
  });
});

describe("finding a column", () => {
  const roster = rosterOf(`Name | Género | Age (years)\n${STUDENTS}`);

  test.each([" GÉNERO ", "genero", "Ge\u0301nero"])("%j is Género", (name) => {
    expect(requireColumn(roster, name).name).toBe("Género");
  });

  test("an unknown name gets the nearest and the list", () => {
    expect(refusalOf(() => requireColumn(roster, "Age"))).toBe(
      'The roster has no column called "Age". Did you mean "Age (years)"? Its columns are "Name", "Género" and "Age (years)".',
    );
  });
});

test.each([
  ["no cells", " | \n | ", "The roster is empty"],
  ["a header alone", "Name | Gender", "there is a header in row 1, and nothing under it"],
  ["totals alone", "Name | Mark\nTotal | 0", 'Row 2 ("Total, 0") was left out'],
])("a roster with %s is refused", (_, table, cause) => {
  expect(refusalOf(() => rosterOf(table))).toContain(cause);
});

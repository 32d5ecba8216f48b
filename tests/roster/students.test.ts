import { describe, expect, test } from "vitest";
import { readRoster, rosterNotes } from "../../shared/roster/read.ts";
import { matchStudents, studentLabel } from "../../shared/roster/students.ts";
import { fold, tidy } from "../../shared/roster/text.ts";
import { refusalOf, rosterOf } from "./typed.ts";

describe("identifiers and names", () => {
  test("identifiers stay text", () => {
    const ids = ["007", "7", "1E5", "12345678901234567890", "2004-03-01"];
    const roster = rosterOf(`Student ID | Gender\n${ids.map((id) => `${id} | F`).join("\n")}`);
    expect([roster.ids, roster.columns[0].kind, rosterNotes(roster)]).toEqual([ids, "text", []]);
  });

  test("an identifier that a sheet holds as a number is taken as it is shown", () => {
    const text = [["ID"], ["007"], ["008"]];
    expect(readRoster({ text, raw: [[null, 7, 8]] }).ids).toEqual(["007", "008"]);
  });

  test.each([
    ["First name | Surname | ID number", "Ana | Ruiz | 41", "Bo | Chen | 57", "41"],
    ["Last Name | First Name | Username", "Ruiz | Ana | aruiz", "Chen | Bo | bchen", "aruiz"],
    ["Nom | Prénom | Courriel", "Ruiz | Ana | a@example.org", "Chen | Bo | b@example.org", "a@example.org"],
    ["Vorname | Name | Matrikelnummer", "Ana | Ruiz | 41", "Bo | Chen | 57", "41"],
    ["No | Name", "1 | Ana Ruiz", "2 | Bo Chen", "Ana Ruiz"],
    [
      "Parent email | Tutor name | Name",
      "p@example.org | Vale | Ana Ruiz",
      "q@example.org | Oak | Bo Chen",
      "Ana Ruiz",
    ],
  ])("are found under %s", (header, first, second, id) => {
    const roster = rosterOf([header, first, second].join("\n"));
    expect([roster.ids[0], roster.names]).toEqual([id, ["Ana Ruiz", "Bo Chen"]]);
  });

  test("a student with no identifier goes by name", () => {
    expect(rosterOf("ID | Name\nS1 | Ana\n | Bo\nS3 | Cy").ids).toEqual(["S1", "Bo", "S3"]);
  });

  test("with neither, students go by their rows, and a note says so", () => {
    const roster = rosterOf("Gender | Age\nF | 21\nM | 22\nF | 21");
    expect(roster.ids).toEqual(["Row 2", "Row 3", "Row 4"]);
    expect(rosterNotes(roster)).toEqual([expect.stringContaining("called by their row numbers")]);
  });

  test("both can be chosen", () => {
    const table = "ID | Name | Badge | Known as\nS1 | Ana Ruiz | k4 | Annie\nS2 | Bo Chen | k9 | Bobo";
    const roster = rosterOf(table, { idColumn: "badge", nameColumns: ["known as"] });
    expect([roster.ids, roster.names]).toEqual([
      ["k4", "k9"],
      ["Annie", "Bobo"],
    ]);
    expect(rosterOf(table, { idColumn: null }).ids).toEqual(["Ana Ruiz", "Bo Chen"]);
    expect(refusalOf(() => rosterOf(table, { idColumn: "Bage" }))).toContain('Did you mean "Badge"?');
  });
});

describe("namesakes", () => {
  const rows = ["Ana Ruiz | 21", "Bo Chen | 24", "ana ruiz | 30"];
  const classOf = (lines) => rosterOf(["Name | Age", ...lines].join("\n"));
  const roster = classOf(rows);

  test("are all placed, with a note that gives their rows", () => {
    expect(roster.size).toBe(3);
    expect(rosterNotes(roster)).toEqual([expect.stringContaining('"Ana Ruiz" (rows 2 and 4)')]);
    expect([0, 1].map((student) => studentLabel(roster, student))).toEqual(["Ana Ruiz (row 2)", "Bo Chen"]);
  });

  test("have different keys even where the whole row is the same", () => {
    expect(new Set(classOf([rows[0], rows[0], rows[1]]).keys).size).toBe(3);
  });

  test("are told apart after a sort", () => {
    const sorted = classOf(rows.toReversed());
    expect(matchStudents(sorted, roster.keys)).toEqual([2, 1, 0]);
  });

  test("are matched after one is edited, but never on a guess", () => {
    const edited = classOf(["Ana Ruiz | 22", rows[1], rows[2]]);
    expect(matchStudents(edited, roster.keys)).toEqual([0, 1, 2]);
    expect(matchStudents(classOf(["Ana Ruiz | 22", rows[1], "Ana Ruiz | 31"]), roster.keys)).toEqual([-1, 1, -1]);
  });

  test("rows that repeat an identifier are all placed too", () => {
    const repeated = rosterOf("ID | Name\nS1 | Ana\nS1 | Bo\nS3 | Cy");
    expect(repeated.ids).toEqual(["S1", "S1", "S3"]);
    expect(rosterNotes(repeated)).toEqual([expect.stringContaining("1 identifier is repeated")]);
  });
});

describe("folding", () => {
  test.each([
    ["  New   Zealand ", "new zealand"],
    ["New\u00a0Zealand", "New Zealand"],
    ["Pe\u0301rou", "PÉROU"],
    ["\ufeffSpain\u200b", "Spain"],
    ["ＵＫ", "uk"],
    ["Straße", "STRASSE"],
    ["İzmir", "izmir"],
    ["Côte d’Ivoire", "Côte d'Ivoire"],
    ["18–21", "18-21"],
  ])("%j is %j", (one, other) => {
    expect(fold(one)).toBe(fold(other));
  });

  test("accents and signs still tell values apart", () => {
    expect(new Set(["Peña", "Pena", "A", "A+", "A-"].map(fold)).size).toBe(5);
  });

  test("a cell keeps its case, and the joiners that its script needs", () => {
    expect(tidy("\u200e Zoe\u0308 ")).toBe("Zoë");
    expect(tidy("علی\u200cرضا")).toBe("علی\u200cرضا");
  });
});

import { describe, expect, test } from "vitest";
import { dayText } from "../../shared/roster/dates.ts";
import { gridFromCells } from "../../shared/roster/grid.ts";
import { readRoster } from "../../shared/roster/read.ts";
import { columnOf, rosterWith } from "./typed.ts";

const daysOf = ({ numbers }) => numbers.map((value) => (value === null ? null : dayText(value)));

describe("numbers as typed", () => {
  test.each([
    ["decimal commas", ["12,5", "9", "0,25"], [12.5, 9, 0.25]],
    ["both decimal signs", ["12,5", "13.5"], [12.5, 13.5]],
    ["thousands", ["1 234", "1'234.5", "1.234,5", "1,234,567"], [1234, 1234.5, 1234.5, 1234567]],
    ["percentages", ["45%", "7,5 %", "100"], [45, 7.5, 100]],
    ["signs", ["-3", "−4", "+5"], [-3, -4, 5]],
    ["money", ["£30", "-$4.50", "12 €"], [30, -4.5, 12]],
    ["a unit", ["21 years", "1 year", "30"], [21, 1, 30]],
    ["marks out of one total", ["15/20", "0/20"], [15, 0]],
    ["exponents", ["1.5E+3", "2e-2"], [1500, 0.02]],
    ["other digits", ["１２", "٣٤", "५६"], [12, 34, 56]],
    ["missing marks", ["7", "", "-", "N/A", "EX", "abs", "#DIV/0!", "0"], [7, null, null, null, null, null, null, 0]],
  ])("%s", (_, cells, numbers) => {
    expect(columnOf("Mark", cells)).toMatchObject({ kind: "number", cells, numbers, notes: [] });
  });

  test.each([
    [["15/20", "30/50"], [75, 60], "different totals were read as percentages"],
    [["45%", "0.5"], [45, 50], "0.5 as 50%"],
    [["50", "60", "70", "ill"], [50, 60, 70, null], '"ill" in row 5 could not be read as a number'],
    [["1,250", "980"], [1250, 980], '"1,250" is ambiguous, and was read as 1250. If it means 1.25'],
  ])("%j are read with a note", (cells, numbers, note) => {
    expect(columnOf("Mark", cells)).toMatchObject({ numbers, notes: [expect.stringContaining(note)] });
  });

  test("1,250 is settled by its column, another column, or the user", () => {
    expect(columnOf("Mark", ["1,250", "2,5"])).toMatchObject({ numbers: [1.25, 2.5], notes: [] });
    expect(rosterWith({ Mark: ["1,250", "3"], Essay: ["2,5", "3"] }).columns[1].numbers).toEqual([1.25, 3]);
    expect(columnOf("Mark", ["1,250", "980"], { decimal: "comma" })).toMatchObject({ numbers: [1.25, 980], notes: [] });
  });

  test.each([
    ["Course", ["9254", "171", "9254"]],
    ["Seat", ["07", "7", "8"]],
    ["Section", ["1.1", "1.10", "1.2"]],
    ["Class", ["1/2", "1/3", "2/4"]],
    ["Homeroom", ["7E1", "7E2", "8E1"]],
    ["Intake", ["2023/24", "2024/25", "2023/24"]],
    ["Intake", ["03/2024", "09/2024", "03/2025"]],
    ["Year", ["1st", "2nd", "3rd"]],
    ["Age", ["18-21", "22-25", "26+"]],
  ])("%s %j holds labels, not numbers", (header, cells) => {
    expect(columnOf(header, cells)).toMatchObject({ kind: "text", cells });
  });

  test("a column's kind can be chosen", () => {
    const as = (kind) => ({ kinds: [{ column: "lab", kind }] });
    expect(columnOf("Lab", ["12", "15"]).kind).toBe("text");
    expect(columnOf("Lab", ["12", "15"], as("number")).numbers).toEqual([12, 15]);
    expect(columnOf("Lab", ["1.5", "2.5"], as("text")).numbers).toBeUndefined();
  });
});

describe("dates of birth", () => {
  test.each([
    "2004-03-14",
    "2004/3/14",
    "14/03/2004",
    "3/14/2004",
    "14.03.04",
    "14 March 2004",
    "14th Mar 2004",
    "March 14, 2004",
    "14-Mar-04",
    "14 de marzo de 2004",
    "2004年3月14日",
    "2004-03-14T00:00:00",
    "20040314",
    "38060",
  ])("%s is 14 March 2004", (cell) => {
    const column = columnOf("Date of birth", [cell, "1999-12-31"]);
    expect([column.kind, daysOf(column), column.notes]).toEqual(["date", ["2004-03-14", "1999-12-31"], []]);
  });

  test("a month and year stand for the month's first day", () => {
    expect(daysOf(columnOf("Born", ["03/2004", "12/2003"]))).toEqual(["2004-03-01", "2003-12-01"]);
  });

  test("two-digit years run from 1950 to 2049", () => {
    expect(daysOf(columnOf("DOB", ["13/01/50", "13/01/49"]))).toEqual(["1950-01-13", "2049-01-13"]);
  });

  test("one clear date settles the order of the rest", () => {
    const column = columnOf("DOB", ["01/02/2004", "12/25/2003"]);
    expect([daysOf(column), column.notes]).toEqual([["2004-01-02", "2003-12-25"], []]);
  });

  test("with none, the day comes first and a note says so, until the user chooses", () => {
    const cells = ["01/02/2004", "03/04/2004"];
    expect(columnOf("DOB", cells).notes).toEqual([
      'DOB: "01/02/2004" is ambiguous, and was read as 2004-02-01, day first. If it means 2004-01-02, set the date order.',
    ]);
    const chosen = columnOf("DOB", cells, { dateOrder: "mdy" });
    expect([daysOf(chosen), chosen.notes]).toEqual([["2004-01-02", "2004-03-04"], []]);
  });

  test("a day that does not exist is reported", () => {
    const column = columnOf("DOB", ["29/02/2004", "29/02/2003", "13/05/2004"]);
    expect(daysOf(column)).toEqual(["2004-02-29", null, "2004-05-13"]);
    expect(column.notes).toEqual(['DOB: "29/02/2003" in row 3 could not be read as a date.']);
  });
});

test("a sheet's own values win over how it shows them", () => {
  const shown = [
    ["Name", "Mark", "Share", "DOB"],
    ["Ana", "1,250", "7%", "01/02/2004"],
    ["Bo", "67", "50%", "03/04/2004"],
  ];
  const values = [shown[0], ["Ana", 1.25, 0.07, new Date("2004-01-02")], ["Bo", 66.6, 0.5, new Date("2004-03-04")]];
  const { columns } = readRoster(gridFromCells(shown, values, (date) => date.toISOString().slice(0, 10)));
  expect(columns[1].numbers).toEqual([1.25, 66.6]);
  expect(columns[2].numbers).toEqual([7, 50]);
  expect(daysOf(columns[3])).toEqual(["2004-01-02", "2004-03-04"]);
  expect(columns.flatMap(({ notes }) => notes)).toEqual([]);
});

import { describe, expect, test } from "vitest";
import { readGrid, readSheets } from "../../local/files/read-file.ts";
import { LIMITS } from "../../shared/limits.ts";
import { refusalOf } from "../roster/typed.ts";
import { claimingSize, rowsXml, textCell, workbookOf, zipOf } from "./workbook.ts";

const oneSheet = (rows, extras = {}) => workbookOf([{ name: "Class", rows }], extras);
const firstCell = (xml, extras = {}) => {
  const { text, raw } = readGrid(oneSheet(`<row>${xml}</row>`, extras));
  return [text[0][0], raw[0]?.[0] ?? null];
};

describe("cells", () => {
  test.each([
    ["General", "0.30000000000000004", "0.3", 0.30000000000000004],
    ["00000", "7", "00007", 7],
    ["0.0%", "0.07", "7%", 0.07],
    ["dd/mm/yyyy", "38060", "2004-03-14", "2004-03-14"],
    ["m/d/yy h:mm", "38060.5", "2004-03-14 12:00:00", "2004-03-14T12:00:00"],
    ["h:mm", "0.375", "09:00", null],
    ["0 &quot;days&quot;", "12", "12", 12],
    ["[Red]0.0", "2.5", "2.5", 2.5],
  ])("a number in the format %s", (format, value, shown, raw) => {
    expect(firstCell(`<c s="1"><v>${value}</v></c>`, { formats: [format] })).toEqual([shown, raw]);
  });

  test("dates counted from 1904", () => {
    const extras = { formats: ["yyyy-mm-dd"], settings: '<workbookPr date1904="1"/>' };
    expect(firstCell('<c s="1"><v>36598</v></c>', extras)[0]).toBe("2004-03-14");
  });

  test.each([
    ["a formula gives its last value", '<c t="str"><f>A2&amp;B2</f><v>Ana Ruiz</v></c>', "Ana Ruiz"],
    ["a tick box", '<c t="b"><v>1</v></c>', "TRUE"],
    ["an error", '<c t="e"><v>#N/A</v></c>', "#N/A"],
    ["escapes", textCell("R&amp;D_x000A_&#x20BB7;"), "R&D\n\u{20bb7}"],
    ["styled runs, without their phonetic guide", '<c t="s"><v>0</v></c>', "山田花子"],
  ])("%s", (_, xml, shown) => {
    const strings = ["<r><t>山田</t></r><r><t>花子</t></r><rPh><t>ヤマダ</t></rPh>"];
    expect(firstCell(xml, { strings })[0]).toBe(shown);
  });

  test("gaps keep rows and columns where they were", () => {
    expect(readGrid(oneSheet('<row r="3"><c r="B3"><v>5</v></c></row>')).text).toEqual([[], [], ["", "5"]]);
  });
});

describe("sheets", () => {
  // Invented students.
  const list = (...names) => rowsXml([["Name"], ...names.map((name) => [name])]);
  const book = workbookOf([
    { name: "Lookup", state: "hidden", rows: list("a", "b", "c", "d", "e") },
    { name: "Read me", rows: rowsXml([["Fill in the next sheet"]]) },
    { name: "Autumn", rows: list("Ana", "Bo", "Cy", "Di") },
    { name: "Spring", rows: list("Ed", "Flo", "Gus", "Hana", "Ian") },
  ]);

  test("the first visible table is read, and the others are named", () => {
    const { text, notes } = readGrid(book);
    expect(text[1]).toEqual(["Ana"]);
    expect(notes).toEqual(['The sheet "Autumn" was read. The workbook also has "Read me" and "Spring".']);
    expect(readSheets(book).map(({ name }) => name)).toEqual(["Read me", "Autumn", "Spring"]);
  });

  test("another can be chosen", () => {
    expect(readGrid(book, { sheet: "spring" }).text[1]).toEqual(["Ed"]);
    expect(refusalOf(() => readGrid(book, { sheet: "Summer" }))).toContain('no sheet called "Summer". It has "Lookup"');
  });

  test("a profile's sheet is taken only where there is one", () => {
    expect(readGrid(book, { likelySheet: "Spring" }).text[1]).toEqual(["Ed"]);
    expect(readGrid(book, { likelySheet: "Summer" }).text[1]).toEqual(["Ana"]);
  });
});

describe("refusals", () => {
  const SHEET = "xl/worksheets/0.xml";
  const small = oneSheet(rowsXml([["Name"], ["Ana"]]));

  // The part is really tiny, so only a check made before unpacking it can give this message.
  test("a part that declares a huge size is refused unread", () => {
    const bytes = claimingSize(small, SHEET, LIMITS.unpackedBytes + 1);
    expect(refusalOf(() => readGrid(bytes))).toContain("it unpacks to more than 200 MB");
  });

  test("a part is not unpacked past the size that it declares", () => {
    const bytes = oneSheet(rowsXml([["Name"], ["Ana"]]) + "<row/>".repeat(100_000));
    expect(readGrid(bytes).text).toEqual([["Name"], ["Ana"]]);
    expect(refusalOf(() => readGrid(claimingSize(bytes, SHEET, 1000)))).toContain("damaged");
  });

  test.each([
    ["a row far past the last", '<row r="2000000000"><c><v>1</v></c></row>'],
    ["cells in the last column", '<row><c r="XFD1"><v>1</v></c></row>'.repeat(400)],
  ])("%s cannot make a small file take much memory", (_, rows) => {
    expect(refusalOf(() => readGrid(oneSheet(rows)))).toContain("This file is too large");
  });

  test.each([
    ["a download cut short", small.subarray(0, small.length - 40), "damaged or incomplete"],
    ["endless nesting", oneSheet("<row>".repeat(500)), "damaged"],
    ["endless text", oneSheet(rowsXml([["x".repeat(1_200_000)]])), "damaged"],
    ["an OpenDocument file", zipOf({ "content.xml": "<a/>" }), "This is an OpenDocument file"],
    ["another zip", zipOf({ "class.csv": "Name" }), "not an xlsx workbook"],
    ["hidden sheets only", workbookOf([{ name: "A", state: "hidden", rows: "" }]), "no visible sheet"],
  ])("%s", (_, bytes, cause) => {
    expect(refusalOf(() => readGrid(bytes))).toContain(cause);
  });
});

import { describe, expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/universal";
import { readGrid } from "../../local/files/read-file.ts";
import { LIMITS } from "../../shared/limits.ts";
import { readRoster } from "../../shared/roster/read.ts";
import { refusalOf } from "../roster/typed.ts";

// An invented class, with letters that Windows-1252 and Latin-1 disagree on.
const ROWS = [
  ["ID", "Name", "Country", "Mark"],
  ["007", "Ruiz, Zoë", "España", "12,5"],
  ["008", "O’Neil, Šárka", "Éire; North", "9"],
  ["009", 'Chen, "Bo"', "Österreich", ""],
];
const rosterIn = (bytes) => ({ ...readRoster(readGrid(bytes)), guesses: undefined });
const EXPECTED = { ...readRoster({ text: ROWS }), guesses: undefined };
const gridIn = (text, options = {}) => readGrid(Buffer.from(text), options);

function textOf(separator, lineEnd) {
  const quoted = (cell) => (cell.includes(separator) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell);
  return ROWS.map((cells) => cells.map(quoted).join(separator) + lineEnd).join("");
}

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replace("’", "\x92").replace("Š", "\x8a"), "latin1"),
};

describe("one roster, however it is saved", () => {
  test.each(Object.keys(ENCODINGS))("%s, with every separator and line end", (encoding) => {
    for (const separator of [",", ";", "\t", "|"])
      for (const lineEnd of ["\n", "\r\n", "\r", "\r\r\n"])
        expect(rosterIn(ENCODINGS[encoding](textOf(separator, lineEnd))), JSON.stringify(separator + lineEnd)).toEqual(
          EXPECTED,
        );
  });

  test("xlsx", async () => {
    const blob = await writeXlsxFile(ROWS.map((cells) => cells.map((cell) => cell || null))).toBlob();
    expect(rosterIn(new Uint8Array(await blob.arrayBuffer()))).toEqual(EXPECTED);
  });
});

describe("encodings", () => {
  test("Windows-1252 is a guess, so it gets a note", () => {
    expect(readGrid(ENCODINGS["UTF-8"](textOf(",", "\n"))).notes).toEqual([]);
    expect(readGrid(ENCODINGS["Windows-1252"](textOf(",", "\n"))).notes).toEqual([
      expect.stringContaining("read as Windows-1252"),
    ]);
  });

  test("one old letter does not spoil a UTF-8 file", () => {
    const grid = readGrid(Buffer.concat([Buffer.from("Zoë\nŠárka\n"), Buffer.from("René", "latin1")]));
    expect(grid.text.flat()).toEqual(["Zoë", "Šárka", "René"]);
  });

  test("any other can be named", () => {
    const bytes = Uint8Array.of(0xc0, 0xed, 0xff);
    expect(readGrid(bytes, { encoding: "windows-1251" }).text).toEqual([["Аня"]]);
    expect(refusalOf(() => readGrid(bytes, { encoding: "klingon" }))).toContain('"klingon" is not a known encoding');
  });
});

describe("cells", () => {
  test.each([
    ["a line break in quotes", 'Name,Note\nAna,"one\r\ntwo"', ["Ana", "one\ntwo"]],
    ["a space before quotes", 'ID, Name\n1, "Ruiz, Ana"', ["1", "Ruiz, Ana"]],
    ["decimal commas between semicolons", "Ana;12,5\nBo;13,5", ["Bo", "13,5"]],
    ["one column of names with commas", "Name\nChen, Bo\nRuiz, Ana", ["Ruiz, Ana"]],
    ["a title with another separator", "Biology, autumn, 2026\nName;Age\nBo;22\nAna;21", ["Ana", "21"]],
    ["Excel's separator line", "sep=:\nName:Age\nAna:21", ["Ana", "21"]],
  ])("%s", (_, text, last) => {
    expect(gridIn(text).text.at(-1)).toEqual(last);
  });

  test("an unclosed quote swallows no student", () => {
    const grid = gridIn('Name,Age\n"Ana,21\nBo,22\nCy,23');
    expect(readRoster(grid).size).toBe(3);
    expect(grid.notes).toEqual([expect.stringContaining("Row 2 opens a quotation mark")]);
  });

  test("a row with too many cells is pointed out", () => {
    const { guesses } = readRoster(gridIn("Name,Mark\nAna,12\nBo,13,5\nCy,14"));
    expect(guesses[0].message).toContain("Row 3 has more cells than the header");
  });
});

describe("what is no roster is named", () => {
  test.each([
    ["The file is empty", Buffer.alloc(0)],
    ["a PDF", Buffer.from("%PDF-1.7\n")],
    ["a web page", Buffer.from("<!DOCTYPE html><title>Sign in</title>")],
    ["JSON", Buffer.from('[{"name": "Ana"}]')],
    ["an old binary Excel file", Buffer.from("d0cf11e0a1b11ae1", "hex")],
    ["UTF-32", Buffer.from("fffe000041000000", "hex")],
    ["not a text file", Buffer.from("89504e470d0a1a0a0000000d494844520000000100000001080200", "hex")],
    ["the limit is 50 MB", new Uint8Array(LIMITS.fileBytes + 1)],
    ["the limit is 3,000,000 cells", Buffer.from(`${",".repeat(999)}\n`.repeat(3001))],
  ])("%s", (cause, bytes) => {
    expect(refusalOf(() => readGrid(bytes))).toContain(cause);
  });
});

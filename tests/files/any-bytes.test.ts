// Whatever a file holds, the teacher gets a roster or a message.
import fc from "fast-check";
import { expect, test } from "vitest";
import { readGrid } from "../../local/files/read-file.ts";
import { encode } from "../../shared/encoding/encode.ts";
import { suggestChoices } from "../../shared/encoding/suggest.ts";
import { InputError } from "../../shared/input-error.ts";
import { readRoster } from "../../shared/roster/read.ts";
import { rowsXml, workbookParts, zipOf } from "./workbook.ts";

const RUNS = { seed: 2009, numRuns: 500 };

// Invented students.
const CSV = Buffer.from(`Class list
Timestamp,ID,Name,Gender,Born,Mark
1/2/2026 9:00:00,007,"Ruiz, Zoë",F,14/03/2004,"12,5"
1/2/2026 9:05:00,008,Bo Chen,M,01/02/2003,45%
1/3/2026 9:00:00,009,Cy Dale,M,,EX
Total,,,,,57
`);
const PARTS = workbookParts(
  [
    {
      name: "Class",
      rows: `${rowsXml([["Name", "Born", "Mark"]])}
        <row r="2"><c r="A2" t="s"><v>0</v></c><c r="B2" s="1"><v>38060</v></c><c r="C2" s="2"><v>0.45</v></c></row>
        <row r="3"><c r="A3" t="s"><v>1</v></c><c r="B3" s="1"><v>37000.5</v></c><c r="C3"><v>61</v></c></row>`,
    },
  ],
  { strings: ["<t>Zo&#235;</t>", "<t>Bo</t>"], formats: ["dd/mm/yyyy", "0%"] },
);

const PIECES = [...'",;\t\n\r<>/&=-.%09', "\0", "é", "\ufeff", "1e+308", "99999", "&#x110000;", "Total", "__proto__"];
const piece = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc.constantFrom(...PIECES).map((text) => Buffer.from(text)),
);

/** Copies of a file with a few bytes replaced, added or removed. */
function mutationsOf(bytes) {
  const place = fc.noBias(fc.nat(bytes.length));
  const edit = fc.tuple(place, piece, fc.option(fc.nat(6), { freq: 2 }));
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (file, [at, added, cut]) =>
          Buffer.concat([file.subarray(0, at), added, file.subarray(at + (cut ?? added.length))]),
        bytes,
      ),
    );
}

function outcomeOf(bytes) {
  try {
    const grid = readGrid(bytes);
    expect(grid.text.flat().filter((cell) => typeof cell !== "string")).toEqual([]);
    const roster = readRoster(grid);
    expect(new Set(roster.keys).size).toBe(roster.size);
    expect(encode(roster, suggestChoices(roster)).problem.students).toBe(roster.size);
    return "read";
  } catch (error) {
    if (error instanceof InputError) return "refused";
    throw error;
  }
}

const afterMark = fc
  .tuple(fc.constantFrom("", "504b0304", "504b0506", "fffe", "feff", "efbbbf"), fc.uint8Array({ maxLength: 200 }))
  .map(([mark, rest]) => Buffer.concat([Buffer.from(mark, "hex"), rest]));
const damagedXml = fc
  .constantFrom(...Object.keys(PARTS))
  .chain((name) => mutationsOf(Buffer.from(PARTS[name])).map((xml) => zipOf({ ...PARTS, [name]: String(xml) }, 0)));

test.each([
  ["arbitrary bytes", afterMark, ["read", "refused"]],
  ["a damaged CSV file", mutationsOf(CSV), ["read"]],
  ["a damaged zip", mutationsOf(Buffer.from(zipOf(PARTS))), ["read", "refused"]],
  ["a workbook with damaged XML", damagedXml, ["read", "refused"]],
])("%s: a roster or an InputError, never another exception", (_, files, reached) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(files, (bytes) => {
      outcomes.add(outcomeOf(bytes));
    }),
    RUNS,
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(reached));
});

// Small xlsx files put together by hand, so that a test can say exactly what is in them.
import { strToU8, zipSync } from "fflate";

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const textCell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
export const rowsXml = (rows) => rows.map((cells) => `<row>${cells.map(textCell).join("")}</row>`).join("");

/** `sheets` have a name, the XML of their rows and perhaps a state. `formats` are the codes of styles 1, 2, ... */
export function workbookParts(sheets, { strings = [], formats = [], settings = "" } = {}) {
  const each = (items, write) => items.map(write).join("");
  return {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATION}">${settings}<sheets>${each(
      sheets,
      ({ name, state = "visible" }, at) => `<sheet name="${name}" state="${state}" r:id="s${at}"/>`,
    )}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each(
      sheets,
      (_, at) => `<Relationship Id="s${at}" Type="${RELATION}/worksheet" Target="worksheets/${at}.xml"/>`,
    )}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${each(strings, (xml) => `<si>${xml}</si>`)}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${each(
      formats,
      (code, at) => `<numFmt numFmtId="${200 + at}" formatCode="${code}"/>`,
    )}</numFmts><cellXfs><xf numFmtId="0"/>${each(formats, (_, at) => `<xf numFmtId="${200 + at}"/>`)}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      sheets.map(({ rows }, at) => [
        `xl/worksheets/${at}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export function zipOf(parts, level = 6) {
  const files = Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)]));
  return zipSync(files, { level, mtime: "2026-01-01T12:00:00" });
}

export const workbookOf = (sheets, extras = {}) => zipOf(workbookParts(sheets, extras));

/** A copy of a zip whose directory gives this unpacked size for one part. */
export function claimingSize(zip, part, size) {
  const bytes = Buffer.from(zip);
  const entry = bytes.lastIndexOf(part) - 46;
  bytes.writeUInt32LE(size, entry + 24);
  return bytes;
}

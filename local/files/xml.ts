/// <reference path="./saxen.d.ts" />
import { Parser } from "saxen";
import type { Zip } from "./zip.ts";

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** No cell, tag or run of spaces in a workbook is this long, and the parser would rescan it with every piece. */
const LONGEST_TOKEN = 1_000_000;
const DEEPEST = 100;

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Walks one XML part of a zip without ever holding all of it. Throws a plain Error where it is malformed. */
export function walkXml(zip: Zip, part: string, visitor: XmlVisitor): void {
  const parser = new Parser();
  let sinceTag = 0;
  let depth = 0;
  parser.on("openTag", (name, attributes, decode) => {
    sinceTag = 0;
    if (++depth > DEEPEST) throw new Error(`${part} is nested too deeply`);
    visitor.open(localName(name), () => {
      const decoded: Attributes = {};
      const found = attributes();
      for (const key in found) decoded[localName(key)] = decode(found[key]);
      return decoded;
    });
  });
  parser.on("closeTag", (name) => {
    depth--;
    visitor.close?.(localName(name));
  });
  parser.on("text", (text, decode) => visitor.text?.(decodeText(text, decode)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("error", (error) => {
    throw error;
  });
  zip.read(part, (text) => {
    for (let at = 0; at < text.length; at += 65_536) {
      const piece = text.slice(at, at + 65_536);
      sinceTag += piece.length;
      if (sinceTag > LONGEST_TOKEN) throw new Error(`${part} is not made of cells`);
      parser.write(piece);
    }
  });
  parser.end();
}

/** The parser's own decoder cuts a numbered character to 16 bits, which loses emoji and rarer Chinese characters. */
function decodeText(text: string, decode: (text: string) => string): string {
  if (!text.includes("&#")) return decode(text);
  return decode(
    text.replace(/&#(x[\da-f]{5}|\d{5,6});/gi, (_found, code: string) =>
      String.fromCodePoint(Number(code.replace(/^x/i, "0x"))),
    ),
  );
}

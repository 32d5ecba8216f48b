// Bytes to text: by byte-order mark, then as UTF-8, then as Windows-1252.
import { InputError } from "../../shared/input-error.ts";

export interface Decoded {
  text: string;
  notes: string[];
}

// Node 20's own decoder reads these 32 bytes as control characters.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

const decode = (encoding: string, bytes: Uint8Array): string => new TextDecoder(encoding).decode(bytes);
const asWindows1252 = (latin: string): string =>
  latin.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);

export function startsWith(bytes: Uint8Array, ...start: number[]): boolean {
  return start.every((byte, at) => bytes[at] === byte);
}

/** One character for each byte. */
function latin1(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) parts.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  return parts.join("");
}

/** Without a mark, UTF-16 shows in the zero beside each Latin letter, digit and separator. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff))
    throw new InputError("This file is in UTF-32, which GroupUp cannot read. Save it as CSV in UTF-8.");
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const start = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  if (Math.max(even, odd) < Math.max(2, start.length / 10) || Math.min(even, odd) > Math.max(even, odd) / 4)
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new InputError(`"${encoding}" is not a known encoding. Examples are utf-8, windows-1251, shift_jis and gbk.`);
  }
  return decoder.encoding === "windows-1252" ? asWindows1252(latin1(bytes)) : decoder.decode(bytes);
}

export function decodeText(bytes: Uint8Array, encoding?: string): Decoded {
  const known = encoding ?? wideEncoding(bytes);
  if (known) return { text: decodeAs(known, bytes), notes: [] };
  const utf8 = decode("utf-8", bytes);
  if (!utf8.includes("\ufffd")) return { text: utf8, notes: [] };

  const latin = latin1(bytes);
  const strays = latin.replace(UTF8_SEQUENCE, "").replace(/[^\x80-\xff]+/g, "").length;
  if (strays === 0)
    return { text: utf8, notes: ['Some letters were lost before this file was saved, and show as "\ufffd".'] };
  if (latin.replace(/[^\x80-\xff]+/g, "").length < 2 * strays) {
    const note =
      "The file is not in UTF-8, and was read as Windows-1252. If letters look wrong, save it as CSV in UTF-8.";
    return { text: asWindows1252(latin), notes: [note] };
  }
  // A UTF-8 file with a few letters pasted in from an older one.
  const text = latin.replace(new RegExp(`(${UTF8_SEQUENCE.source})|[\\x80-\\xff]`, "g"), (found, sequence?: string) =>
    sequence
      ? decode(
          "utf-8",
          Uint8Array.from(sequence, (byte) => byte.charCodeAt(0)),
        )
      : asWindows1252(found),
  );
  return { text, notes: ["The file is in UTF-8 apart from a few letters, which were read as Windows-1252."] };
}

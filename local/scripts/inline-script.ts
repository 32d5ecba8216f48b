// HtmlService strips what looks like a comment from inline scripts, even inside template literals and perhaps
// inside other strings. So the sidebar's script is respelled until nothing in it looks like one.
import { parse, type Token, tokTypes } from "acorn";

const HAZARD = /`|\/\/|\/\*|<!--|<\/script/i;

type Literal = Token & { value: string | { pattern: string; flags: string } };

function quoted(text: string): string {
  return JSON.stringify(text).replace(/[`/<]/g, (character) => `\\x${character.charCodeAt(0).toString(16)}`);
}

/** The same program, with its risky strings escaped and its risky regular expressions made from strings. */
export function safeInlineScript(script: string): string {
  const tokens: Token[] = [];
  parse(script, { ecmaVersion: "latest", onToken: tokens });
  let safe = "";
  let copied = 0;
  for (const { type, value, start, end } of tokens as Literal[]) {
    if (type !== tokTypes.string && type !== tokTypes.regexp) continue;
    const source = script.slice(start, end);
    // A quote in a regular expression could make the stripper lose track of where strings begin.
    if (!HAZARD.test(source) && !(type === tokTypes.regexp && /["']|\*\//.test(source))) continue;
    safe += script.slice(copied, start);
    safe += typeof value === "string" ? quoted(value) : `(RegExp(${quoted(value.pattern)},"${value.flags}"))`;
    copied = end;
  }
  safe += script.slice(copied);
  const hazard = HAZARD.exec(safe);
  if (hazard) {
    const context = safe.slice(Math.max(0, hazard.index - 40), hazard.index + 40);
    throw new Error(`The sidebar's script holds ${hazard[0]}, which HtmlService may damage, near: ${context}`);
  }
  return safe;
}

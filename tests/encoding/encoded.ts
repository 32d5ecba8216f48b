import { makeChoices } from "../../shared/choices.ts";
import { encode } from "../../shared/encoding/encode.ts";
import { rosterWith } from "../roster/typed.ts";

/** Invented. */
export const NAMES = ["Ana Ruiz", "Bo Chen", "Cy Dale", "Di Evans", "Ed Fox", "Flo Gao"];

export const count = (value) => ({ groups: { by: "count", value } });

/** In two groups unless the choices say otherwise. */
export function encodingOf(roster, choices = {}) {
  return encode(roster, makeChoices({ ...count(2), ...choices }));
}

/** The six students, S1 to S6, with these columns. A short column ends in blanks. */
export function sixWith(columns = {}) {
  const filled = Object.entries(columns).map(([name, cells]) => [name, NAMES.map((_, at) => cells[at] ?? "")]);
  return rosterWith({ Name: NAMES, ...Object.fromEntries(filled) });
}

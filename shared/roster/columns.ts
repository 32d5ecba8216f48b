// Finding a column by the name that a user gave.
import { distance } from "fastest-levenshtein";
import { InputError } from "../input-error.ts";
import type { Roster, RosterColumn } from "./roster.ts";
import { bareWords, fold, listInWords, quoted } from "./text.ts";

/** The place of `name` among `names`, whatever its case and spacing, and failing that its accents and punctuation; or -1. */
export function placeOfName(names: string[], name: string): number {
  const folded = fold(name);
  const exact = names.findIndex((other) => fold(other) === folded);
  const bare = bareWords(name);
  if (exact >= 0 || bare === "") return exact;
  const loose = [...names.keys()].filter((place) => bareWords(names[place]) === bare);
  return loose.length === 1 ? loose[0] : -1;
}

/** The one of `names` that `name` is most likely a slip for. */
export function nearestName(names: string[], name: string): string | undefined {
  const wanted = bareWords(name).slice(0, 100);
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor(wanted.length / 3)) + 1;
  for (const other of names) {
    const words = bareWords(other).slice(0, 100);
    const apart = wanted.length > 2 && words.includes(wanted) ? 1 : distance(wanted, words);
    if (apart < least && apart < wanted.length) [nearest, least] = [other, apart];
  }
  return nearest;
}

export function requirePlace(names: string[], name: string): number {
  const place = placeOfName(names, name);
  if (place >= 0) return place;
  const nearest = nearestName(names, name);
  const offer = nearest === undefined ? "" : ` Did you mean ${quoted(nearest)}?`;
  const known = `${names.length === 1 ? "Its only column is" : "Its columns are"} ${listInWords(names.map(quoted), 20)}`;
  throw new InputError(`The roster has no column called ${quoted(name)}.${offer} ${known}.`);
}

export function findColumn({ columns }: Roster, name: string): RosterColumn | undefined {
  return columns[
    placeOfName(
      columns.map((column) => column.name),
      name,
    )
  ];
}

/** Throws an InputError that offers the nearest name. */
export function requireColumn({ columns }: Roster, name: string): RosterColumn {
  return columns[
    requirePlace(
      columns.map((column) => column.name),
      name,
    )
  ];
}

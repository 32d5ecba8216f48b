// What a number in a workbook stands for, by its format.
import { serialTime } from "../../shared/roster/dates.ts";
import type { RawCell } from "../../shared/roster/grid.ts";
import { rounded } from "../../shared/roster/numbers.ts";

/** A number for `digits` pads with zeros, as identifiers often are. */
export type Format = "plain" | "percent" | "date" | "time" | { digits: number };

const DAYS_1900_TO_1904 = 1462;

export function formatOf(id: number, code: string | undefined): Format {
  if (code === undefined) {
    if (id === 9 || id === 10) return "percent";
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return "time";
    // 27 to 36 and 50 to 58 are the East Asian dates.
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : "plain";
  }
  const signs = code
    .slice(0, 255)
    .replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "")
    .split(";")[0];
  if (/[dy]|mmm/i.test(signs)) return "date";
  if (/[hs]|:m/i.test(signs)) return "time";
  if (/^0{2,20}$/.test(signs)) return { digits: signs.length };
  return signs.includes("%") ? "percent" : "plain";
}

/** A number's text and raw value. Dates are shown as 2004-03-01, since a workbook leaves their order to its reader. */
export function numberCell(value: number, format: Format, from1904: boolean): [string, RawCell] {
  if ((format === "date" || format === "time") && value >= 0 && value < 2_900_000) {
    const moment = new Date(serialTime(value + (from1904 ? DAYS_1900_TO_1904 : 0))).toISOString().slice(0, 19);
    if (format === "time") return [moment.slice(11).replace(/:00$/, ""), null];
    const raw = moment.replace("T00:00:00", "");
    return [raw.replace("T", " "), raw];
  }
  if (format === "percent") return [`${rounded(value * 100)}%`, value];
  const text = String(rounded(value));
  return [typeof format === "object" && /^\d+$/.test(text) ? text.padStart(format.digits, "0") : text, value];
}

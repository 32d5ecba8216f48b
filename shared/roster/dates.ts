// Dates as people type them. A date is held as a year with a fraction, so it is banded and averaged like any number.
import { type ColumnValues, withPlainDigits } from "./numbers.ts";
import { bareWords, commonest, quoted, remembering } from "./text.ts";

export type DateOrder = "dmy" | "mdy";

export interface TypedDate {
  /** The date read with the day first, and with the month first. They differ only for the likes of 01/02/2004. */
  dmy: number;
  mdy: number;
  /** The order that this spelling proves. */
  shows?: DateOrder;
  hasTime: boolean;
}

const DAY = 86_400_000;
const MONTHS = [
  /^(jan|ene|gen)/,
  /^(feb|fev)/,
  /^(mar|maa|mrt|mrz)/,
  /^(apr|avr|abr)/,
  /^(may|mai|mag|mei|maj)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|aou|ago)/,
  /^(sep|set)/,
  /^(oct|okt|ott|out)/,
  /^nov/,
  /^(dec|dez|dic)/,
];
const TIME =
  /(?:t|,? )(?:(오전|오후|上午|下午) ?)?(\d{1,2})(?::|\.(?=\d\d\.\d\d$))(\d\d)(?:[:.](\d\d)(?:\.\d+)?)? ?(?:([ap])\.? ?m\.?)? ?(?:z|[a-z]{3,4})? ?(?:[-+]\d{1,2}(?::?\d\d)?)?$/;

/** A moment in UTC as a year with a fraction. */
export function yearAt(time: number): number {
  const year = new Date(time).getUTCFullYear();
  const start = Date.UTC(year, 0);
  return year + (time - start) / (Date.UTC(year + 1, 0) - start);
}

/** "2004-03-01", for the day that lies `shift` days from a year with a fraction. */
export function dayText(value: number, shift = 0): string {
  const year = Math.floor(value);
  const start = Date.UTC(year, 0);
  // The added second covers what the fraction loses in rounding.
  const date = new Date(start + (value - year) * (Date.UTC(year + 1, 0) - start) + 1000 + shift * DAY);
  return Number.isNaN(date.getTime()) ? String(value) : date.toISOString().slice(0, 10);
}

/** The moment that a spreadsheet's count of days stands for, to the second. */
export function serialTime(days: number): number {
  return Date.UTC(1899, 11, 30) + Math.round(days * 86_400) * 1000;
}

function dateValue(yearText: string, month: number, day: number, seconds: number): number | undefined {
  const short = Number(yearText);
  const year = yearText.length === 2 ? short + (short < 50 ? 2000 : 1900) : short;
  const time = Date.UTC(year, month - 1, day);
  const exists = year >= 1900 && year < 2200 && day <= 31 && new Date(time).getUTCMonth() === month - 1;
  return exists ? yearAt(time + seconds * 1000) : undefined;
}

export function parseDate(cell: string): TypedDate | null {
  if (cell.length < 6 || cell.length > 60) return null;
  const text = withPlainDigits(cell);
  const time = TIME.exec(text);
  let seconds = 0;
  if (time) {
    const [, halfBefore, hour, minute, second = "0", halfAfter] = time;
    const half = halfAfter ?? halfBefore;
    const hours = half ? (Number(hour) % 12) + (/p|오후|下午/.test(half) ? 12 : 0) : Number(hour);
    seconds = hours * 3600 + Number(minute) * 60 + Number(second);
  }
  const date = time ? text.slice(0, time.index) : text;
  const plain = (value: number | undefined, shows?: DateOrder): TypedDate | null =>
    value === undefined ? null : { dmy: value, mdy: value, shows, hasTime: seconds > 0 };

  const numeric = /^(\d{1,4}) ?[-/.年년] ?(\d{1,2}) ?[-/.月월] ?(\d{1,4})[.日일]?$/.exec(date);
  if (numeric) {
    const [, first, middle, last] = numeric;
    if (first.length === 4) return plain(dateValue(first, Number(middle), Number(last), seconds));
    const dmy = dateValue(last, Number(middle), Number(first), seconds);
    const mdy = dateValue(last, Number(first), Number(middle), seconds);
    if (dmy === undefined) return plain(mdy, "mdy");
    // Nobody writes the month first with dots.
    if (mdy === undefined || date.includes(".")) return plain(dmy, "dmy");
    return { dmy, mdy, hasTime: seconds > 0 };
  }

  const words = bareWords(
    date.replace(/(\d)(?:st|nd|rd|th|er)\b/, "$1").replace(/(\d)([a-z])|([a-z])(\d)/g, "$1$3 $2$4"),
  );
  const named = /^(?:[a-z]+ )?(?:(\d{1,4}) (?:de |of )?([a-z]+)|([a-z]+) (\d{1,2})) (?:de )?(\d{1,4})$/.exec(words);
  if (!named) return null;
  const month = MONTHS.findIndex((pattern) => pattern.test(named[2] ?? named[3])) + 1;
  const [first, last] = [named[1] ?? named[4], named[5]];
  const [year, day] = first.length === 4 ? [first, last] : [last, first];
  return month === 0 ? null : plain(dateValue(year, month, Number(day), seconds));
}

/** Under a header that promises dates, 38047 is a spreadsheet's count of days, and 20040301 and 03/2004 are dates too. */
function parseDateNumber(cell: string): TypedDate | null {
  if (/^\d{8}$/.test(cell)) return parseDate(cell.replace(/(....)(..)/, "$1-$2-"));
  const month = /^(\d\d?)[-/.](\d{4})$/.exec(cell);
  if (month) return parseDate(`${month[2]}-${month[1]}-01`);
  if (!/^[1-6]\d{4}(?:[.,]\d+)?$/.test(cell)) return null;
  const days = Number(cell.replace(",", "."));
  const value = yearAt(serialTime(days));
  return { dmy: value, mdy: value, hasTime: !Number.isInteger(days) };
}

export interface DateHints {
  /** The user's word, which settles every ambiguous cell. */
  order?: DateOrder;
  /** What the rest of the roster shows. */
  elsewhere: () => DateOrder | undefined;
  headerSaysDate: boolean;
}

/** Reads a column's dates. `raw` holds the cells that a sheet has typed as dates. */
export function readDates(cells: string[], raw: (string | null)[] | undefined, hints: DateHints): ColumnValues {
  const parse = remembering((cell) => parseDate(cell) ?? (hints.headerSaysDate ? parseDateNumber(cell) : null));
  const typed = cells.map((cell, student) => parse(raw?.[student] ?? cell));
  const shown = typed.map((date) => date?.shows).filter(Boolean);
  const notes: string[] = [];
  let order = hints.order ?? commonest(shown);
  const unclear = typed.findIndex((date) => date !== null && date.dmy !== date.mdy);
  if (unclear >= 0 && !hints.order && new Set(shown).size !== 1) {
    order ??= hints.elsewhere() ?? likelierOrder(typed.filter((date) => date !== null));
    const { dmy, mdy } = typed[unclear] as TypedDate;
    const [taken, other] = order === "dmy" ? [dmy, mdy] : [mdy, dmy];
    notes.push(
      `${quoted(cells[unclear])} is ambiguous, and was read as ${dayText(taken)}, ${order === "dmy" ? "day" : "month"} first. ` +
        `If it means ${dayText(other)}, set the date order.`,
    );
  }
  return { values: typed.map((date) => date?.[order ?? "dmy"] ?? null), notes };
}

/** Responses to a form come in order and close together. Other dates give no sign, and most countries put the day first. */
function likelierOrder(dates: TypedDate[]): DateOrder {
  if (!dates.some(({ hasTime }) => hasTime)) return "dmy";
  const travel = (order: DateOrder): number =>
    dates.reduce((sum, date, i) => sum + Math.abs(date[order] - dates[Math.max(i - 1, 0)][order]), 0);
  return travel("mdy") < travel("dmy") ? "mdy" : "dmy";
}

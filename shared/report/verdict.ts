// A result in plain words. Every claim comes from a recount, or from a proof that still applies.
import { counted, listInWords } from "../roster/text.ts";
import {
  type Balance,
  balanceOf,
  byCategory,
  countMisses,
  fairInWords,
  histogramOf,
  type Means,
  roundMean,
  type Topic,
} from "./balance.ts";
import { priorityExcessOf } from "./finding.ts";
import type { Result } from "./result.ts";
import { listsOf, type Repeats, repeatsOf, subjectOf, type VerdictList } from "./verdict-lists.ts";

/** The solver's statuses, and two that only an edit by hand can bring. */
export type Standing = "perfect" | "optimal" | "best-found" | "edited" | "broken";

export interface Verdict {
  standing: Standing;
  tone: "good" | "caution" | "bad";
  headline: string;
  /** Whole sentences. The first gives the number of students and groups. */
  details: string[];
  lists: VerdictList[];
}

const MOST_CATEGORIES_NAMED = 4;

/** Negative if the grouping is now better than the search left it, on the aims in their order. */
function sinceSearch({ encoding, tally, finding }: Result): number {
  const priority = priorityExcessOf(encoding.problem, tally) - finding.priorityExcess;
  return tally.repeats - finding.repeats || priority || tally.excess - finding.excess;
}

/** Whether the search's bounds speak of this grouping: the same problem, with its rules kept. */
function proofApplies({ edited, finding, tally }: Result): boolean {
  return edited === "nothing" || (edited === "groups" && !finding.changes && tally.evenSizes && !tally.broken.length);
}

function standingOf(result: Result): Standing {
  const { tally, finding, edited } = result;
  if (tally.broken.length > 0) return "broken";
  if (edited === "nothing") return finding.status;
  if (tally.excess === 0 && tally.repeats === 0 && tally.evenSizes) return "perfect";
  return proofApplies(result) && finding.status === "optimal" && sinceSearch(result) === 0 ? "optimal" : "edited";
}

function hasMeetings({ encoding, rounds }: Result): boolean {
  return rounds.length + encoding.history.length > 1;
}

function hasRules({ encoding: { problem } }: Result): boolean {
  return [problem.together, problem.apart, problem.notAlone, problem.pins].some((rules) => rules?.length);
}

function headlineOf(result: Result, standing: Standing, misses: number): string {
  const { encoding, tally, finding } = result;
  if (standing === "broken") {
    const times = tally.broken.length;
    return `These groups break ${times === 1 ? "a rule" : `the rules in ${times} places`}.`;
  }
  if (standing === "perfect") {
    if (encoding.attributes.length === 0)
      return hasMeetings(result) ? "Perfect: nobody meets twice." : "The groups are made; no attribute was balanced.";
    const even = "Perfect: every category is spread as evenly as arithmetic allows";
    return hasMeetings(result) ? `${even}, and nobody meets twice.` : `${even}.`;
  }
  if (standing === "optimal") {
    const among = finding.changes ? "such update" : hasRules(result) ? "grouping that keeps the rules" : "grouping";
    return `The best possible: it is proved that no ${among} does better.`;
  }
  if (standing === "best-found") return "The best found: the search ended before it could prove that none is better.";
  const faults = [
    ...(tally.evenSizes ? [] : ["the group sizes are uneven"]),
    ...(misses > 0 ? [missesInWords(misses)] : []),
    ...(tally.repeats > 0 ? [`teammates meet again ${tally.repeats === 1 ? "once" : `${tally.repeats} times`}`] : []),
  ];
  return `Edited by hand: ${listInWords(faults)}.`;
}

function missesInWords(misses: number): string {
  return misses === 1 ? "1 count is outside its fair range" : `${misses} counts are outside their fair range`;
}

function sizeLines({ encoding, rounds, tally, finding, edited }: Result): string[] {
  const { students, groups } = encoding.problem;
  const sizes = new Set<number>();
  for (const round of rounds) {
    const ofGroup = new Array<number>(groups).fill(0);
    for (const group of round) ofGroup[group]++;
    for (const size of ofGroup) sizes.add(size);
  }
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const size = least === most ? least : `${least} ${most - least === 1 ? "or" : "to"} ${most}`;
  const within = encoding.sections ? `, never mixing ${encoding.sections.name}` : "";
  const over = rounds.length > 1 ? `, for ${rounds.length} rounds` : "";
  const lines = [`${counted(students, "student")} in ${counted(groups, "group")} of ${size}${within}${over}.`];
  if (!tally.evenSizes)
    lines.push(
      finding.changes && edited === "nothing"
        ? "Group sizes differ by more than one, because students kept their groups. Allow more moves to even them."
        : "Group sizes differ by more than one.",
    );
  return lines;
}

function changeLines(result: Result): string[] {
  const { edited, finding, tally } = result;
  if (edited === "roster")
    return ["Students or their details were changed on this sheet, so everything has been counted afresh."];
  if (edited === "groups") {
    if (!tally.evenSizes || tally.broken.length > 0) return ["Students were moved by hand."];
    const comparison = ["better than", "as good as", "not as good as"][Math.sign(sinceSearch(result)) + 1];
    return [`Students were moved by hand. The groups are now ${comparison} those that GroupUp made.`];
  }
  if (!finding.changes) return [];
  const { joiners, leavers, moves } = finding.changes;
  const moved = new Set(moves.map(({ student }) => student)).size;
  return [`Updated: ${joiners.length} joined, ${leavers.length} left, and ${moved || "nobody else"} moved.`];
}

function attributeLine(topic: Topic, priority: boolean, sections: number): string {
  const name = priority ? `${topic.name} (priority)` : topic.name;
  const misses = countMisses(topic.spreads);
  if (misses > 0) return `${name}: ${missesInWords(misses)}.`;
  if (sections > 1) return `${name}: every group has its fair share of its section.`;
  const categories = topic.spreads.filter(({ kind }) => kind === "category");
  if (categories.length > MOST_CATEGORIES_NAMED)
    return `${name}: every group has its fair share of all ${categories.length} categories.`;
  const shares = categories.map((spread) => `${fairInWords(spread)} ${subjectOf(spread)}`);
  return `${name}: every group has ${listInWords(shares)}.`;
}

function notAloneLines(topic: Topic): string[] {
  if (countMisses(topic.spreads) > 0) return [];
  const [spreads] = byCategory(topic);
  const counts = spreads.flatMap((spread) => [...histogramOf(spread).keys()]);
  const some = [...new Set(counts)].sort((a, b) => a - b).join(" or ");
  return [`${topic.name}: nobody is alone; every group has ${some} ${subjectOf(spreads[0])}.`];
}

function meanLine({ name, overall, ofGroups }: Means): string {
  const means = ofGroups.flat().filter((mean) => mean !== null);
  if (means.length === 0) return `${name}: no student has a value to average.`;
  const least = roundMean(means.reduce((a, b) => Math.min(a, b)));
  const most = roundMean(means.reduce((a, b) => Math.max(a, b)));
  if (least === most) return `${name}: every group's mean is ${least}.`;
  const whole = overall.length === 1 && overall[0] !== null ? `; the class mean is ${roundMean(overall[0])}` : "";
  return `${name}: group means run from ${least} to ${most}${whole}.`;
}

function repeatLines(result: Result, standing: Standing, { pairs, worst }: Repeats): string[] {
  const { tally, finding, encoding } = result;
  const counting = encoding.history.length ? `, counting ${listInWords(encoding.history.map((n) => `"${n}"`))}` : "";
  if (tally.repeats === 0)
    return hasMeetings(result) && (standing !== "perfect" || counting)
      ? [`No two students meet twice${counting}.`]
      : [];
  const times = tally.repeats === pairs ? "" : ` (${counted(tally.repeats, "repeat")} in all)`;
  const line =
    `${counted(pairs, "pair")} of students ${pairs === 1 ? "meets" : "meet"} again${times}${counting}; ` +
    `no student has more than ${counted(worst, "repeat")}.`;
  const bound = finding.repeatsLowerBound;
  if (standing === "optimal" || (proofApplies(result) && bound >= tally.repeats))
    return [`${line} Fewer repeats are impossible.`];
  return [proofApplies(result) && bound > 0 ? `${line} At least ${bound} cannot be avoided.` : line];
}

function reasonLines(result: Result, standing: Standing): string[] {
  const { tally, finding } = result;
  if (!proofApplies(result) || standing === "perfect") return [];
  const { conflict, remedy, lowerBound } = finding;
  const lines: string[] = [];
  const limits = finding.changes ? " while students keep their groups" : hasRules(result) ? " under these rules" : "";
  if (conflict?.length) {
    const how = ["", "both ", "all "][Math.min(conflict.length, 3) - 1];
    lines.push(`Why it is not perfect: ${listInWords(conflict, Infinity)} cannot ${how}be spread evenly${limits}.`);
  }
  if (tally.excess > 0 && (standing !== "optimal" || remedy?.excess)) {
    const score = `The imbalance is ${tally.excess} (a count that is off by one adds 1, by two 3, by three 6)`;
    lines.push(
      standing === "optimal"
        ? `${score}.`
        : `${score}; ${lowerBound > 0 ? `it is proved that it cannot go below ${lowerBound}` : "0 has not been ruled out"}.`,
    );
  }
  if (remedy) {
    const change = remedy.kind === "groups" ? `With ${counted(remedy.groups, "group")}` : `Without ${remedy.attribute}`;
    const gain = remedy.excess === 0 ? "every count is in its fair range" : `the imbalance is ${remedy.excess}`;
    lines.push(`What would help: ${change[0].toLowerCase()}${change.slice(1)}, ${gain}. This was checked.`);
  }
  if (standing === "best-found") lines.push("A more thorough search, or another try, may do better.");
  return lines;
}

export function verdictOf(result: Result, balance: Balance = balanceOf(result)): Verdict {
  const standing = standingOf(result);
  const repeats = repeatsOf(result);
  const misses = countMisses(balance.attributes.flatMap(({ spreads }) => spreads));
  const details = [
    ...sizeLines(result),
    ...changeLines(result),
    ...reasonLines(result, standing),
    ...repeatLines(result, standing, repeats),
    ...balance.attributes.map((topic, index) =>
      attributeLine(topic, result.encoding.attributes[index].priority, balance.sections.length),
    ),
    ...balance.notAlone.flatMap(notAloneLines),
    ...balance.means.map(meanLine),
    ...(hasRules(result) && standing !== "broken" ? ["Every rule is kept."] : []),
  ];
  const tone = standing === "broken" ? "bad" : standing === "perfect" || standing === "optimal" ? "good" : "caution";
  const lists = listsOf(result, balance, repeats);
  return { standing, tone, headline: headlineOf(result, standing, misses), details, lists };
}

/** The verdict for a terminal. */
export function verdictText({ headline, details, lists }: Verdict): string {
  const listed = lists.flatMap(({ title, items }) => [`${title}:`, ...items.map((item) => `  ${item}`)]);
  return [headline, ...details, ...listed].join("\n");
}

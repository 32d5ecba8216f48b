// One chart for each attribute, with the figures that it draws beside or under it.
import { type Balance, byCategory, countIn, type Spread, type Topic } from "./balance.ts";
import { countsIn, pooledHistogram } from "./balance-table.ts";
import { type Cell, type Chart, ROW_HEIGHT } from "./layout.ts";
import { PAGE_COLUMNS, PAGE_WIDTH, type Page, UNIT } from "./page.ts";
import type { Result } from "./result.ts";

/** Okabe and Ito's colours, which stay apart for colour-blind readers, and two more. */
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#332288", "#882255"];
const OTHERS_COLOUR = "#bdc1c6";

const MOST_BARS = 60;
const MOST_BARS_BESIDE = 24;
const MOST_SERIES_BESIDE = 4;
const CHART_ROWS = 15;

interface Plot extends Pick<Chart, "title" | "stacked" | "colours" | "xTitle" | "yTitle"> {
  table: Cell[][];
}

const totalOf = (spreads: Spread[]): number => spreads.reduce((sum, { total }) => sum + total, 0);

/** The largest categories, as many as can be told apart, in their own order; and whether that is all of them. */
function seriesOf(topic: Topic, most: number): { series: Spread[][]; complete: boolean } {
  const categories = byCategory(topic).filter(([{ kind }]) => kind !== "sparse");
  const largest = new Set([...categories].sort((a, b) => totalOf(b) - totalOf(a)).slice(0, most));
  return { series: categories.filter((spreads) => largest.has(spreads)), complete: categories.length <= most };
}

function byGroup(topic: Topic, { encoding, rounds }: Result, sizes: Topic): Plot {
  const { series, complete } = seriesOf(topic, COLOURS.length);
  const others = !complete || series[0][0].kind === "not-alone";
  const sum = (spreads: Spread[], round: number, group: number): number =>
    spreads.reduce((total, spread) => total + countIn(spread, round, group), 0);
  const bars = [...rounds.keys()].flatMap((round) =>
    encoding.groupNames.map((name, group): Cell[] => {
      const counts = series.map((spreads) => sum(spreads, round, group));
      const rest = counts.reduce((left, count) => left - count, sum(sizes.spreads, round, group));
      return [rounds.length > 1 ? `Round ${round + 1}, ${name}` : name, ...counts, ...(others ? [rest] : [])];
    }),
  );
  return {
    title: `${topic.name} in each group`,
    stacked: true,
    colours: [...COLOURS.slice(0, series.length), ...(others ? [OTHERS_COLOUR] : [])],
    xTitle: "",
    yTitle: "Students",
    table: [[topic.name, ...series.map(([{ label }]) => label), ...(others ? ["All others"] : [])], ...bars],
  };
}

function byCount(topic: Topic, { encoding }: Result): Plot {
  const { series, complete } = seriesOf(topic, COLOURS.length);
  const histograms = series.map((spreads) => pooledHistogram(spreads, encoding.problem.groups));
  const bars = countsIn(histograms).map((count): Cell[] => {
    return [`Groups with ${count}`, ...histograms.map((histogram) => histogram.get(count) ?? 0)];
  });
  const part = complete ? "" : ` (the ${series.length} largest categories)`;
  return {
    title: `${topic.name}: how many groups have each count${part}`,
    stacked: false,
    colours: COLOURS.slice(0, series.length),
    xTitle: "Students of the category in one group",
    yTitle: "Groups",
    table: [[topic.name, ...series.map(([{ label }]) => label)], ...bars],
  };
}

function addPlot(page: Page, { table, ...look }: Plot): void {
  const [header, ...bars] = table;
  const beside = header.length <= MOST_SERIES_BESIDE + 1 && bars.length <= MOST_BARS_BESIDE;
  const top = page.next;
  if (!beside) page.skip(CHART_ROWS);
  const first = page.add(header, "subheader", "wrapped");
  for (const bar of bars) page.add(bar, "body", "wrapped");
  page.style([first, 1, table.length, header.length - 1], "centred");
  page.skip(Math.max(0, top + CHART_ROWS - page.next));
  // Charts beside their figures all start in one column, and stop short of their last row's edge.
  const column = beside ? MOST_SERIES_BESIDE + 1 : 0;
  const width = (beside ? (PAGE_COLUMNS - column) * UNIT : PAGE_WIDTH) - 4;
  const height = CHART_ROWS * ROW_HEIGHT - 8;
  page.charts.push({ ...look, data: [first, 0, table.length, header.length], row: top, column, width, height });
}

export function addCharts(page: Page, result: Result, balance: Balance): void {
  const topics = [...balance.attributes, ...balance.notAlone];
  if (topics.length === 0) return;
  const few = result.encoding.problem.groups * result.rounds.length <= MOST_BARS;
  page.heading("Charts");
  topics.forEach((topic, index) => {
    if (index > 0) page.skip();
    addPlot(page, few ? byGroup(topic, result, balance.sizes) : byCount(topic, result));
  });
}

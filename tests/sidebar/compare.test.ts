import { expect, test } from "vitest";
import { isAsGood, teamsStamp } from "../../addon/sidebar/solving/compare.ts";
import { balancing, count, given } from "../report/pipeline.ts";

const HEADER = ["Name", "Gender", "Mark"];
const ROWS = [
  ["Ada Lind", "F", 10],
  ["Bea Marsh", "F", 90],
  ["Cal Novak", "M", 12],
  ["Dev Ortiz", "M", 88],
];
const CHOICES = { groups: count(2), attributes: balancing("Gender") };
const grouped = (groups, more = {}, rows = ROWS) => given([HEADER, ...rows], { ...CHOICES, ...more }, [groups]);

test("the same teammates are the same grouping, however groups and rows are ordered", () => {
  const stamp = teamsStamp(grouped([0, 1, 0, 1]));
  expect(teamsStamp(grouped([1, 0, 1, 0]))).toBe(stamp);
  expect(teamsStamp(grouped([0, 1, 1, 0], {}, [ROWS[0], ROWS[1], ROWS[3], ROWS[2]]))).toBe(stamp);
  expect(teamsStamp(grouped([0, 1, 1, 0]))).not.toBe(stamp);
});

test("another grouping is as good unless it is less even", () => {
  const [even, alsoEven, uneven] = [grouped([0, 1, 0, 1]), grouped([0, 1, 1, 0]), grouped([0, 0, 1, 1])];
  expect(isAsGood(alsoEven, even)).toBe(true);
  expect(isAsGood(even, uneven)).toBe(true);
  expect(isAsGood(uneven, even)).toBe(false);
});

test("where means were asked for, they count once balance is equal", () => {
  const means = { means: ["Mark"] };
  const [far, close] = [grouped([0, 1, 0, 1], means), grouped([0, 1, 1, 0], means)];
  expect(isAsGood(close, far)).toBe(true);
  expect(isAsGood(far, close)).toBe(false);
});

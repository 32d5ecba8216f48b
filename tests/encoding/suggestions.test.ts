import { describe, expect, test } from "vitest";
import { suggestChoices } from "../../shared/encoding/suggest.ts";
import { summariseColumn } from "../../shared/encoding/summary.ts";
import { readRoster } from "../../shared/roster/read.ts";
import { rosterWith } from "../roster/typed.ts";
import { encodingOf, NAMES } from "./encoded.ts";

/** Thirty invented cells. */
const each = (cellOf) => Array.from({ length: 30 }, (_, at) => cellOf(at));
const cycle = (...values) => each((at) => values[at % values.length]);
const suggestedIn = (roster) => suggestChoices(roster).attributes.map(({ column }) => column);

describe("suggested attributes", () => {
  test("one for each usual topic, and the overall mark before any other", () => {
    const roster = rosterWith({
      "Favourite colour": cycle("red", "blue"),
      Quiz: each((at) => at),
      Gender: cycle("F", "M"),
      Nationality: cycle("Peru", "Mali", "Nepal"),
      "Final mark": each((at) => 40 + at),
      "Date of birth": each((at) => `2004-01-${at + 1}`),
    });
    expect(suggestedIn(roster)).toEqual(["Gender", "Nationality", "Final mark", "Date of birth"]);
  });

  // Most of these have few values, so only what they are keeps them out.
  test.each([
    ["First name", cycle("Ana", "Bo", "Cy")],
    ["Surname", cycle("Ruiz", "Chen")],
    ["Address", cycle("1 Mill Lane", "2 High Street")],
    ["Postcode", cycle("AB1", "AB2")],
    ["Contact", cycle("a@example.org", "b@example.org")],
    ["Timestamp", each((at) => `2026-01-02 09:${10 + at}:00`)],
    ["Enrolled", cycle("2026-01-02", "2026-01-09")],
    ["Comments", cycle("fine", "late")],
    ["Why this course", each((at) => `I would like to learn about topic ${at} this year`)],
    ["Religion", cycle("one", "another")],
    ["Previous group", cycle(1, 2, 3)],
    ["Campus", cycle("North")],
    ["Hobby", each((at) => (at < 6 ? ["chess", "golf"][at % 2] : ""))],
  ])("never %s", (name, cells) => {
    const roster = rosterWith({ House: cycle("Oak", "Elm"), [name]: cells });
    expect(suggestedIn(roster)).toEqual(["House"]);
  });

  test("are found without a header", () => {
    const text = NAMES.map((name, at) => [name, at % 2 ? "M" : "F"]);
    expect(suggestedIn(readRoster({ text }))).toEqual(["Column B"]);
  });

  test.each([
    [1, 1],
    [2, 2],
    [6, 3],
    [30, 4],
    [140, 5],
  ])("%i students start in groups of %i", (students, value) => {
    const roster = rosterWith({ Gender: Array(students).fill("F") });
    expect(suggestChoices(roster).groups).toEqual({ by: "size", value });
  });
});

describe("suggested spellings", () => {
  const rosterOf = (usual, rare) => rosterWith({ Kind: [usual, usual, usual, rare, "Other"] });
  const similar = (usual, rare) => summariseColumn(rosterOf(usual, rare), { column: "Kind" }).similar;

  test.each([
    ["Germany", "Germnay"],
    ["Engineering", "Enginering"],
    ["México", "Mexico"],
    ["USA", "U.S.A."],
    ["Female", "F"],
  ])("%s and %s are offered as a set", (usual, rare) => {
    expect(similar(usual, rare)).toEqual([{ name: usual, values: [usual, rare] }]);
  });

  test.each([
    ["Iran", "Iraq"],
    ["Zambia", "Gambia"],
    ["Austria", "Australia"],
    ["Female", "Male"],
    ["Lab A", "Lab B"],
    ["Set 10", "Set 11"],
    ["A", "A+"],
    ["C", "C#"],
  ])("%s and %s are not", (usual, rare) => {
    expect(similar(usual, rare)).toEqual([]);
  });

  test("are never applied unasked", () => {
    const { attributes, notes } = encodingOf(rosterOf("Germany", "Germnay"), { attributes: [{ column: "Kind" }] });
    expect(attributes[0].categories).toHaveLength(3);
    expect(notes).toEqual([expect.stringContaining('"Germany" and "Germnay" look alike, but count apart')]);
  });
});

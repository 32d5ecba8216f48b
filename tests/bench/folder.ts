import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readSheets } from "../../local/files/read-file.ts";
import { makeChoices } from "../../shared/choices.ts";
import { encode } from "../../shared/encoding/encode.ts";
import { readRoster } from "../../shared/roster/read.ts";

/** The cases of a folder that holds cases.json and rosters/<id>.csv, as docs/benchmarks.md describes. */
export function casesIn(folder) {
  return JSON.parse(readFileSync(join(folder, "cases.json"), "utf8")).map((spec) => {
    const { id, tier, groups, balance, rounds, mean, rules = {}, effort = "normal" } = spec;
    const columns = (rule) => ({ columns: rules[rule] ? [rules[rule]] : [] });
    const [column, value] = rules["not-alone"]?.split("=") ?? [];
    const choices = makeChoices({
      groups: { by: "count", value: groups },
      attributes: balance.map((name) => ({ column: name })),
      rounds,
      means: mean ? [mean] : [],
      together: columns("together"),
      apart: columns("apart"),
      pins: columns("pin"),
      history: columns("avoid"),
      notAlone: column ? [{ column, value }] : [],
      update: rules.update && columns("update"),
    });
    const [{ grid }] = readSheets(readFileSync(join(folder, "rosters", `${id}.csv`)));
    return { id, tier, effort, known: spec.known, problem: encode(readRoster(grid, {}), choices).problem };
  });
}

import { isDeepStrictEqual } from "node:util";
import { solve } from "../../shared/solver/solve.ts";
import { range } from "../solver/problems.ts";
import { localWorker } from "../support/worker.ts";
import { inWorkerd, median, quantile } from "./measure.ts";

const USERS = 20;
const SOLVES_EACH = 10;

/** Users solve at once against a new Worker with its rate limit on. An answer is correct if it is the one Node gives. */
export async function loadReport(cases) {
  const worker = await localWorker();
  const user = async (number) => {
    const token = await worker.issuer.token({ sub: `${number}` });
    const solves = [];
    for (const turn of range(SOLVES_EACH)) {
      const seed = number * SOLVES_EACH + turn;
      const one = cases[seed % cases.length];
      solves.push({ one, seed, ...(await inWorkerd(worker, one, { seed, token })) });
    }
    return solves;
  };
  const started = performance.now();
  const solves = (await Promise.all(range(USERS).map(user)).finally(() => worker.close())).flat();
  const seconds = (performance.now() - started) / 1000;
  const correct = solves.filter(({ one, seed, outcome }) =>
    isDeepStrictEqual(outcome, solve(one.problem, { seed, effort: one.effort })),
  );
  if (correct.length < solves.length) process.exitCode = 1;
  const times = solves.map(({ ms }) => ms);
  return (
    `Load: ${correct.length} of ${solves.length} solves correct, from ${USERS} users at once, in ${seconds.toFixed(1)} s. ` +
    `Latency: median ${median(times).toFixed(0)} ms, 95th percentile ${quantile(times, 0.95).toFixed(0)} ms, ` +
    `longest ${Math.max(...times).toFixed(0)} ms.`
  );
}

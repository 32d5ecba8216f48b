import type { Outcome } from "./outcome.ts";
import type { Problem, SolveOptions } from "./problem.ts";
import { runSlice } from "./slice.ts";

/** Runs every slice in turn. Problem, seed and effort fix the outcome. */
export function solve(problem: Problem, options: SolveOptions): Outcome {
  let reply = runSlice({ problem, options });
  while (reply.state) reply = runSlice({ problem, options, state: reply.state });
  return reply.outcome;
}

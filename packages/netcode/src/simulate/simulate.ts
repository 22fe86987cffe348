import type { Plan, Problem } from "@rateflow/model";
import { collectNotes, InputError, misspeltOptionNotes } from "@rateflow/model/notes";
import { type ProblemInput, sourceEntropy } from "@rateflow/proof";
import { type PlanArrays, sum, verifiedArrays } from "../plan/arrays.ts";
import { splitIntoPaths } from "./paths.ts";
import { runCode } from "./run-code.ts";
import type { RoutedSimulation, SimulateOptions, Simulation } from "./simulation.ts";

/** Runs a plan, after verifying it: as a network code if it is lossless, and as paths if it is CEO. */
export function simulate(problem: ProblemInput, plan: Plan, options: SimulateOptions = {}): Simulation {
  const { note, lines: warnings } = collectNotes(options.onNote);
  misspeltOptionNotes(options, [
    "blockLength",
    "margin",
    "field",
    "trials",
    "seed",
    "rank",
    "onNote",
  ]).forEach(note);
  return { ...run(problem, plan, options), ...(warnings.length > 0 && { warnings }) };
}

function run(input: ProblemInput, plan: Plan, options: SimulateOptions): Simulation {
  const { rank } = options;
  const { planned, objective } = verifiedArrays(input, plan, rank);
  // A rank function has no outcomes to draw, so its code is judged by ranks alone.
  if (rank) return runCode({ ...input, model: undefined }, planned, rank, objective, options);
  const problem = input as Problem;
  if (problem.model.kind !== "ceo")
    return runCode(problem, planned, sourceEntropy(problem), objective, options);
  const paths = splitIntoPaths(planned).map(({ source, links, rate }) => {
    const id = problem.sources[source];
    return { source: id, nodes: [id, ...links.map((link) => problem.links[link].to)], links, rate };
  });
  // Bits can follow their paths as they are only where nothing is lost and no transmission is shared.
  const { senders, delivery, flows } = planned;
  const plain = flows[0].every(
    (rate, link) => rate === 0 || (delivery[link] === 1 && senders.of[link] < senders.firstBroadcast),
  );
  return { kind: "routed", paths, ...(!plain && codeStreams(problem, planned, objective, options)) };
}

/** Runs a CEO plan's compressed streams as independent sources, each with its planned rate for an entropy. */
function codeStreams(
  problem: Problem,
  planned: PlanArrays,
  objective: number,
  options: SimulateOptions,
): Pick<RoutedSimulation, "code" | "skipped"> {
  const [rates] = planned.rates;
  const entropy = {
    size: rates.length,
    rank: (set: readonly number[]): number => sum(set.map((i) => rates[i])),
  };
  const order = [...rates.keys()];
  const schedules = [[[order, order.toReversed()]]];
  try {
    return { code: runCode(problem, { ...planned, schedules }, entropy, objective, options) };
  } catch (error) {
    // A plan that is too large still has its paths. A bad option stays an error.
    if (error instanceof InputError && error.note.code === "plan-too-large")
      return { skipped: error.message };
    throw error;
  }
}

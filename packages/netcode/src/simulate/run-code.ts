import { seededRandom } from "@rateflow/graph";
import { InputError, option } from "@rateflow/model/notes";
import type { RankOracle } from "@rateflow/polymatroid";
import { objectiveOf, type ProblemInput } from "@rateflow/proof";
import type { PlanArrays } from "../plan/arrays.ts";
import { JointAlphabet } from "./alphabet.ts";
import { confidenceInterval } from "./end-to-end.ts";
import { runLossy } from "./erasures.ts";
import { prepare } from "./prepare.ts";
import { receivedRanks, suffices } from "./ranks.ts";
import type { CodedSimulation, SimulateOptions } from "./simulation.ts";
import { trafficOf } from "./traffic.ts";

/** `entropy` says what each set of sources must get across. */
export function runCode(
  problem: ProblemInput,
  planned: PlanArrays,
  entropy: RankOracle,
  objective: number,
  options: SimulateOptions,
): CodedSimulation {
  const { margin = 0.1, field = 256, seed = 1, trials = 200, blockLength: asked } = options;
  const demand = (name: string, holds: boolean, expected: string): void => {
    if (!holds) throw new InputError(option(name), `expected ${expected}`);
  };
  demand("margin", margin > -1 && margin < Infinity, "a number above -1");
  demand("field", field === 2 || field === 256, "2 or 256");
  demand("seed", Number.isSafeInteger(seed), "a whole number");
  demand("trials", Number.isSafeInteger(trials) && trials >= 0, "a whole number of at least 0");
  demand(
    "blockLength",
    asked === undefined || (Number.isSafeInteger(asked) && asked >= 1),
    "a whole number of at least 1",
  );

  const alphabet =
    problem.model?.kind === "discrete" && trials > 0 ? new JointAlphabet(problem.model) : undefined;
  const { blockLength, code, random, endToEnd, lossy, skipped } = prepare(planned, alphabet, asked, {
    margin,
    field,
    seed,
    trials,
  });
  const { perSender, perSource, extra } = code.timetable;
  const rateOf = (symbols: number): number => (symbols * code.field.bits) / blockLength;
  const load = { sent: Float64Array.from(perSender, rateOf), encoded: Float64Array.from(perSource, rateOf) };
  // The data have a stream of their own, so that runs with different codes see the same blocks.
  const data = seededRandom(-seed - 1);
  const losses = lossy && runLossy(code, blockLength, lossy, entropy, { code: random, data });
  const errors = lossy?.decoding ? losses?.errors : endToEnd?.countErrors(trials, data);

  const terminals = receivedRanks(code, entropy, blockLength).map((sets, k) => {
    const ranks = sets.map((set) => ({ ...set, sources: set.sources.map((i) => problem.sources[i]) }));
    return {
      terminal: problem.terminals[k],
      ranksSuffice: suffices(sets),
      ...(losses && { shortBlocks: losses.short[k] }),
      ...(errors && {
        decoding: {
          trials,
          errors: errors[k],
          errorRate: errors[k] / trials,
          interval: confidenceInterval(errors[k], trials),
          ...(losses && { abandoned: losses.abandoned[k] }),
        },
      }),
      ranks,
    };
  });
  return {
    kind: "coded",
    blockLength,
    margin,
    field,
    seed,
    objective: {
      planned: objective,
      withMargin: objective * (1 + margin),
      rounded: objectiveOf(planned, load),
    },
    extraSymbols: extra,
    ...(skipped && { skipped }),
    ...(losses && { erasures: { blocks: lossy.blocks, offered: losses.offered, lost: losses.lost } }),
    terminals,
    ...trafficOf(problem, planned, perSender, load),
  };
}

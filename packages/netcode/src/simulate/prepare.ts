import { seededRandom } from "@rateflow/graph";
import { InputError, option } from "@rateflow/model/notes";
import { Field } from "../algebra/field.ts";
import { type PlanArrays, sum } from "../plan/arrays.ts";
import { countOperations } from "../plan/operation-count.ts";
import { makeTimetable } from "../plan/timetable.ts";
import type { JointAlphabet } from "./alphabet.ts";
import { EndToEnd } from "./end-to-end.ts";
import type { LossyRun } from "./erasures.ts";
import { NetworkCode } from "./network-code.ts";
import type { SimulateOptions } from "./simulation.ts";

/**
 * Budgets in field operations, at several hundred million a second: seconds for a default, and a minute for any run.
 */
const DEFAULT_BUDGET = 1e9;
const MAX_BUDGET = 3e10;

/** The budget for `USUAL_TRIALS` lossy blocks that are not decoded. Each repeats the rank check, so it is larger. */
const RANK_CHECK_BUDGET = 3 * DEFAULT_BUDGET;

/**
 * A trial's overhead, as the field operations that take as long: per decoding, per bit received, and per outcome that
 * sampling scans. Without them, millions of trials of short blocks would seem free.
 */
const PER_DECODING = 1500;
const PER_BIT = 50;
const PER_OUTCOME = 2;

/** The default number of trials, which the budgets are meant for. Asking for more raises them in proportion. */
const USUAL_TRIALS = 200;

/** The decoder's table of surprisals has an entry for every word of a sample: 8 MB at this width. */
const MAX_BITS_PER_SAMPLE = 20;

/** Elimination over a block's bits is cubic: about 10^10 operations at this length. */
const MAX_BITS_PER_BLOCK = 2048;

/** The Gray code counts in a signed 32-bit integer. */
const MAX_CANDIDATES = 2 ** 30;

export interface Prepared {
  readonly blockLength: number;
  readonly code: NetworkCode;
  /** The stream that drew the code, for drawing more. */
  readonly random: () => number;
  /** Where nothing is lost, one code serves all blocks. */
  readonly endToEnd?: EndToEnd;
  readonly lossy?: LossyRun;
  readonly skipped?: string;
}

type Settings = Required<Omit<SimulateOptions, "blockLength" | "rank" | "onNote">>;

/** Draws the code. A block length that was asked for and would take too long is refused; a default shrinks. */
export function prepare(
  planned: PlanArrays,
  alphabet: JointAlphabet | undefined,
  asked: number | undefined,
  settings: Settings,
): Prepared {
  if (asked !== undefined) {
    const prepared = attempt(planned, alphabet, asked, settings, MAX_BUDGET);
    if (typeof prepared === "string") throw new InputError(option("blockLength"), prepared, "run-too-long");
    return prepared;
  }
  let reason = "";
  const lengths = alphabet ? [64, 32, 16, 8, 4] : [64, 32, 16, 8, 4, 2, 1];
  const lastResort = alphabet
    ? Math.min(MAX_BUDGET, DEFAULT_BUDGET * Math.max(1, settings.trials / USUAL_TRIALS))
    : MAX_BUDGET;
  for (const blockLength of lengths) {
    const budget = blockLength === lengths.at(-1) ? lastResort : DEFAULT_BUDGET;
    const prepared = attempt(planned, alphabet, blockLength, settings, budget);
    if (typeof prepared !== "string") return prepared;
    reason = prepared;
  }
  if (!alphabet)
    throw new InputError("", `this plan is too large to run as a code: ${reason}`, "plan-too-large");
  return { ...prepare(planned, undefined, undefined, settings), skipped: reason };
}

/** The code, or the reason why it would take more than `budget`. */
function attempt(
  planned: PlanArrays,
  alphabet: JointAlphabet | undefined,
  blockLength: number,
  settings: Settings,
  budget: number,
): Prepared | string {
  const field = new Field(settings.field);
  const scale = (blockLength * (1 + settings.margin)) / field.bits;
  const { perRankCheck: work, perBlock: sending, atTerminals, lossy } = countOperations(planned, scale);
  if (work > budget)
    return `blocks of ${blockLength} would take about ${work.toExponential(0)} field operations; use shorter blocks or GF(256)`;

  const instead = "use shorter blocks, a wider margin or fewer trials, or 0 trials to check the ranks alone";
  if (alphabet && (alphabet.bits > MAX_BITS_PER_SAMPLE || blockLength * alphabet.bits > MAX_BITS_PER_BLOCK)) {
    return `decoding takes at most ${MAX_BITS_PER_SAMPLE} bits per sample and ${MAX_BITS_PER_BLOCK} per block, not ${alphabet.bits} and ${blockLength * alphabet.bits}; ${instead}`;
  }
  const received = field.bits * atTerminals;
  const blockBits = blockLength * (alphabet?.bits ?? 0);
  // With losses, every trial has a code and decoders of its own.
  const rebuilding = lossy ? work + blockBits * (sending + PER_BIT * received + blockBits * received) : 0;
  const perTrial = alphabet
    ? rebuilding + sending + trialOverhead(planned, alphabet, blockLength, received)
    : 0;
  const beforeSearch = work + perTrial * settings.trials;
  if (beforeSearch > budget)
    return `${settings.trials} trials with blocks of ${blockLength} would take about ${beforeSearch.toExponential(0)} field operations; use fewer trials, or 0 to check the ranks alone`;

  const random = seededRandom(settings.seed);
  const code = new NetworkCode(planned, makeTimetable(planned, scale), field, random);
  if (!alphabet) {
    const allowed = Math.min(MAX_BUDGET, RANK_CHECK_BUDGET * Math.max(1, settings.trials / USUAL_TRIALS));
    const blocks = Math.max(1, Math.min(settings.trials, Math.floor(allowed / work)));
    return { blockLength, code, random, ...(lossy && { lossy: { blocks } }) };
  }
  const endToEnd = lossy ? undefined : new EndToEnd(code, alphabet, blockLength, random);
  // With erasures the coset varies from block to block, so its mean size is used. A larger one usually shows an error
  // early.
  const spare = blockBits - blockLength * sum(planned.rates[0]) * (1 + Math.max(0, settings.margin));
  const candidates = endToEnd
    ? Math.max(...endToEnd.decoders.map((decoder) => decoder.candidates))
    : 2 ** Math.max(0, Math.ceil(spare));
  const perBlock = candidates * blockLength + 2 * (blockLength * alphabet.bits) ** 2;
  if (
    candidates > MAX_CANDIDATES ||
    beforeSearch + perBlock * settings.trials * planned.terminals.length > budget
  ) {
    return `decoding blocks of ${blockLength} would weigh 2^${Math.log2(candidates)} candidates for each of ${settings.trials} trials; ${instead}`;
  }
  if (endToEnd) return { blockLength, code, random, endToEnd };
  const maxCandidates = Math.min(
    MAX_CANDIDATES,
    MAX_BUDGET / (settings.trials * planned.terminals.length * blockLength),
  );
  return {
    blockLength,
    code,
    random,
    lossy: { blocks: settings.trials, decoding: { alphabet, maxCandidates } },
  };
}

/** The work of sampling one block, and of handing the bits `received` to the decoders. */
function trialOverhead(
  planned: PlanArrays,
  alphabet: JointAlphabet,
  blockLength: number,
  received: number,
): number {
  const outcomes = alphabet.surprisals().filter(Number.isFinite).length;
  return PER_OUTCOME * outcomes * blockLength + PER_DECODING * planned.terminals.length + PER_BIT * received;
}

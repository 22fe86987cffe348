import { seededRandom } from "@rateflow/graph";
import { InputError } from "@rateflow/model";
import type { JointAlphabet } from "./alphabet.ts";
import { EndToEnd } from "./end-to-end.ts";
import { Field } from "./field.ts";
import { NetworkCode } from "./network-code.ts";
import { type Planned, sum } from "./planned.ts";
import type { SimulateOptions } from "./simulation.ts";
import { makeTimetable, roundRates } from "./timetable.ts";

/** Field operations, at several hundred million a second: what a default may take, and what any run may. */
const QUICK = 1e9;
const LONGEST = 3e10;

/** The decoder has a table with an entry for every word of a sample, and eliminates over a block's bits. */
const MOST_BITS_PER_SAMPLE = 20;
const MOST_BITS_PER_BLOCK = 2048;

export interface Prepared {
  readonly blockLength: number;
  readonly code: NetworkCode;
  readonly endToEnd?: EndToEnd;
  readonly skipped?: string;
}

type Settings = Required<Omit<SimulateOptions, "blockLength">>;

/** Draws the code. A block length that was asked for and would take too long is refused; a default shrinks. */
export function prepare(
  planned: Planned,
  alphabet: JointAlphabet | undefined,
  asked: number | undefined,
  settings: Settings,
): Prepared {
  if (asked !== undefined) {
    const prepared = attempt(planned, alphabet, asked, settings, LONGEST);
    if (typeof prepared === "string") throw new InputError("blockLength", prepared);
    return prepared;
  }
  let reason = "";
  for (const blockLength of alphabet ? [64, 32, 16, 8, 4] : [64, 32, 16, 8, 4, 2, 1]) {
    const prepared = attempt(planned, alphabet, blockLength, settings, blockLength > 1 ? QUICK : LONGEST);
    if (typeof prepared !== "string") return prepared;
    reason = prepared;
  }
  if (!alphabet) throw new InputError("", `this plan is too large to run as a code: ${reason}`);
  return { ...prepare(planned, undefined, undefined, settings), skipped: reason };
}

/** The code, or the reason why it would take more than `budget`. */
function attempt(
  planned: Planned,
  alphabet: JointAlphabet | undefined,
  blockLength: number,
  settings: Settings,
  budget: number,
): Prepared | string {
  const field = new Field(settings.field);
  const scale = (blockLength * (1 + settings.margin)) / field.bits;
  const { perSource, perLink } = roundRates(planned, scale);
  const held = new Float64Array(planned.graph.nodeCount);
  for (const [i, node] of planned.sources.entries()) held[node] = perSource[i];
  for (const [link, count] of perLink.entries()) held[planned.graph.to[link]] += count;
  const mixes = sum(perLink.map((count, link) => count * held[planned.graph.from[link]]));
  const work =
    mixes * (sum(perSource) + (alphabet ? settings.trials : 0)) +
    (planned.terminals.length * sum(perSource) ** 3) / 2;
  if (work > budget)
    return `blocks of ${blockLength} would take about ${work.toExponential(0)} field operations; use shorter blocks or GF(256)`;

  const instead = "use shorter blocks, a wider margin or fewer trials, or 0 trials to check the ranks alone";
  if (
    alphabet &&
    (alphabet.bits > MOST_BITS_PER_SAMPLE || blockLength * alphabet.bits > MOST_BITS_PER_BLOCK)
  ) {
    return `decoding takes at most ${MOST_BITS_PER_SAMPLE} bits per sample and ${MOST_BITS_PER_BLOCK} per block, not ${alphabet.bits} and ${blockLength * alphabet.bits}; ${instead}`;
  }
  const random = seededRandom(settings.seed);
  const code = new NetworkCode(planned, makeTimetable(planned, scale), field, random);
  if (!alphabet) return { blockLength, code };
  const endToEnd = new EndToEnd(code, alphabet, blockLength, random);
  const candidates = Math.max(...endToEnd.decoders.map((decoder) => decoder.candidates));
  const perBlock = candidates * blockLength + 2 * (blockLength * alphabet.bits) ** 2;
  if (candidates > 2 ** 30 || perBlock * settings.trials * planned.terminals.length > budget) {
    return `decoding blocks of ${blockLength} would weigh 2^${Math.log2(candidates)} candidates for each of ${settings.trials} trials; ${instead}`;
  }
  return { blockLength, code, endToEnd };
}

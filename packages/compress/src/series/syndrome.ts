import type { Tails } from "../code-parameters.ts";
import { studentLikelihood } from "../likelihood.ts";
import { decodeWithList } from "../list-decoder.ts";
import { polarShape, scrambleAll, transform } from "../polar.ts";
import { SHORTENED, UNSENT } from "../received.ts";

/**
 * How a syndrome's bits are shared among the bit planes. Row p gives, for each of 7 rising levels of noise, the share of
 * plane p's bits that is sent, in 255ths. Before the first level none are, and after the last all.
 */
export type Allocation = readonly (readonly number[])[];

/** The number of syndrome lengths for which the bit planes' shares are trained. */
export const ALLOCATION_LEVELS = 7;

/** The steps from one level to the next. */
const STEPS = 32;

/** The decoder's side information: a Student-t distribution for each residual. */
export interface StudentGuess {
  readonly mean: Float64Array;
  readonly deviation: Float64Array;
  readonly tails: Tails;
}

/**
 * For each place of the code, the residual that stands there. The code's order of reliability holds for errors that are
 * alike everywhere, so nights and storms are scattered: by a full-period linear congruential generator, skipping what is too large.
 */
function interleaver(count: number, size: number): Int32Array {
  const taken = new Int32Array(count);
  for (let at = 0, state = 0; at < count; ) {
    state = (Math.imul(state, 165) + 91) & (size - 1);
    const mixed = state ^ (state >> 3);
    if (mixed < count) taken[at++] = mixed;
  }
  return taken;
}

/** Calls `visit` for each of a syndrome's first `limit` bits, with its plane and its rank in that plane. */
function eachBit(
  allocation: Allocation,
  count: number,
  limit: number,
  visit: (plane: number, rank: number, at: number) => void,
): void {
  const given = new Int32Array(allocation.length);
  for (let step = 1, at = 0; step <= (ALLOCATION_LEVELS + 1) * STEPS && at < limit; step++) {
    const [level, along] = [Math.floor((step - 1) / STEPS), ((step - 1) % STEPS) + 1];
    allocation.forEach((shares, plane) => {
      const [from, to] = [shares[level - 1] ?? 0, shares[level] ?? 255];
      const due = Math.ceil((count * (from * STEPS + (to - from) * along)) / (255 * STEPS));
      while (given[plane] < due && at < limit) visit(plane, given[plane]++, at++);
    });
  }
}

/** Whether the residuals fit the allocation's planes, as numbers with a sign. */
export function fitsPlanes(residuals: ArrayLike<number>, { length: planes }: Allocation): boolean {
  const half = 1 << (planes - 1);
  for (let at = 0; at < residuals.length; at++)
    if (residuals[at] < -half || residuals[at] >= half) return false;
  return true;
}

/** The first `length` bytes of the residuals' polar syndrome. A longer one starts with the same bytes. */
export function syndromeOf(residuals: ArrayLike<number>, allocation: Allocation, length: number): Uint8Array {
  const { size, places, order } = polarShape(residuals.length);
  const words = new Int32Array(size);
  for (const [at, taken] of interleaver(residuals.length, size).entries())
    words[places[at]] = residuals[taken];
  transform(words, 0, size);
  scrambleAll(words, places);
  const bytes = new Uint8Array(length);
  eachBit(allocation, residuals.length, 8 * length, (plane, rank, at) => {
    bytes[at >> 3] |= ((words[order[rank]] >>> plane) & 1) << (at & 7);
  });
  return bytes;
}

/** The likeliest residuals that have this syndrome, the best first. Only a checksum tells whether one is right. */
export function candidatesFor(
  syndrome: Uint8Array,
  allocation: Allocation,
  guess: StudentGuess,
  listSize: number,
): Int32Array[] {
  const count = guess.mean.length;
  const shape = polarShape(count);
  const blank = new Uint8Array(shape.size).fill(SHORTENED);
  for (const place of shape.places) blank[place] = UNSENT;
  const planes = allocation.map(() => blank.slice());
  eachBit(allocation, count, 8 * syndrome.length, (plane, rank, at) => {
    planes[plane][shape.order[rank]] = (syndrome[at >> 3] >> (at & 7)) & 1;
  });
  const taken = interleaver(count, shape.size);
  const scattered = (values: Float64Array): Float64Array => values.map((_, at) => values[taken[at]]);
  const likelihood = studentLikelihood(scattered(guess.mean), scattered(guess.deviation), guess.tails);
  const unused = 32 - planes.length;
  return decodeWithList({ shape, planes }, likelihood, listSize).map((words) => {
    const residuals = new Int32Array(count);
    for (let at = 0; at < count; at++) residuals[taken[at]] = (words[at] << unused) >> unused;
    return residuals;
  });
}

/** For each plane, the bits that an ideal code would take for these residuals. */
export function planeCosts(
  residuals: ArrayLike<number>,
  planes: number,
  { mean, deviation, tails }: StudentGuess,
): Float64Array {
  const likelihood = studentLikelihood(mean, deviation, tails);
  const bits = new Float64Array(planes);
  for (let at = 0; at < residuals.length; at++) {
    const residual = residuals[at];
    for (let plane = 0; plane < planes; plane++) {
      const llr = likelihood.llr(at, plane, residual & ((1 << plane) - 1));
      bits[plane] += Math.log1p(Math.exp((residual >> plane) & 1 ? llr : -llr)) / Math.LN2;
    }
  }
  return bits;
}

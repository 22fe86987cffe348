import type { Likelihood } from "./likelihood.ts";
import { scramble } from "./polar.ts";
import { CERTAIN_LLR, type Received, SHORTENED, UNSENT } from "./received.ts";

const softplus = (x: number): number => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));

/**
 * Successive cancellation as the textbooks have it, with exact LLRs and one candidate: the fast decoder's reference.
 */
export function decodeNaively({ shape, planes }: Received, likelihood: Likelihood): Int32Array[] {
  const values = new Int32Array(shape.places.length);
  let state = 0;

  const decode = (llr: readonly number[], known: Uint8Array): number[] => {
    if (llr.length === 1) {
      if (known[0] === SHORTENED) return [0];
      const bit = known[0] === UNSENT ? Number(llr[0] < 0) : known[0] ^ (state & 1);
      state = scramble(state, bit);
      return [bit];
    }
    const half = llr.length / 2;
    const [first, second] = [llr.slice(0, half), llr.slice(half)];
    const sums = decode(
      first.map((a, at) => softplus(-a - second[at]) - softplus(a - second[at]) + a),
      known.subarray(0, half),
    );
    const seconds = decode(
      first.map((a, at) => second[at] + (sums[at] ? -a : a)),
      known.subarray(half),
    );
    return [...sums.map((sum, at) => sum ^ seconds[at]), ...seconds];
  };

  planes.forEach((known, plane) => {
    const llr = new Array<number>(shape.size).fill(CERTAIN_LLR);
    for (const [at, place] of shape.places.entries()) llr[place] = likelihood.llr(at, plane, values[at]);
    const bits = decode(llr, known);
    for (const [at, place] of shape.places.entries()) values[at] |= bits[place] << plane;
  });
  return [values];
}

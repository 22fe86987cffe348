import type { Agreement } from "./code-parameters.ts";

/**
 * Per kind of tails: the entropy of a bit plane in 65,536ths, given the planes below, as the deviation grows by
 * quarter octaves from 2^−7.5 to 2^1.5 of the plane's unit.
 */
const ENTROPIES: readonly (readonly number[])[] = [
  [
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 18, 211, 1250, 4514, 11409, 22188, 35287, 47812,
    57201, 62607, 64854, 65448, 65531, 65536, 65536, 65536, 65536, 65536, 65536,
  ],
  [
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 7, 28, 109, 376, 1141, 3005, 6817, 13341, 22668, 33815,
    44931, 54118, 60326, 63669, 65042, 65447, 65526, 65535, 65536, 65536, 65536, 65536,
  ],
  [
    0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 4, 10, 24, 54, 121, 267, 577, 1204, 2414, 4603, 8265, 13842, 21469,
    30714, 40532, 49564, 56672, 61381, 63948, 65063, 65432, 65520, 65534, 65536, 65536, 65536,
  ],
  [
    0, 0, 1, 1, 2, 3, 5, 8, 14, 23, 39, 64, 107, 177, 293, 482, 789, 1281, 2060, 3271, 5110, 7818, 11650,
    16809, 23337, 30996, 39214, 47165, 54004, 59157, 62500, 64328, 65148, 65440, 65519, 65534, 65536,
  ],
];

const KNOTS_PER_OCTAVE = 4;

/** The last result is cached, since blocks mostly share their length and parameters. */
let last = { key: "", order: new Uint8Array(0) };

/**
 * Rate allocation among bit planes: the plane of each of a stream's first `limit` bits. As the error's deviation
 * grows, each plane's conditional entropy grows. Bits are interleaved in that order, so every prefix is the right
 * allocation for some deviation.
 */
export function mergeOrder(
  count: number,
  planes: number,
  parameters: Required<Agreement>,
  limit: number,
): Uint8Array {
  const key = String([count, planes, parameters.tails, parameters.planeEntropies]);
  const length = Math.min(limit, count * planes);
  if (key !== last.key || last.order.length < length)
    last = { key, order: merge(count, planes, parameters, length) };
  return last.order.subarray(0, length);
}

function merge(
  count: number,
  planes: number,
  { tails, planeEntropies }: Required<Agreement>,
  wanted: number,
): Uint8Array<ArrayBuffer> {
  const entropies = ENTROPIES[tails];
  const knots = Int32Array.from(entropies, (entropy) => Math.ceil((count * entropy) / 65_536));
  const levelsPerKnot = Math.max(4, count >> 5);
  const starts: number[] = [];
  for (let plane = 0; plane < planes; plane++) {
    starts[plane] =
      plane < planeEntropies.length
        ? -levelOf(entropies, Math.round(65_536 * planeEntropies[plane]), levelsPerKnot)
        : (starts[plane - 1] ?? 0) + KNOTS_PER_OCTAVE * levelsPerKnot;
  }
  const order = new Uint8Array(wanted);
  const given = new Int32Array(planes);
  for (let level = Math.min(...starts), length = 0; length < order.length; level++) {
    for (let plane = 0; plane < planes; plane++) {
      const along = level - starts[plane];
      if (along < 0 || given[plane] === count) continue;
      const knot = (along / levelsPerKnot) | 0;
      const due =
        knot + 1 >= knots.length
          ? count
          : knots[knot] +
            ((((knots[knot + 1] - knots[knot]) * (along - knot * levelsPerKnot)) / levelsPerKnot) | 0);
      for (; given[plane] < due && length < order.length; given[plane]++) order[length++] = plane;
    }
  }
  return order;
}

/** Where the table reaches an entropy, in `levelsPerKnot` steps per knot. */
function levelOf(entropies: readonly number[], entropy: number, levelsPerKnot: number): number {
  const above = entropies.findIndex((value) => value >= entropy);
  if (above === 0) return 0;
  const [low, high] = [entropies[above - 1], entropies[above]];
  return (above - 1) * levelsPerKnot + Math.floor((levelsPerKnot * (entropy - low)) / (high - low));
}

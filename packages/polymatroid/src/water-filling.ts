/** What each sensor's quantizer does with the sensor's precision. */
export interface Allocation {
  /** The precision that it passes on. */
  readonly gain: Float64Array;
  /** The share that it withholds. It is kept too, since near 0 it cannot be recovered from `gain` by subtraction. */
  readonly withheld: Float64Array;
}

interface Sweep extends Allocation {
  readonly level: Float64Array;
  /** All that is gained, with what came before the sweep. */
  total: number;
}

/** Two sweeps have diverged once they differ by this share. Interpolating between them leaves an error of about its square. */
const DIVERGENCE_TOLERANCE = 1e-10;

/**
 * The CEO quantizers of least weighted rate, for sensors in rising order of weight whose precisions
 * exceed what is `needed`. Precisions are counted in units of the signal's own.
 *
 * This is a shooting method on the optimality conditions. The water level (the multiplier of precision) at the
 * cheapest sensor fixes the next one's, and so on in a sweep, and the total gain rises with it. But a sweep magnifies
 * rounding without limit. So it is run from the two adjacent doubles that enclose the answer. The sensors on which
 * both agree are settled, and the search starts afresh from the first on which they do not.
 */
export function fillWater(snr: Float64Array, weight: Float64Array, needed: number): Allocation {
  const size = snr.length;
  const emptySweep = (): Sweep => ({
    gain: new Float64Array(size),
    withheld: new Float64Array(size).fill(1),
    level: new Float64Array(size),
    total: 0,
  });
  const [settled, low, high] = [emptySweep(), emptySweep(), emptySweep()];

  const sweep = (first: number, start: number, record?: Sweep): number => {
    let gained = settled.total;
    for (let at = first, level = start; at < size; at++) {
      if (at > first) level -= (weight[at] - weight[at - 1]) / (1 + gained);
      if (!record && level <= 0) break;
      const withheld = level > 0 ? Math.min(1, weight[at] / snr[at] / level) : 1;
      gained += (1 - withheld) * snr[at];
      if (!record) continue;
      record.level[at] = level;
      record.withheld[at] = withheld;
      record.gain[at] = (1 - withheld) * snr[at];
    }
    return gained;
  };

  for (let first = 0; first < size && settled.total < needed; ) {
    const [below, above] = bracket((level) => sweep(first, level) - needed);
    low.total = sweep(first, below, low);
    high.total = sweep(first, above, high);
    const share = high.total > needed ? (needed - low.total) / (high.total - low.total) : 1;
    let gainDifference = 0;
    let at = first;
    for (; at < size; at++) {
      gainDifference += high.gain[at] - low.gain[at];
      const diverged =
        high.level[at] - low.level[at] > DIVERGENCE_TOLERANCE * high.level[at] ||
        gainDifference > DIVERGENCE_TOLERANCE * (1 + settled.total + low.gain[at]);
      if (at > first && high.gain[at] > 0 && diverged) break;
      settled.gain[at] = (1 - share) * low.gain[at] + share * high.gain[at];
      settled.withheld[at] = (1 - share) * low.withheld[at] + share * high.withheld[at];
      settled.total += settled.gain[at];
    }
    first = at;
  }
  return settled;
}

/**
 * The two neighbouring positive numbers between which a rising function reaches 0. Within a factor of 2 it takes the
 * Illinois method's secant steps, and bisects where three in a row have not halved the interval.
 */
function bracket(excess: (value: number) => number): [number, number] {
  let [low, high, deficit, surplus] = [1e-300, 1e300, 0, 0];
  for (let step = 0, side = 0, width = Infinity; ; step++) {
    let next = high > 2 * low ? Math.sqrt(low) * Math.sqrt(high) : (low + high) / 2;
    if (next === low || next === high) return [low, high];
    const stalled = step % 4 === 3 && high - low > width / 2;
    if (step % 4 === 0) width = high - low;
    const secant = low + (high - low) * (deficit / (deficit + surplus));
    if (high <= 2 * low && !stalled) {
      // A step that rounds to an end goes to its neighbour, where the search may end.
      const inside = Math.min(high * (1 - Number.EPSILON), Math.max(low * (1 + Number.EPSILON), secant));
      if (inside > low && inside < high) next = inside;
    }
    const found = excess(next);
    if (found >= 0) {
      if (side > 0) deficit /= 2;
      high = next;
      surplus = found;
    } else {
      if (side < 0) surplus /= 2;
      low = next;
      deficit = -found;
    }
    side = found >= 0 ? 1 : -1;
  }
}

/** A bound on the chance that any pair of a log of unrelated Gaussian sensors counts as significant. */
const FALSE_ALARM = 0.1;

/** A shrinkage target, and how many pairs of sensors it links. */
export interface Forest {
  readonly correlation: Float64Array;
  readonly pairs: number;
}

/**
 * The correlations of a Chow-Liu forest: the strongest significant pairs that close no cycle, each shrunk by its own
 * standard error. Other correlations are products along the forest's paths, so the matrix is positive definite, and is
 * the identity if no pair is significant. `rows` are in time order, with `NaN` for gaps.
 */
export function significantPairs(
  rows: readonly Float64Array[],
  pairwise: Float64Array,
  commonSamples: (i: number, j: number) => number,
): Forest {
  const size = rows[0].length;
  // In standard errors: the Gaussian tail bound, with Bonferroni's correction for the number of pairs.
  const threshold = Math.sqrt(2 * Math.log((size * (size - 1)) / FALSE_ALARM));
  const correlation = new Float64Array(size * size);
  const strongest = new Float64Array(size);
  const parents = new Int32Array(size).fill(-1);
  const outside = new Set(strongest.keys());
  const inside: number[] = [];
  let pairs = 0;
  // Prim's algorithm. Only the pairs that it picks are worth a pass over the samples.
  while (outside.size > 0) {
    const next = [...outside].reduce((best, each) => (strongest[each] > strongest[best] ? each : best));
    const parent = parents[next];
    const link = parent < 0 ? 0 : shrunkPair(rows, next, parent, threshold);
    // A link also claims a correlation with all that its parent is linked to, which the log may contradict.
    const contradicts = (other: number): boolean => {
      const claimed = fisherZ(link * correlation[parent * size + other]);
      const excess = Math.sign(claimed) * (claimed - fisherZ(pairwise[next * size + other]));
      return excess * Math.sqrt(Math.max(0, commonSamples(next, other) - 3)) > threshold;
    };
    if (link !== 0 && !inside.some(contradicts)) {
      pairs++;
      for (const other of inside) {
        correlation[next * size + other] = link * correlation[parent * size + other];
        correlation[other * size + next] = correlation[next * size + other];
      }
    }
    correlation[next * size + next] = 1;
    outside.delete(next);
    inside.push(next);
    for (const other of outside) {
      const strength = Math.abs(
        thresholded(pairwise[next * size + other], commonSamples(next, other), threshold),
      );
      if (strength > strongest[other]) [strongest[other], parents[other]] = [strength, next];
    }
  }
  return { correlation, pairs };
}

function fisherZ(correlation: number): number {
  return Math.atanh(Math.max(-1 + 1e-9, Math.min(1 - 1e-9, correlation)));
}

/** The adaptive lasso's rule on Fisher's z: 0 up to `threshold` standard errors, and ever less shrinkage beyond. */
function thresholded(correlation: number, samples: number, threshold: number): number {
  const z = fisherZ(correlation);
  const score = z * z * (samples - 3);
  return score > threshold ** 2 ? Math.tanh(z * (1 - (threshold ** 2 / score) ** 2)) : 0;
}

/** One pair's shrunk correlation. Neither one coincident spike nor two slow drifts make it significant. */
function shrunkPair(rows: readonly Float64Array[], i: number, j: number, threshold: number): number {
  const common = rows.filter((row) => !Number.isNaN(row[i] + row[j]));
  if (common.length < 5) return 0;
  const sizes = common.map((row) => Math.abs(row[i] * row[j]));
  const kept = common.toSpliced(sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b))), 1);
  const [x, y] = [i, j].map((sensor) => normalised(kept.map((row) => row[sensor])));
  const correlation = dot(x, y);
  // Two unrelated drifts often correlate, but not their innovations. What persistence those still have lowers the
  // effective sample size, by Bartlett's formula.
  const persistence = Math.max(autocorrelation(x), autocorrelation(y));
  const [u, v] = [x, y].map((values) =>
    normalised(values.slice(1).map((value, t) => value - persistence * values[t])),
  );
  const [filtered, rest] = [dot(u, v), autocorrelation(u) * autocorrelation(v)];
  if (filtered * correlation <= 0) return 0;
  const weaker = Math.abs(filtered) < Math.abs(correlation) ? filtered : correlation;
  return thresholded(weaker, (u.length * (1 - rest)) / (1 + rest), threshold);
}

/** At lag 1, between 0 and 1, with Kendall's correction of its bias in a short series. */
function autocorrelation(values: readonly number[]): number {
  const plain = dot(values.slice(1), values);
  return Math.max(0, Math.min(1, plain + (1 + 4 * plain) / values.length));
}

/** With a mean of 0 and a norm of 1, or all 0 if the values are equal. */
function normalised(values: readonly number[]): number[] {
  const mean = values.reduce((a, b) => a + b) / values.length;
  const centred = values.map((value) => value - mean);
  const norm = Math.sqrt(dot(centred, centred));
  return centred.map((value) => (norm > 1e-9 ? value / norm : 0));
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, t) => sum + value * b[t], 0);
}

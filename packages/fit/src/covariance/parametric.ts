/**
 * Fits the correlation function exp(−decay · distance^exponent) by least squares, and gives its root-mean-square
 * error. `undefined` unless the sensors are in two places at least.
 */
export function fitDecay(
  correlation: readonly Float64Array[],
  positions: readonly { x: number; y: number }[],
  exponent: number,
): { decay: number; error: number } | undefined {
  const pairs = (positions.length * (positions.length - 1)) / 2;
  const [distances, observed] = [new Float64Array(pairs), new Float64Array(pairs)];
  for (let i = 0, at = 0; i < positions.length; i++) {
    for (let j = 0; j < i; j++, at++) {
      distances[at] =
        Math.hypot(positions[i].x - positions[j].x, positions[i].y - positions[j].y) ** exponent;
      observed[at] = correlation[i][j];
    }
  }
  const typical = distances.reduce((a, b) => a + b, 0) / pairs;
  if (!(typical > 0)) return undefined;
  const squaredError = (logDecay: number): number => {
    const decay = Math.exp(logDecay) / typical;
    return distances.reduce(
      (sum, distance, at) => sum + (Math.exp(-decay * distance) - observed[at]) ** 2,
      0,
    );
  };
  // The error is flat far from its minimum, so the search is on ever finer grids, from decays of e^±12 times the
  // typical.
  let best = 0;
  for (let spacing = 3; spacing > 1e-6; spacing /= 4) {
    const grid = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((step) => best + step * spacing);
    const errors = grid.map(squaredError);
    best = grid[errors.indexOf(Math.min(...errors))];
  }
  return { decay: Math.exp(best) / typical, error: Math.sqrt(squaredError(best) / pairs) };
}

/**
 * The least share of a sensor's variance that is noise. A fit that leaves none (a Heywood case) would let one sensor
 * tell the signal exactly.
 */
const MIN_NOISE_SHARE = 1e-3;

/**
 * Factor analysis with one factor, by least squares on the correlations between different sensors. The signal has the
 * sensors' mean gain, and each noise is referred to that gain. `capped` lists the sensors whose noise was raised to
 * 0.1% of their variance. `undefined` unless two sensors at least share a signal.
 */
export function fitFactor(
  correlation: readonly Float64Array[],
  variances: readonly number[],
): { variance: number; noise: number[]; capped: number[] } | undefined {
  const size = variances.length;
  if (size < 2) return undefined;
  const strongest = correlation.map((row) => row.reduce((sum, value) => sum + value * value, 0));
  const loadings = Array.from(correlation[strongest.indexOf(Math.max(...strongest))]);
  // Two sensors cannot tell gain from noise, so their gains are taken as equal.
  const shared = Math.abs(correlation[0][1]) * Math.sqrt(variances[0] * variances[1]);
  if (size === 2) loadings.splice(0, 2, ...variances.map((variance) => Math.sqrt(shared / variance)));
  for (let sweep = 0, change = 1; size > 2 && sweep < 1000 && change > 1e-12; sweep++) {
    change = 0;
    loadings.forEach((old, i) => {
      const others = (term: (j: number) => number): number =>
        loadings.reduce((sum, loading, j) => (j === i ? sum : sum + loading * term(j)), 0);
      loadings[i] = Math.max(
        -1,
        Math.min(1, others((j) => correlation[i][j]) / others((j) => loadings[j]) || 0),
      );
      change = Math.max(change, Math.abs(loadings[i] - old));
    });
  }
  const communalities = loadings.map((loading) => Math.min(loading ** 2, 1 - MIN_NOISE_SHARE));
  if (communalities.filter((communality) => communality > 1e-6).length < 2) return undefined;
  const capped = [...communalities.keys()].filter((i) => communalities[i] < loadings[i] ** 2);
  const variance =
    (communalities.reduce((sum, communality, i) => sum + Math.sqrt(communality * variances[i]), 0) / size) **
    2;
  return {
    variance,
    capped,
    noise: communalities.map((communality) => (variance * (1 - communality)) / Math.max(communality, 1e-9)),
  };
}

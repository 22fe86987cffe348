import { InputError, info, listed, type NoteListener, option, phrase, warning } from "@rateflow/model/notes";

/** The decay whose exp(−decay · distance^exponent) is nearest to the correlations, by least squares. */
export function fitDecay(
  correlation: readonly Float64Array[],
  positions: readonly { x: number; y: number }[],
  exponent: number,
  note: NoteListener,
): number {
  const pairs = (positions.length * (positions.length - 1)) / 2;
  const [reach, observed] = [new Float64Array(pairs), new Float64Array(pairs)];
  for (let i = 0, at = 0; i < positions.length; i++) {
    for (let j = 0; j < i; j++, at++) {
      reach[at] = Math.hypot(positions[i].x - positions[j].x, positions[i].y - positions[j].y) ** exponent;
      observed[at] = correlation[i][j];
    }
  }
  const typical = reach.reduce((a, b) => a + b, 0) / pairs;
  if (!(typical > 0))
    throw new InputError(
      option("model"),
      phrase`fitting a field takes sensors in two places at least; or give ${option("decay")}`,
      "too-few-sensors",
    );
  const misfit = (logDecay: number): number => {
    const decay = Math.exp(logDecay) / typical;
    return reach.reduce((sum, far, at) => sum + (Math.exp(-decay * far) - observed[at]) ** 2, 0);
  };
  // A coarse grid finds the valley, and ever finer ones its floor.
  let best = 0;
  for (let spacing = 3; spacing > 1e-6; spacing /= 4) {
    const grid = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((step) => best + step * spacing);
    const misfits = grid.map(misfit);
    best = grid[misfits.indexOf(Math.min(...misfits))];
  }
  note(
    info(
      "field-misfit",
      `The fitted field misses the measured correlations by ${Math.sqrt(misfit(best) / pairs).toFixed(3)} (root mean square).`,
    ),
  );
  return Math.exp(best) / typical;
}

/** No sensor is credited with less noise than this share of its variance. */
const LEAST_NOISE = 1e-3;

/**
 * One common factor, by least squares on the correlations between different sensors. The signal has the
 * sensors' mean gain, and each noise is referred to that gain.
 */
export function fitFactor(
  correlation: readonly Float64Array[],
  variances: readonly number[],
  ids: readonly string[],
  note: NoteListener,
): { variance: number; noise: number[] } {
  const size = variances.length;
  if (size < 2)
    throw new InputError(
      option("model"),
      "fitting a CEO model takes two sensors at least",
      "too-few-sensors",
    );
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
  const shares = loadings.map((loading) => Math.min(loading ** 2, 1 - LEAST_NOISE));
  if (shares.filter((share) => share > 1e-6).length < 2)
    throw new InputError(
      option("model"),
      "the sensors show no common signal, so no CEO model fits",
      "no-common-signal",
    );
  const capped = ids.filter((_, i) => shares[i] < loadings[i] ** 2);
  if (capped.length > 0)
    note(
      warning(
        "noise-floor",
        `one factor would leave no noise for ${listed(capped)}; it was set to 0.1% of the variance.`,
      ),
    );
  const variance = (shares.reduce((sum, share, i) => sum + Math.sqrt(share * variances[i]), 0) / size) ** 2;
  note(
    info(
      "one-factor",
      "Fitted one common signal. What the sensors share beyond it counts as independent noise.",
    ),
  );
  return { variance, noise: shares.map((share) => (variance * (1 - share)) / Math.max(share, 1e-9)) };
}

import { InputError } from "./input-error.ts";
import type { DiscreteModel, GaussianModel, Problem } from "./problem.ts";
import { quote } from "./quote.ts";

/** Numbers written with nine or ten digits must pass: as a sum of probabilities, and as mirrored covariances. */
const PROBABILITY_TOLERANCE = 1e-8;
const SYMMETRY_TOLERANCE = 1e-9;

/** The share by which variances are raised, so that a singular covariance that was rounded to as many digits passes. */
const RIDGE = 1e-8;

/** Checks that the source model fits the sources and is a distribution. */
export function checkModel({ model, nodes, sources, terminals }: Problem): void {
  if (model.kind === "discrete") checkOutcomes(model, sources);
  else if (model.kind === "gaussian") checkCovariance(model, sources);
  else if (model.kind === "ceo") {
    checkOnePerSource(model.noise, sources, "model.noise", "variances");
    if (terminals.length > 1) {
      throw new InputError(
        "terminals",
        `a CEO problem has exactly one terminal, found ${terminals.length}`,
        "too-many-terminals",
      );
    }
  } else {
    const isSource = new Set(sources);
    const i = nodes.findIndex(({ id, x, y }) => isSource.has(id) && (x === undefined || y === undefined));
    if (i >= 0) {
      throw new InputError(
        `nodes[${i}]`,
        `source ${quote(nodes[i].id)} needs x and y in a gaussian-field model`,
        "missing-position",
      );
    }
  }
}

function checkOnePerSource(
  list: readonly unknown[],
  sources: readonly string[],
  path: string,
  what: string,
): void {
  if (list.length === sources.length) return;
  throw new InputError(
    path,
    `expected ${sources.length} ${what}, one per source, found ${list.length}`,
    "wrong-length",
  );
}

function checkOutcomes({ outcomes }: DiscreteModel, sources: readonly string[]): void {
  let total = 0;
  outcomes.forEach(({ symbols, probability }, i) => {
    checkOnePerSource(symbols, sources, `model.outcomes[${i}].symbols`, "symbols");
    total += probability;
  });
  if (Math.abs(total - 1) > PROBABILITY_TOLERANCE) {
    throw new InputError(
      "model.outcomes",
      `the probabilities sum to ${Number(total.toPrecision(10))}, not 1`,
      "invalid-distribution",
    );
  }
}

function checkCovariance({ covariance }: GaussianModel, sources: readonly string[]): void {
  checkOnePerSource(covariance, sources, "model.covariance", "rows");
  covariance.forEach((row, i) => {
    checkOnePerSource(row, sources, `model.covariance[${i}]`, "entries");
    if (row[i] < 0) {
      throw new InputError(
        `model.covariance[${i}][${i}]`,
        `a variance must not be negative, found ${row[i]}`,
        "invalid-covariance",
      );
    }
    for (let j = 0; j < i; j++) {
      if (
        Math.abs(row[j] - covariance[j][i]) >
        SYMMETRY_TOLERANCE * Math.sqrt(row[i]) * Math.sqrt(covariance[j][j])
      ) {
        throw new InputError(
          `model.covariance[${i}][${j}]`,
          `the covariance is not symmetric: ${row[j]} here, but ${covariance[j][i]} at [${j}][${i}]`,
          "invalid-covariance",
        );
      }
    }
  });
  const row = firstIndefiniteRow(covariance);
  if (row >= 0) {
    throw new InputError(
      `model.covariance[${row}]`,
      `the covariance is indefinite (not positive semidefinite): source ${quote(sources[row])} is more strongly correlated with the sources before it than its variance allows`,
      "invalid-covariance",
    );
  }
}

/** Where a Cholesky factorisation breaks down, or -1. */
function firstIndefiniteRow(covariance: GaussianModel["covariance"]): number {
  const factor: Float64Array[] = [];
  for (const [i, entries] of covariance.entries()) {
    const row = new Float64Array(i + 1);
    let pivot = entries[i] * (1 + RIDGE);
    for (let j = 0; j < i; j++) {
      const earlier = factor[j];
      let rest = entries[j];
      for (let k = 0; k < j; k++) rest -= row[k] * earlier[k];
      row[j] = rest === 0 ? 0 : rest / earlier[j];
      pivot -= row[j] * row[j];
    }
    if (!(pivot >= 0)) return i;
    row[i] = Math.sqrt(pivot);
    factor.push(row);
  }
  return -1;
}

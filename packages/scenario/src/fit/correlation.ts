import { EntropyError, gaussianEntropy } from "@rateflow/polymatroid";
import type { Note } from "../text/file.ts";
import type { Moments } from "./moments.ts";

/** From this many complete samples per sensor, the sample covariance understates the entropy by under 0.1 bit each. */
const PLENTIFUL = 5;

/** Fewer common instants than this say nothing of a correlation. */
const LEAST_OVERLAP = 4;

type Matrix = readonly Float64Array[];

function matrixOf(size: number, entry: (i: number, j: number) => number): Matrix {
  const rows = Array.from({ length: size }, () => new Float64Array(size));
  for (let i = 0; i < size; i++) {
    rows[i][i] = 1;
    for (let j = 0; j < i; j++) rows[i][j] = rows[j][i] = entry(i, j);
  }
  return rows;
}

/**
 * The sensors' correlations. Errors in a correlation matrix always lower its determinant on average, and
 * so promise savings that are not there. Scarce or gappy data are therefore shrunk towards independence.
 */
export function estimateCorrelation(moments: Moments, sensors: readonly number[], note: Note): Matrix {
  const size = sensors.length;
  const overlap = (i: number, j: number): number => moments.count(sensors[i], sensors[j]);
  const samples = overlap(0, 0);
  const complete = sensors.every((_, i) => overlap(i, i) === samples && overlap(i, 0) === samples);
  const raw = matrixOf(size, (i, j) =>
    overlap(i, j) >= LEAST_OVERLAP ? moments.correlation(sensors[i], sensors[j]) : 0,
  );
  if (complete && (size === 1 || samples >= PLENTIFUL * size)) {
    note(`Used the sample covariance of ${samples} complete samples from ${size} sensors.`);
    return raw;
  }

  const typical = sensors.map(
    (_, i) => sensors.map((_, j) => overlap(i, j)).sort((a, b) => a - b)[Math.floor((size - 1) / 2)],
  );
  const missing = 1 - sensors.reduce((sum, _, i) => sum + overlap(i, i), 0) / (size * moments.samples);
  const keeps = lightShrinkage(raw, Math.min(...typical), missing) ?? heavyShrinkage(raw, typical, overlap);
  const cause = complete
    ? `${samples} samples are few for ${size} sensors`
    : `${percent(missing)} of the readings are missing, so each pair of sensors was compared where both have one`;
  const intensity = 1 - keeps.reduce((a, b) => a + b) / size;
  note(
    `${cause}. The correlations were shrunk towards 0 by ${percent(intensity)}, so as not to overstate the savings.`,
  );
  return shrunk(raw, keeps);
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(2))}%`;
}

/** Each sensor keeps a share of its correlations. */
function shrunk(raw: Matrix, keeps: readonly number[]): Matrix {
  return matrixOf(raw.length, (i, j) => raw[i][j] * Math.sqrt(keeps[i] * keeps[j]));
}

/**
 * For plentiful data with gaps. The entropy of n sensors from N samples is low by about n(n + 1) ÷ 4N nats,
 * and by more when the pairs see different instants. This shrinks just enough to add three times that.
 */
function lightShrinkage(raw: Matrix, samples: number, missing: number): number[] | undefined {
  const size = raw.length;
  if (samples < PLENTIFUL * size) return undefined;
  const wanted = entropyOf(raw) + (3 * (1 + 4 * missing) * size * (size + 1)) / (4 * samples * Math.LN2);
  for (let intensity = 1e-7; wanted > -Infinity && intensity < size / samples; intensity *= 1.5) {
    const keeps = raw.map(() => 1 - intensity);
    if (entropyOf(shrunk(raw, keeps)) >= wanted) return keeps;
  }
  return undefined;
}

function heavyShrinkage(
  raw: Matrix,
  typical: readonly number[],
  overlap: (i: number, j: number) => number,
): number[] {
  const size = raw.length;
  // Schäfer and Strimmer's intensity: the share of the correlations that is noise.
  let [noise, signal] = [0, 0];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      if (overlap(i, j) >= LEAST_OVERLAP) noise += (1 - raw[i][j] ** 2) ** 2 / (overlap(i, j) - 1);
      signal += raw[i][j] ** 2;
    }
  }
  // That is too little for strong correlations, so each sensor also gets `size` imaginary, independent samples.
  const trust = typical.map((samples) => samples / (samples + size));
  const keeps = (extra: number): number[] =>
    trust.map((share) => (signal > noise ? share * (1 - noise / signal) * (1 - extra) : 0));
  // Pairs measured at different instants can contradict each other. Twice the shrinkage that mends this is applied.
  const margin = (1 - Math.max(...trust)) / 2;
  const contradictory = (extra: number): boolean =>
    entropyOf(shrunk(raw, keeps(extra / 2)).map((row, i) => row.with(i, 1 - margin))) === -Infinity;
  let extra = 0;
  while (extra < 1 && contradictory(extra)) extra = Math.min(1, extra * 1.5 || 1e-3);
  return keeps(extra);
}

/** In bits, up to a constant; `-Infinity` unless the matrix is positive definite. */
function entropyOf(matrix: Matrix): number {
  try {
    return gaussianEntropy({ covariance: matrix, step: 1e-9, quantizer: "high-resolution" }).rank([
      ...matrix.keys(),
    ]);
  } catch (error) {
    if (error instanceof EntropyError) return -Infinity;
    throw error;
  }
}

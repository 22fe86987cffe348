import { seededRandom } from "@rateflow/graph";
import { expect } from "vitest";
import { sum } from "../../../test/cases.ts";
import { importProblem } from "../src/index.ts";

export function normals(seed) {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Samples of sensors that share one signal of variance 1, each with its own noise variance. */
export function factorSamples(noise, count, seed = 1) {
  const normal = normals(seed);
  return Array.from({ length: count }, normal).map((signal) =>
    noise.map((variance) => Number((20 + signal + Math.sqrt(variance) * normal()).toFixed(4))),
  );
}

export function sampleCovariance(samples) {
  const columns = samples[0].map((_, i) => samples.map((sample) => sample[i]));
  const centred = columns.map((column) => column.map((value) => value - sum(column) / column.length));
  return centred.map((a) =>
    centred.map((b) => sum(a.map((value, t) => value * b[t])) / (samples.length - 1)),
  );
}

export const csv = (rows, delimiter = ",", end = "\n") =>
  rows.map((cells) => cells.join(delimiter) + end).join("");
export const day = (t) => new Date(Date.UTC(2024, 0, 1 + t)).toISOString().slice(0, 10);
export const wide = (ids, samples) => [["date", ...ids], ...samples.map((sample, t) => [day(t), ...sample])];
export const long = (ids, samples) => [
  ["time", "sensor", "value"],
  ...samples.flatMap((sample, t) => sample.map((value, i) => [day(t), ids[i], value])),
];
export const nodeRows = (ids) => [["id", "x", "y"], ...ids.map((id, i) => [id, i + 0.5, -1.25 * i])];

export function importLog(ids, data, options = {}) {
  const nodes = { name: "nodes.csv", data: csv(nodeRows(ids)) };
  return importProblem({
    nodes,
    readings: { name: "log.csv", data },
    radius: 2,
    terminals: [ids[0]],
    step: 0.01,
    ...options,
  });
}

export const near = (matrix, digits = 9) =>
  matrix.map((row) => row.map((value) => expect.closeTo(value, digits)));

import type { Tails } from "@rateflow/compress";
import { planeCosts } from "@rateflow/compress/series";
import { forwardSelection, WeightedMoments } from "@rateflow/fit";
import type { Term } from "../codebook/codebook.ts";
import { MOST_TERMS, WIDTH_FEATURES } from "../codebook/parse.ts";
import { binnedGuess } from "../joint/decode.ts";
import {
  type ConditionalModel,
  guessFrom,
  type NeighbourRun,
  termColumn,
  widthFeatures,
} from "../joint/side-information.ts";
import { binnedPart } from "../wire/binned.ts";

/** One frame of a source's past, with its neighbours over the same samples. */
export interface TrainingFrame {
  readonly own: NeighbourRun;
  readonly ownBytes: number;
  readonly neighbours: ReadonlyMap<number, NeighbourRun>;
}

/** Rounds of fitting the mean and the width in turn. */
const ROUNDS = 4;

const LAGS = [0, 1, -1, undefined] as const;

const toDigits = (value: number): number => Number(value.toPrecision(7)) + 0;

/** The frames with only the neighbours that a model uses, as the gateway will have them. */
export function restricted(frames: readonly TrainingFrame[], terms: readonly Term[]): TrainingFrame[] {
  const used = new Set(terms.map(({ source }) => source));
  return frames.map((frame) => ({
    ...frame,
    neighbours: new Map([...frame.neighbours].filter(([place]) => used.has(place))),
  }));
}

/** Calls `visit` for each sample that a syndrome would cover. */
function eachBinned({ values }: NeighbourRun, visit: (at: number) => void): void {
  for (let at = values.findIndex((value) => !Number.isNaN(value)) + 1; at < values.length; at++)
    if (!Number.isNaN(values[at])) visit(at);
}

/** The moments of the terms, a constant and the residual, with Student-t weights from the model so far. */
function momentsOf(
  frames: readonly TrainingFrame[],
  terms: readonly Term[],
  model: ConditionalModel | undefined,
): WeightedMoments {
  const moments = new WeightedMoments(terms.length + 1);
  const row = new Float64Array(terms.length + 1).fill(1);
  for (const { own, neighbours } of frames) {
    const { length } = own.values;
    const columns = terms.map((term) => termColumn(term, neighbours, length));
    const guess = model && guessFrom(model, neighbours, length, own.typical);
    eachBinned(own, (at) => {
      let gaps = 0;
      for (let term = 0; term < terms.length; term++) {
        gaps += Number(Number.isNaN(columns[term][at]));
        row[term] = columns[term][at] || 0;
      }
      // A few gaps count as residuals of 0, which only makes the model cautious.
      if (gaps > terms.length / 4) return;
      const error = own.residuals[at] - (guess?.mean[at] ?? 0);
      // Samples at rest have errors of 0, which would outweigh all others.
      const deviation = (guess?.deviation[at] ?? own.scales[at]) + 0.3 * own.typical;
      moments.add(row, own.residuals[at], 1 / (5 * deviation * deviation + error * error));
    });
  }
  return moments;
}

/** One step of Fisher scoring for a log-linear model of the errors' sizes, from the model's widths. */
function improvedWidths(frames: readonly TrainingFrame[], model: ConditionalModel): number[] {
  const moments = new WeightedMoments(WIDTH_FEATURES);
  for (const { own, neighbours } of frames) {
    const { mean, deviation } = guessFrom(model, neighbours, own.values.length, own.typical);
    const features = widthFeatures(neighbours, mean, own.typical);
    eachBinned(own, (at) => {
      const row = features.subarray(at * WIDTH_FEATURES, (at + 1) * WIDTH_FEATURES);
      // A Gaussian's deviation is 1.25 times its mean size, and that of the heaviest Student-t 1.57 times.
      const ratio =
        ([1.25, 1.29, 1.36, 1.57][model.tails] * Math.abs(own.residuals[at] - mean[at])) / deviation[at];
      if (!Number.isNaN(row[1])) moments.add(row, Math.min(5, ratio) - 1, 1);
    });
  }
  const all = [...Array(WIDTH_FEATURES).keys()];
  // A feature that hardly varies keeps its weight.
  for (const feature of all.slice(1))
    moments.add(
      all.map((other) => Number(other === feature)),
      0,
      10,
    );
  return Array.from(moments.solve(all), (change, feature) => toDigits(model.widths[feature] + change));
}

function idealBitsOf({ own, neighbours }: TrainingFrame, model: ConditionalModel, planes: number): number {
  const guess = binnedGuess(own.values, guessFrom(model, neighbours, own.values.length, own.typical));
  return planeCosts(binnedPart(own.values, own.residuals), planes, guess).reduce((a, b) => a + b);
}

function triangleOf({ entry, size }: WeightedMoments): number[][] {
  const unit = entry(size - 1, size - 1) || 1;
  return Array.from({ length: size + 1 }, (_, i) =>
    Array.from({ length: i + 1 }, (_, j) => Number((entry(i, j) / unit).toPrecision(10)) + 0),
  );
}

/**
 * The distribution of a source's residual given its neighbours' residuals and levels. `undefined` if the regression would
 * save under `leastSaving` bits a sample.
 */
export function fitConditionalModel(
  all: readonly TrainingFrame[],
  planes: number,
  leastSaving: number,
): ConditionalModel | undefined {
  const candidates = [...all[0].neighbours.keys()].flatMap((source) =>
    LAGS.map((lag): Term => (lag === undefined ? { source } : { source, lag })),
  );
  const wide = momentsOf(all, candidates, undefined);
  const { chosen, unexplained } = forwardSelection(
    wide.entry,
    wide.size,
    [...candidates.keys()],
    wide.count,
    MOST_TERMS,
  );
  // The first weights know nothing of the neighbours, and so understate the saving by up to half.
  if (chosen.length === 0 || !(Math.log2(wide.entry(wide.size, wide.size) / unexplained) > leastSaving))
    return undefined;
  const terms = chosen.map((candidate) => candidates[candidate]);
  const frames = restricted(all, terms);
  const widths = [Math.log(all[0].own.typical), 0.5, 0, 0, 0, 0];
  let model: ConditionalModel = {
    terms,
    moments: triangleOf(momentsOf(frames, terms, undefined)),
    widths,
    tails: 2,
  };
  for (let round = 0; round < ROUNDS; round++) {
    for (let step = 0; step < 2; step++) model = { ...model, widths: improvedWidths(frames, model) };
    if (round === ROUNDS - 1) break;
    model = { ...model, moments: triangleOf(momentsOf(frames, terms, model)) };
    if (round !== 1) continue;
    const tried = ([0, 1, 2, 3] as Tails[]).map((tails) => {
      const other = { ...model, tails };
      const widened = { ...other, widths: improvedWidths(frames, other) };
      return {
        model: widened,
        bits: frames.reduce((sum, frame) => sum + idealBitsOf(frame, widened, planes), 0),
      };
    });
    model = tried.reduce((a, b) => (b.bits < a.bits ? b : a)).model;
  }
  return model;
}

import { MAX_VALUE, runResiduals } from "@rateflow/compress/series";
import { centredSteps, fitSeriesModel } from "@rateflow/fit";
import { InputError, option, quote } from "@rateflow/model/notes";
import { DAY, periodSeconds, samplesPerDay } from "../codebook/clock.ts";
import {
  type FrameCodebook,
  type FrameLimits,
  type FrameSource,
  keyOf,
  type SampleClock,
} from "../codebook/codebook.ts";
import { MOST_SEASON } from "../codebook/parse.ts";
import { neighbourRun } from "../joint/side-information.ts";
import { FEWEST_BINNED, MOST_BINNED } from "../wire/binned.ts";
import { blockEndOf, type Span } from "../wire/header.ts";
import { sourceCode } from "../wire/source-code.ts";
import { writeOwn } from "../wire/write.ts";
import { fitBinning } from "./binning.ts";
import type { TrainingFrame } from "./conditional-model.ts";
import { checkedLimits } from "./limits.ts";

/** Readings on a clock. Each source has a value for each sample from `first` on, with `NaN` for a gap. */
export interface SampledLog {
  readonly first: number;
  readonly sources: readonly { readonly id: string; readonly values: ArrayLike<number> }[];
}

/** The options of `fitFrameCodebook`. */
export interface FrameFitOptions extends Partial<FrameLimits> {
  readonly clock: SampleClock;
  /** Readings come back within half of this. */
  readonly step: number;
  /** The plan's bits per sample by source, which the gateway's status compares with. */
  readonly planned?: ReadonlyMap<string, number>;
  /** Is told the share of the work that is done. */
  readonly onProgress?: (share: number) => void;
}

/** The earlier sources that are tried as a source's side information. */
const CANDIDATES = 11;

/** The most samples on which binning is fitted, and on which candidates are ranked. */
const [BINNING_SAMPLES, RANKING_SAMPLES] = [12_000, 2048];

/** The seconds between two sensors' turns to send, unless a period has no room for that. */
const TURN = 10;

/** A source's readings as whole steps from their median. */
function quantized(
  id: string,
  readings: ArrayLike<number>,
  step: number,
): { zero: number; values: Float64Array } {
  const { zero, values } = centredSteps(readings, step);
  const far = values.find((value) => Math.abs(value) > MAX_VALUE || Math.abs(value + zero) > 2 ** 43);
  if (far !== undefined)
    throw new InputError(
      quote(id),
      `${(far + zero) * step} is not within ${MAX_VALUE} steps of ${step} from its other readings`,
      "reading-not-codable",
      "step",
    );
  return { zero, values };
}

/** The frames that a source would send in its own code. */
function ownFrames(
  book: FrameCodebook,
  place: number,
  first: number,
  values: Float64Array,
): (Span & { bytes: number })[] {
  const code = sourceCode(book, place);
  const frames: (Span & { bytes: number })[] = [];
  for (let start = first; start < first + values.length; ) {
    const block = values.subarray(start - first, blockEndOf(book, start) - first);
    const { span, bytes } = block.every(Number.isNaN)
      ? { span: undefined, bytes: undefined }
      : writeOwn(code, start, 0, block);
    if (span) frames.push({ ...span, bytes: bytes.length });
    start += span?.count ?? block.length;
  }
  return frames;
}

/** For each source, the earlier ones whose scaled residuals are most correlated with its own. */
function candidatesOf(
  sources: readonly FrameSource[],
  columns: readonly Float64Array[],
  first: number,
): number[][] {
  const from = Math.max(0, columns[0].length - RANKING_SAMPLES);
  const scores = columns.map((values, place) => {
    const { residuals, scales } = runResiduals(sources[place].model, values.subarray(from), first + from);
    const clipped = Float32Array.from(
      residuals,
      (residual, at) => Math.max(-3, Math.min(3, residual / (scales[at] + 0.3))) || 0,
    );
    const norm = Math.sqrt(clipped.reduce((sum, score) => sum + score * score, 1e-9));
    return clipped.map((score) => score / norm);
  });
  return scores.map((own, place) =>
    scores
      .slice(0, place)
      .map((other, source) => {
        let product = 0;
        for (let at = 0; at < own.length; at++) product += own[at] * other[at];
        return { source, strength: Math.abs(product) };
      })
      .sort((a, b) => b.strength - a.strength)
      .slice(0, CANDIDATES)
      // A correlation below 0.15 saves under a 60th of a bit.
      .filter(({ strength }) => strength > 0.15)
      .map(({ source }) => source),
  );
}

/** Fits a codebook to past readings. Its sources are decoded in the order in which they are given. */
export function fitFrameCodebook(
  { first, sources: past }: SampledLog,
  options: FrameFitOptions,
): FrameCodebook {
  const { clock, step, planned, onProgress } = options;
  const limits = checkedLimits(options);
  const { wait, payload } = limits;
  if (!(step > 0 && step < Infinity)) throw new InputError(option("step"), "expected a positive number");
  if (past.length === 0 || past.some(({ values }) => values.length !== past[0].values.length))
    throw new InputError("sources", "expected one source or more, each with the same number of values");
  const columns = past.map(({ id, values }) => quantized(id, values, step));
  const samples = Math.max(1, past[0].values.length);
  const season = samplesPerDay(clock) <= MOST_SEASON ? samplesPerDay(clock) : 0;
  const turn = Math.min(TURN, periodSeconds(clock) / (past.length + 1));
  const perFrame = ({ bits }: { bits: number }, present: number): number =>
    Math.max(1, Math.min(wait, Math.floor((8 * (payload - 4) * present) / Math.max(1, bits))));
  const fits = columns.map(({ values }, place) => {
    onProgress?.((0.4 * place) / past.length);
    const present = values.reduce((count, value) => count + Number(!Number.isNaN(value)), 1);
    const whole = fitSeriesModel({ values, first }, { runLength: wait, season });
    const runLength = perFrame(whole, present);
    // Small frames restart the predictor more often than blocks do.
    return {
      ...(runLength < wait / 2 ? fitSeriesModel({ values, first }, { runLength, season }) : whole),
      runLength,
    };
  });
  const usualCount = fits.map(({ runLength }) => runLength).sort((a, b) => a - b)[fits.length >> 1];
  const sources = past.map(
    ({ id }, place): FrameSource => ({
      id,
      step,
      zero: columns[place].zero,
      delay: turn >= 1 ? place * Math.floor(turn) : Math.floor(1000 * place * turn) / 1000,
      bits: 0,
      ...(planned?.has(id) && { planned: planned.get(id) }),
      model: fits[place].model,
    }),
  );
  const alone: FrameCodebook = {
    format: "rateflow-frames/1",
    key: 0,
    ...limits,
    clock,
    // Where small frames start anywhere in a block, the tag gives the sample itself, and is a weaker check.
    grain: payload < 16 || (payload < 100 && usualCount < wait) ? Math.ceil(wait / 256) : wait,
    countOrder: Math.min(payload < 16 ? 5 : 11, Math.floor(Math.log2(1.5 * usualCount))),
    sources,
  };

  const mayBin = wait > FEWEST_BINNED && limits.requestsPerDay !== 0 && limits.memory >= payload;
  const candidates = mayBin
    ? candidatesOf(
        sources,
        columns.map(({ values }) => values),
        first,
      )
    : [];
  const finished = sources.map((source, place): FrameSource => {
    onProgress?.(0.4 + (0.6 * place) / past.length);
    const frames = ownFrames(alone, place, first, columns[place].values);
    const runOf = (other: number, { start, count }: Span): TrainingFrame["own"] =>
      neighbourRun(
        sources[other],
        columns[other].values.subarray(start - first, start - first + count),
        start,
      );
    const recent = frames.filter(({ start }) => start >= first + samples - BINNING_SAMPLES);
    const training = (candidates[place]?.length ? recent : [])
      .map((frame) => ({ frame, own: runOf(place, frame) }))
      .filter(({ own }) => {
        const residuals = own.values.filter((value) => !Number.isNaN(value)).length - 1;
        return residuals >= FEWEST_BINNED && residuals <= MOST_BINNED;
      })
      .map(({ frame, own }) => ({
        own,
        ownBytes: frame.bytes,
        neighbours: new Map(candidates[place].map((other) => [other, runOf(other, frame)])),
      }));
    const perDay = ((frames.length / samples) * DAY) / periodSeconds(clock);
    const fitted = training.length >= 3 ? fitBinning(training, limits, perDay) : undefined;
    const bytes =
      frames.reduce((sum, frame) => sum + frame.bytes, 0) -
      ((fitted?.saved ?? 0) * frames.length) / Math.max(1, recent.length);
    return {
      ...source,
      bits: Number(((8 * bytes) / samples).toPrecision(4)),
      ...(fitted && { binning: fitted.binning }),
    };
  });
  const book = { ...alone, sources: finished };
  return { ...book, key: keyOf(book) };
}

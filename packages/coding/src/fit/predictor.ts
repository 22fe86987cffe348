import type { Predictor } from "@rateflow/compress";
import { fitAutoregression, winsorizedMoments } from "@rateflow/fit";
import { toDigits } from "./digits.ts";

/** The stream format keeps a weight in 4096ths, up to this magnitude. */
const MAX_WEIGHT = 65_535;

/** A source's autoregression in the stream format's integers, and its standard deviation, of at least half a step. */
export function fitPredictor(values: Float64Array): { predictor: Predictor; spread: number } {
  const { mean, deviation } = winsorizedMoments(values);
  const weights = fitAutoregression(values, { step: 1 }).weights.map((weight) =>
    Math.max(-MAX_WEIGHT, Math.min(MAX_WEIGHT, Math.round(4096 * weight) | 0)),
  );
  return { predictor: { centre: Math.round(mean) | 0, weights }, spread: toDigits(Math.max(0.5, deviation)) };
}

import type { Agreement, Predictor } from "./code-parameters.ts";
import { binnedPlaces, type Header } from "./header.ts";
import {
  type Guess,
  type Likelihood,
  studentEntropy,
  studentLikelihood,
  tableLikelihood,
} from "./likelihood.ts";

/**
 * The bits per value that the polar code needs beyond the entropy, roughly. A deviation inferred from a length allows
 * for them.
 */
const CODE_OVERHEAD = 0.1;

/** Bits per value beyond the entropy that the code's overhead does not explain: three times that overhead. */
const SUSPECT_EXCESS = 0.3;

/** Below this deviation a rounded value is all but certain, so widening starts from here. */
const MIN_WIDENED = 0.2;

/**
 * The likelihoods to decode with, in turn, and the entropy under the side information. If far more bits came than that
 * entropy, its deviation is probably too small or its mean wrong. Then a wider one is tried, and last a zero-mean
 * distribution as wide as the bits allow.
 */
export function candidateLikelihoods(
  guess: Guess | undefined,
  header: Header,
  bits: number,
  parameters: Required<Agreement>,
): { likelihoods: Iterable<Likelihood>; entropy: number } {
  const places = binnedPlaces(header);
  const count = Math.max(1, places.length);
  const withoutSideInformation = (): Likelihood => {
    const deviation = 2 ** (bits / count - studentEntropy(1, parameters.tails) - CODE_OVERHEAD);
    const zeros = new Float64Array(places.length);
    return studentLikelihood(zeros, zeros.slice().fill(deviation), parameters.tails);
  };
  if (!guess) return { likelihoods: [withoutSideInformation()], entropy: 0 };
  const moments = "mean" in guess ? accumulatedOverGaps(guess, header.gaps, parameters.predictor) : [];
  const [mean, deviation] = moments.map((column) => Float64Array.from(places, (place) => column[place]));
  const tails = ("mean" in guess ? guess.tails : undefined) ?? parameters.tails;
  const given =
    "mean" in guess
      ? studentLikelihood(mean, deviation, tails)
      : tableLikelihood(
          guess.residuals,
          places.map((place) => guess.probabilities[place]),
        );
  const excess = (bits - given.entropy) / count;
  function* likelihoods(): Generator<Likelihood> {
    yield given;
    if (excess < SUSPECT_EXCESS) return;
    const widen = (narrow: number): number => Math.max(MIN_WIDENED, narrow) * 2 ** (excess - CODE_OVERHEAD);
    if (mean) yield studentLikelihood(mean, deviation.map(widen), tails);
    yield withoutSideInformation();
  }
  return { likelihoods: likelihoods(), entropy: given.entropy };
}

/** The share of a change that is still there one value later. */
const persistenceOf = ({ weights }: Predictor): number =>
  Math.max(0, Math.min(1, weights.reduce((sum, weight) => sum + weight, 0) / 4096));

/**
 * Prediction skips gaps, so the residual after a gap also holds the innovations within it, each damped by the
 * persistence. This adds their means and variances. It is done here because only the stream tells where the gaps are.
 */
function accumulatedOverGaps(
  guess: Extract<Guess, { mean: unknown }>,
  gaps: Uint8Array,
  predictor: Predictor,
): [mean: Float64Array, deviation: Float64Array] {
  const mean = Float64Array.from(guess.mean);
  const deviation =
    typeof guess.deviation === "number"
      ? mean.slice().fill(guess.deviation)
      : Float64Array.from(guess.deviation);
  const kept = persistenceOf(predictor);
  for (let place = 1; place < gaps.length; place++) {
    if (!gaps[place - 1]) continue;
    mean[place] += kept * mean[place - 1] || 0;
    deviation[place] = Math.hypot(deviation[place], kept * deviation[place - 1] || 0);
  }
  return [mean, deviation];
}

import {
  ALLOCATION_LEVELS,
  type Allocation,
  candidatesFor,
  fitsPlanes,
  planeCosts,
  type StudentGuess,
  syndromeOf,
} from "@rateflow/compress/series";
import type { Binning, FrameLimits } from "../codebook/codebook.ts";
import { MOST_PLANES } from "../codebook/parse.ts";
import { binnedGuess, LIST_SIZE } from "../joint/decode.ts";
import { BINNED_HEADER, bestMargin } from "../joint/margin.ts";
import { guessFrom } from "../joint/side-information.ts";
import { binnedPart, NEUTRAL_MARGIN, syndromeBits } from "../wire/binned.ts";
import { fitConditionalModel, restricted, type TrainingFrame } from "./conditional-model.ts";

/** The frames on which the polar decoder is really run. */
const TRIALS = 10;

/** The allocation's levels, as factors on the errors. */
const LEVELS = [0.4, 0.6, 0.8, 1, 1.2, 1.5, 2.2];

/**
 * At each level, a plane gets so many standard deviations of its cost from frame to frame beyond its mean. Frames differ
 * in more than the size of their errors: a longer day has more samples that are not at rest.
 */
const DEVIATIONS = [0, 0.3, 0.6, 1, 1.6, 2.5, 4];

/** With few frames, the spread is drawn towards that of Gaussian errors of a slowly changing size, as if by so many more. */
const SPREAD_PRIOR = { spread: 1.3, frames: 4 };

/**
 * Where errors are alike, the polar code needs under √n bits beyond the ideal. Where it needs several times that, the
 * planes' shares do not suit the frames, and the ideal length no longer tells the gateway what margin to ask for.
 */
const MOST_GAP = 3;

interface Case {
  readonly residuals: Float64Array;
  readonly guess: StudentGuess;
  readonly ownBytes: number;
}

const sum = (values: ArrayLike<number>): number => Array.from(values).reduce((a, b) => a + b, 0);
const spreadOver = <Item>(items: readonly Item[], most: number): Item[] =>
  items.filter(
    (_, at) => Math.floor(((at + 1) * most) / items.length) > Math.floor((at * most) / items.length),
  );

function planesFor(frames: readonly TrainingFrame[]): number {
  const largest = frames
    .map(({ own }) => own.residuals.reduce((most, each) => Math.max(most, Math.abs(each) || 0), 0))
    .sort((a, b) => a - b);
  // A frame with a larger residual goes in the sensor's own code.
  return Math.max(
    2,
    Math.min(MOST_PLANES, 1 + Math.ceil(Math.log2(1.3 * largest[Math.floor(0.95 * largest.length)] + 1))),
  );
}

/** Each plane's conditional entropy as the errors grow, which is the share of its bits that the syndrome must hold. */
function allocationFor(cases: readonly Case[], planes: number): Allocation {
  const count = sum(cases.map(({ residuals }) => residuals.length));
  const rows = Array.from({ length: planes }, () => new Array<number>(ALLOCATION_LEVELS).fill(0));
  LEVELS.forEach((factor, level) => {
    const costs = cases.map(({ residuals, guess }) =>
      planeCosts(
        // The offsets stand for what rounding took from each residual.
        residuals.map((residual, at) =>
          Math.round(
            guess.mean[at] +
              factor * (residual - guess.mean[at]) +
              (residual === 0 || factor === 1 ? 0 : factor * (((at * 0.618) % 1) - 0.5)),
          ),
        ),
        planes,
        { ...guess, deviation: guess.deviation.map((deviation) => factor * deviation) },
      ),
    );
    rows.forEach((row, plane) => {
      const mean = sum(costs.map((bits) => bits[plane])) / count;
      const variance =
        sum(costs.map((bits, at) => (bits[plane] / cases[at].residuals.length - mean) ** 2)) / cases.length;
      const share = mean + DEVIATIONS[level] * Math.sqrt(variance);
      row[level] = Math.max(row[level - 1] ?? 0, Math.min(255, Math.round(255 * share)));
    });
  });
  return rows;
}

/** The fewest bytes of syndrome from which the decoder finds the residuals, searched upwards from near the ideal. */
function neededBytes({ residuals, guess }: Case, allocation: Allocation, ideal: number): number {
  const whole = Math.ceil((residuals.length * allocation.length) / 8);
  const syndrome = syndromeOf(residuals, allocation, whole);
  const decodes = (length: number): boolean =>
    candidatesFor(syndrome.subarray(0, length), allocation, guess, LIST_SIZE).some((found) =>
      found.every((value, at) => value === residuals[at]),
    );
  let [low, high] = [Math.max(0, Math.floor(ideal / 8) - 2), Math.min(whole, Math.floor(ideal / 8) + 6)];
  for (let step = 8; high < whole && !decodes(high); step *= 2)
    [low, high] = [high, Math.min(whole, high + step)];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (decodes(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The line through the frames' needs, in the sensor's own bits and the count. Its slope is drawn towards 0.9. */
function lengthRule(cases: readonly Case[], needs: readonly number[]): Pick<Binning, "slope" | "base"> {
  const count = sum(cases.map(({ residuals }) => residuals.length));
  const [own, needed] = [sum(cases.map(({ ownBytes }) => 8 * ownBytes)) / count, sum(needs) / count];
  let [products, squares] = [0.9 * 8, 8];
  cases.forEach(({ residuals: { length }, ownBytes }, at) => {
    products += ((8 * ownBytes - own * length) * (needs[at] - needed * length)) / length;
    squares += (8 * ownBytes - own * length) ** 2 / length;
  });
  const slope = Math.max(0, Math.min(384, Math.round((256 * products) / squares)));
  return { slope, base: Math.max(-8192, Math.min(8192, Math.round(256 * needed - slope * own))) + 0 };
}

/**
 * How a source would bin, and the payload bytes that it would save on the past. `undefined` if that is far from paying.
 * If it nearly pays, the margin turns it off, and the gateway turns it on when the data change.
 */
export function fitBinning(
  all: readonly TrainingFrame[],
  limits: FrameLimits,
  framesPerDay: number,
): { binning: Binning; saved: number } | undefined {
  const planes = planesFor(all);
  const meanCount = sum(all.map(({ own }) => own.values.length)) / all.length;
  const model = fitConditionalModel(all, planes, (8 * BINNED_HEADER) / meanCount);
  if (!model) return undefined;
  const cases = restricted(all, model.terms)
    .map(
      ({ own, neighbours, ownBytes }): Case => ({
        residuals: binnedPart(own.values, own.residuals),
        guess: binnedGuess(own.values, guessFrom(model, neighbours, own.values.length, own.typical)),
        ownBytes,
      }),
    )
    .filter(({ residuals }) => fitsPlanes(residuals, new Array(planes)));
  const roots = cases.map(({ residuals }) => Math.sqrt(residuals.length));
  // Akaike's correction for the weights that were fitted on these very frames.
  const optimism = (Math.LOG2E * (model.terms.length + model.widths.length)) / cases.length;
  const ideals = cases.map(({ residuals, guess }) => sum(planeCosts(residuals, planes, guess)));
  const ownBytes = sum(cases.map((each) => each.ownBytes));
  if (!(sum(ideals) / 8 + cases.length * BINNED_HEADER + sum(roots) / 4 < ownBytes)) return undefined;

  const allocation = allocationFor(spreadOver(cases, 24), planes);
  const gaps = spreadOver([...cases.keys()], TRIALS).map(
    (at) => (8 * neededBytes(cases[at], allocation, ideals[at]) - 4 - ideals[at]) / roots[at],
  );
  const gap = sum(gaps) / gaps.length;
  const noise = Math.sqrt((sum(gaps.map((each) => (each - gap) ** 2)) + 2) / (gaps.length + 1));
  if (gap + noise > MOST_GAP) return undefined;
  const needs = ideals.map((ideal, at) => ideal + optimism + gap * roots[at]);
  const rule = lengthRule(cases, needs);
  const misses = cases.map(
    (each, at) =>
      ((needs[at] - syndromeBits(rule, each.ownBytes, each.residuals.length, NEUTRAL_MARGIN)) / roots[at]) **
      2,
  );
  const spread = Math.sqrt(
    (sum(misses) + SPREAD_PRIOR.frames * SPREAD_PRIOR.spread ** 2) / (cases.length + SPREAD_PRIOR.frames - 1),
  );
  const deviation = Math.hypot(spread, noise);
  const size = {
    ownBytes: Math.round(ownBytes / cases.length),
    residuals: Math.round(sum(roots.map((root) => root * root)) / cases.length),
  };
  const topUp = Math.max(
    1,
    Math.min(limits.payload - 6, Math.ceil((3 * deviation * Math.sqrt(size.residuals)) / 8)),
  );
  const { margin, bytes } = bestMargin(
    { ...rule, topUp },
    limits,
    size,
    { mean: 0, deviation },
    framesPerDay,
  );
  const figures = {
    gap: Number(gap.toFixed(3)) + 0,
    noise: Number(noise.toFixed(3)),
    spread: Number(spread.toFixed(3)),
  };
  return {
    binning: { allocation, ...rule, margin, topUp, ...model, ...figures },
    saved: cases.length * (size.ownBytes - bytes),
  };
}

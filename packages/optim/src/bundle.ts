import { Ascent, type AscentOptions, type AscentResult, type Iteration, type Oracle } from "./ascent.ts";
import { solveMaster } from "./bundle-master.ts";
import { combination, dot } from "./vectors.ts";

export interface BundleIteration extends Iteration {
  /** Whether the centre moved to this iteration's point. */
  readonly seriousStep: boolean;
  readonly proximity: number;
  /** What the model promises for the next step. */
  readonly predictedGain: number;
  readonly bundleSize: number;
}

export interface BundleOptions extends AscentOptions<BundleIteration> {
  /** The first weight on the squared step. Default: such that the first step is as long as the start, or 1. */
  readonly proximity?: number;
  /** At least 2. Default 100. */
  readonly maxBundleSize?: number;
  /** Converged when the predicted gain is at most this times (1 + |value|). Default 1e-9. */
  readonly tolerance?: number;
}

/** A plane above the function. `error` is its height over the centre's value, at the centre. */
interface Cut {
  readonly slope: Float64Array;
  readonly primal: Float64Array;
  error: number;
  multiplier: number;
}

/** The share of the predicted gain that makes a step serious. */
const SERIOUS = 0.1;

/** Maximises a concave function over a box by the proximal bundle method. It solves its own QPs. */
export async function proximalBundle(oracle: Oracle, options: BundleOptions): Promise<AscentResult> {
  const { maxBundleSize = 100, tolerance = 1e-9 } = options;
  if (!(maxBundleSize >= 2) || !((options.proximity ?? 1) > 0)) {
    throw new RangeError("the bundle needs room for 2 cuts, and a positive proximity weight");
  }
  const ascent = new Ascent(oracle, options);
  let centre = ascent.start;
  const first = await ascent.evaluate(centre);
  let centreValue = first.value;
  let cuts: Cut[] = [{ slope: first.subgradient, primal: first.primal, error: 0, multiplier: 1 }];
  const weight = new ProximityWeight(
    options.proximity ??
      (Math.sqrt(dot(first.subgradient, first.subgradient) / (dot(centre, centre) || 1)) || 1),
  );

  for (let seriousStep = true; ; ) {
    const { multipliers, move } = solveMaster(
      {
        slopes: cuts.map(({ slope }) => slope),
        errors: Float64Array.from(cuts, ({ error }) => error),
        proximity: weight.value,
        lower: combination([ascent.lower, centre], [1, -1]),
        upper: combination([ascent.upper, centre], [1, -1]),
      },
      Float64Array.from(cuts, ({ multiplier }) => multiplier),
    );
    for (const [j, cut] of cuts.entries()) cut.multiplier = multipliers[j];
    const mean = aggregate(cuts);
    const predictedGain = mean.error + dot(mean.slope, move);
    const details = { seriousStep, proximity: weight.value, predictedGain, bundleSize: cuts.length };
    const result = await ascent.report(
      mean.primal,
      details,
      predictedGain <= tolerance * (1 + Math.abs(centreValue)),
    );
    if (result) return result;

    const trial = ascent.project(combination([centre, move], [1, 1]));
    const { value, subgradient, primal } = await ascent.evaluate(trial);
    const gain = value - centreValue;
    const error = gain - dot(subgradient, move);
    cuts = [...shrink(cuts, maxBundleSize - 1), { slope: subgradient, primal, error, multiplier: 0 }];
    seriousStep = gain >= SERIOUS * predictedGain;
    // Rounding must not let a plane pass below the centre.
    for (const cut of cuts)
      cut.error = Math.max(0, cut.error + (seriousStep ? dot(cut.slope, move) - gain : 0));
    if (seriousStep) [centre, centreValue] = [trial, value];
    weight.adapt(seriousStep, gain / predictedGain, error / predictedGain);
  }
}

/** The cuts' mean by their multipliers, which can stand in for them all. */
function aggregate(cuts: readonly Cut[]): Cut {
  const multiplier = cuts.reduce((sum, cut) => sum + cut.multiplier, 0);
  const shares = cuts.map((cut) => cut.multiplier / multiplier);
  return {
    slope: combination(
      cuts.map(({ slope }) => slope),
      shares,
    ),
    primal: combination(
      cuts.map(({ primal }) => primal),
      shares,
    ),
    error: dot(
      cuts.map(({ error }) => error),
      shares,
    ),
    multiplier,
  };
}

/** Drops the oldest unused cut, or merges the two least used. */
function shrink(cuts: Cut[], size: number): Cut[] {
  if (cuts.length <= size) return cuts;
  const unused = cuts.findIndex(({ multiplier }) => multiplier === 0);
  if (unused >= 0) return cuts.toSpliced(unused, 1);
  const weakest = cuts.toSorted((a, b) => a.multiplier - b.multiplier).slice(0, 2);
  return [...cuts.filter((cut) => !weakest.includes(cut)), aggregate(weakest)];
}

/** Kiwiel's rule: fit a parabola along the last step, but act only on a run of steps of one kind. */
class ProximityWeight {
  value: number;
  /** Serious steps in a row if positive, null steps if negative. */
  #streak = 0;

  constructor(value: number) {
    this.value = value;
  }

  /** The gain and the new cut's error are shares of the predicted gain. */
  adapt(serious: boolean, gain: number, error: number): void {
    const fitted = 2 * this.value * (1 - gain);
    let next = this.value;
    if (serious && gain >= 0.5 && this.#streak > 0) next = Math.max(fitted, this.value / 10);
    else if (serious && this.#streak > 3) next = this.value / 2;
    else if (!serious && error > 10 && this.#streak < -3) next = Math.min(fitted, 10 * this.value);
    const sign = serious ? 1 : -1;
    this.#streak = next === this.value && Math.sign(this.#streak) === sign ? this.#streak + sign : sign;
    this.value = next;
  }
}

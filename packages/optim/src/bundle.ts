import {
  Ascent,
  type AscentOptions,
  type AscentResult,
  type Iteration,
  type Oracle,
  type Sample,
} from "./ascent.ts";
import { solveMaster } from "./bundle-master.ts";
import { InitialProximity, ProximityWeight } from "./proximity.ts";
import { combination, dot } from "./vectors.ts";

export interface BundleIteration extends Iteration {
  /** Whether the centre moved to this iteration's point. */
  readonly seriousStep: boolean;
  readonly proximity: number;
  /** What the model promises for the next step. */
  readonly predictedGain: number;
  readonly bundleSize: number;
}

/** The options of `proximalBundle`. */
export interface BundleOptions extends AscentOptions<BundleIteration> {
  /** The first weight on the squared step. Default: found by a few probes along the first slope. */
  readonly proximity?: number;
  /** At least 2. Default 100. */
  readonly maxBundleSize?: number;
  /** Converged when the predicted gain is at most this share of the value, or for a value near 0 of a ten-thousandth of the rise to it. Default 1e-9. */
  readonly tolerance?: number;
  /**
   * Called when the method drops its cuts because rounding hides further gain (`"restarted"`), and when Newton's
   * step in its QP fails and a step between two cuts is taken instead (`"pairwise-step"`). Later releases may add kinds.
   */
  readonly onRecovery?: (kind: "restarted" | "pairwise-step") => void;
}

/** A cutting plane. `error` is its linearisation error: its height over the function at the stability centre. */
interface Cut {
  readonly slope: Float64Array;
  readonly primal: Float64Array;
  error: number;
  multiplier: number;
}

/** The share of the predicted gain that makes a step serious. 0.1 is the usual choice. */
const SERIOUS_SHARE = 0.1;

/** Each restart begins far nearer the maximum than the last. The limit ends a run whose value is all rounding. */
const MOST_RESTARTS = 3;

interface RunSettings extends Pick<BundleOptions, "onRecovery"> {
  readonly maxBundleSize: number;
  readonly tolerance: number;
  /** Whether no restart is left. */
  readonly last: boolean;
}

interface Centre extends Sample {
  readonly point: Float64Array;
}

/** Maximises a concave function over a box by the proximal bundle method. It solves its own QPs, and needs no units. */
export async function proximalBundle(oracle: Oracle, options: BundleOptions): Promise<AscentResult> {
  const { maxBundleSize = 100, tolerance = 1e-9, onRecovery } = options;
  if (!(maxBundleSize >= 2) || !((options.proximity ?? 1) > 0)) {
    throw new RangeError("the bundle needs room for 2 cuts, and a positive proximity weight");
  }
  const ascent = new Ascent(oracle, options);
  let centre: Centre = { point: ascent.start, ...(await ascent.evaluate(ascent.start)) };
  for (let restarts = 0; ; restarts++) {
    // At the origin there is no length to scale the first step by, so each restart tries one 1e8 times shorter.
    const length = Math.sqrt(dot(centre.point, centre.point)) || 1e-8 ** restarts;
    const probing =
      options.proximity === undefined
        ? new InitialProximity(
            Math.sqrt(dot(centre.subgradient, centre.subgradient)) / length || 1,
            !centre.point.some(Boolean),
          )
        : undefined;
    const settings = { maxBundleSize, tolerance, onRecovery, last: restarts === MOST_RESTARTS };
    const outcome = await runFrom(ascent, centre, probing ?? options.proximity ?? 1, settings);
    if ("status" in outcome) return outcome;
    onRecovery?.("restarted");
    centre = outcome;
  }
}

/**
 * Runs the method from a centre. If rounding accumulated on the way hides the last digits, it returns a centre to
 * restart from.
 */
async function runFrom(
  ascent: Ascent<BundleIteration>,
  start: Centre,
  firstWeight: InitialProximity | number,
  { maxBundleSize, tolerance, last, onRecovery }: RunSettings,
): Promise<AscentResult | Centre> {
  let centre = start;
  let probing = typeof firstWeight === "number" ? undefined : firstWeight;
  let cuts: Cut[] = [{ slope: start.subgradient, primal: start.primal, error: 0, multiplier: 1 }];
  const weight = new ProximityWeight(probing?.weight ?? Number(firstWeight));
  for (let seriousStep = true; ; ) {
    const { multipliers, move } = solveMaster(
      {
        slopes: cuts.map(({ slope }) => slope),
        errors: Float64Array.from(cuts, ({ error }) => error),
        proximity: weight.value,
        lower: combination([ascent.lower, centre.point], [1, -1]),
        upper: combination([ascent.upper, centre.point], [1, -1]),
      },
      Float64Array.from(cuts, ({ multiplier }) => multiplier),
      () => onRecovery?.("pairwise-step"),
    );
    for (const [j, cut] of cuts.entries()) cut.multiplier = multipliers[j];
    const mean = aggregate(cuts);
    const predictedGain = mean.error + dot(mean.slope, move);

    const state = { start, centre, weight: weight.value, predictedGain };
    const verdict = probing && predictedGain > 0 ? "go on" : stoppingTest(state, tolerance);
    if (verdict === "restart" && !last) return centre;
    const details = { seriousStep, proximity: weight.value, predictedGain, bundleSize: cuts.length };
    const result = await ascent.report(mean.primal, details, verdict !== "go on");
    if (result) return result;

    const point = ascent.project(combination([centre.point, move], [1, 1]));
    const trial = { point, ...(await ascent.evaluate(point)) };
    const [gain, endSlope] = [trial.value - centre.value, dot(trial.subgradient, move)];
    if (probing) {
      const settled = probing.probe(predictedGain, endSlope, gain);
      [weight.value, seriousStep] = [probing.weight, false];
      if (!settled) continue;
      probing = undefined;
    }
    const error = gain - endSlope;
    cuts = [
      ...shrink(cuts, maxBundleSize - 1),
      { slope: trial.subgradient, primal: trial.primal, error, multiplier: 0 },
    ];
    seriousStep = gain >= SERIOUS_SHARE * predictedGain;
    // Rounding must not let a plane pass below the centre.
    for (const cut of cuts)
      cut.error = Math.max(0, cut.error + (seriousStep ? dot(cut.slope, move) - gain : 0));
    if (seriousStep) centre = trial;
    weight.adapt({ serious: seriousStep, predicted: predictedGain, gain, error });
  }
}

/**
 * The stopping test. "restart" means that rounding hides any further gain, though a fresh bundle at this centre may
 * find some.
 */
function stoppingTest(
  {
    start,
    centre,
    weight,
    predictedGain,
  }: { start: Centre; centre: Centre; weight: number; predictedGain: number },
  tolerance: number,
): "go on" | "restart" | "converged" {
  const height = Math.abs(centre.value);
  // The last digit of the point moves the value by this much.
  const roundingError =
    4 * Number.EPSILON * centre.point.reduce((sum, at, i) => sum + Math.abs(at * start.subgradient[i]), 0);
  if (predictedGain <= (tolerance > 0 ? tolerance * height + roundingError : 0)) return "converged";
  // Two floors on a gain that can be told from rounding: the cuts' errors grow with the rise since the start, and the
  // master's with its longest step.
  const riseFloor = 1e-4 * tolerance * (centre.value - start.value);
  const stepFloor = (1e-5 * tolerance * dot(centre.subgradient, centre.subgradient)) / weight;
  if (predictedGain > Math.max(riseFloor, stepFloor)) return "go on";
  // If the value itself is below that floor, the maximum may be 0, and no relative tolerance could be met.
  return stepFloor > riseFloor || riseFloor > tolerance || height > 3 * riseFloor ? "restart" : "converged";
}

/** The aggregate cut: the cuts' mean by their multipliers, which can replace them all. */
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

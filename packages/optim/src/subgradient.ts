import { Ascent, type AscentOptions, type AscentResult, type Iteration, type Oracle } from "./ascent.ts";
import { combination, dot } from "./vectors.ts";

/** The step at iteration k = 1, 2, …, which multiplies the subgradient. */
export type StepRule =
  /** a ÷ (b + c·k) */
  | { readonly kind: "harmonic"; readonly a: number; readonly b: number; readonly c: number }
  /** a ÷ k^alpha */
  | { readonly kind: "power"; readonly a: number; readonly alpha: number }
  /**
   * factor · (target − value) ÷ |subgradient|². The target is the maximum or a bound above it. The factor
   * starts at 1 and halves after `patience` iterations without a new best value (default: never).
   */
  | {
      readonly kind: "polyak";
      /** A number, or a function that gives the latest. */
      readonly target: number | (() => number);
      readonly patience?: number;
    };

export interface SubgradientIteration extends Iteration {
  readonly step: number;
}

/** The options of `projectedSubgradient`. */
export interface SubgradientOptions extends AscentOptions<SubgradientIteration> {
  readonly step: StepRule;
  /**
   * How primal points are averaged: with equal weights (`"sherali-choi"`, the default), or weighted by
   * their steps (`"larsson"`).
   */
  readonly recovery?: "sherali-choi" | "larsson";
  /** Iterations that the average leaves out. Until then, the recovered point is the latest. Default 0. */
  readonly burnIn?: number;
}

/** Maximises a concave function over a box by projected subgradient steps. */
export async function projectedSubgradient(
  oracle: Oracle,
  options: SubgradientOptions,
): Promise<AscentResult> {
  const { recovery = "sherali-choi", burnIn = 0 } = options;
  const stepAt = stepper(options.step);
  const ascent = new Ascent(oracle, options);
  let point = ascent.start;
  let average: Float64Array | undefined;
  let totalWeight = 0;
  for (;;) {
    const { value, subgradient, primal } = await ascent.evaluate(point);
    // A slope that points out of the box moves nothing, and must not shorten Polyak's step.
    const direction = subgradient.map((slope, i) =>
      point[i] === (slope > 0 ? ascent.upper : ascent.lower)[i] ? 0 : slope,
    );
    const squared = dot(direction, direction);
    const step = squared > 0 ? stepAt(ascent.iteration, value, squared) : 0;
    if (!average || totalWeight === 0 || squared === 0) average = primal;
    if (ascent.iteration > burnIn && step > 0) {
      const weight = recovery === "larsson" ? step : 1;
      totalWeight += weight;
      average = combination([average, primal], [1 - weight / totalWeight, weight / totalWeight]);
    }
    const result = await ascent.report(average, { step }, step === 0);
    if (result) return result;
    point = ascent.project(combination([point, direction], [1, step]));
  }
}

function stepper(rule: StepRule): (k: number, value: number, squared: number) => number {
  if (rule.kind === "harmonic") {
    const { a, b, c } = rule;
    if (!(a > 0 && b >= 0 && c >= 0 && b + c > 0))
      throw new RangeError("a harmonic step needs a > 0, b ≥ 0, c ≥ 0 and b + c > 0");
    return (k) => a / (b + c * k);
  }
  if (rule.kind === "power") {
    if (!(rule.a > 0 && rule.alpha >= 0)) throw new RangeError("a power step needs a > 0 and alpha ≥ 0");
    return (k) => rule.a / k ** rule.alpha;
  }
  const { target, patience = Infinity } = rule;
  let [factor, best, idle] = [1, -Infinity, 0];
  return (_, value, squared) => {
    const aim = typeof target === "number" ? target : target();
    if (!Number.isFinite(aim)) throw new RangeError(`Polyak's step needs a finite target, found ${aim}`);
    if (value > best) [best, idle] = [value, 0];
    else if (++idle >= patience) [factor, idle] = [factor / 2, 0];
    return (factor * Math.max(0, aim - value)) / squared;
  };
}

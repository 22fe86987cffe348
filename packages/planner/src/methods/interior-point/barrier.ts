import { addScaled, pricedSum, sum } from "../../numbers/vectors.ts";
import type { BoundedLp } from "./bounded-lp.ts";
import { addTransposedProduct, NewtonSystem, subtractProduct } from "./newton-system.ts";

/** The share of the way to the boundary that a step takes. */
const STEP_SHARE = 0.99;

/** Gondzio's centrality correctors: the most in one step, and the step length that needs none. */
const CORRECTORS = { most: 3, enough: 0.8 };

/**
 * Curvature that every column gets, relative to the first point's. Without it the weights of the normal equations end
 * twenty orders apart, and the rows stop converging.
 */
const REGULARIZATION = 1e-7;

/** How far inside its bounds the first point lies, in the units of x and of the costs. */
export interface Offsets {
  readonly primal: number;
  readonly dual: number;
}

/** A point, or a direction. With n columns, `slack` and `dual` have the n lower bounds and then the n upper bounds. */
interface Point {
  /** Its first half is x. */
  readonly slack: Float64Array;
  readonly dual: Float64Array;
  readonly y: Float64Array;
}

interface Direction extends Point {
  /** The longest steps that stay within the bounds. */
  primalStep: number;
  dualStep: number;
}

/** Mehrotra's predictor-corrector method. Its points keep their bounds, and meet the rows in the limit. */
export class Barrier {
  readonly #lp: BoundedLp;
  readonly #system: NewtonSystem;
  readonly #point: Point;
  #direction: Direction;
  #spare: Direction;
  readonly #inverse: Float64Array;
  /** Per bound: the product of slack and dual that a direction aims for. */
  readonly #target: Float64Array;
  /** Aᵀ·y − cost, and rhs − A·x. */
  readonly #gain: Float64Array;
  readonly #residual: Float64Array;
  readonly #w: Float64Array;
  readonly #regularization: number;

  constructor(lp: BoundedLp, offsets: Offsets) {
    const n = lp.cost.length;
    const blank = (): Direction => ({
      slack: new Float64Array(2 * n),
      dual: new Float64Array(2 * n),
      y: new Float64Array(lp.rowCount),
      primalStep: 0,
      dualStep: 0,
    });
    this.#lp = lp;
    this.#system = new NewtonSystem(lp);
    [this.#point, this.#direction, this.#spare] = [blank(), blank(), blank()];
    [this.#inverse, this.#target] = [new Float64Array(2 * n), new Float64Array(2 * n)];
    [this.#gain, this.#w] = [new Float64Array(n), new Float64Array(n)];
    this.#residual = new Float64Array(lp.rowCount);
    this.#regularization = (REGULARIZATION * offsets.dual) / offsets.primal;
    this.#begin(offsets);
  }

  get x(): Float64Array {
    return this.#point.slack.subarray(0, this.#lp.cost.length);
  }

  get y(): Float64Array {
    return this.#point.y;
  }

  /** Σ slack · dual, which is the duality gap once the rows are met. */
  get complementarity(): number {
    return pricedSum(this.#point.slack, this.#point.dual);
  }

  /** Σ |rhs − A·x| */
  get infeasibility(): number {
    return sum(this.#residual.map(Math.abs));
  }

  step(): void {
    const { slack, dual, y } = this.#point;
    const [inverse, target] = [this.#inverse, this.#target];
    const n = this.#lp.cost.length;
    for (let b = 0; b < 2 * n; b++) {
      inverse[b] = 1 / slack[b];
      target[b] = dual[b] * inverse[b];
    }
    for (let j = 0; j < n; j++) target[j] += this.#regularization + this.#lp.curvature[j];
    this.#system.factor(target.subarray(0, n), target.subarray(n));

    target.fill(0);
    const affine = this.#aim(this.#direction);
    const [primalStep, dualStep] = [Math.min(1, affine.primalStep), Math.min(1, affine.dualStep)];
    let reached = 0;
    for (let b = 0; b < 2 * n; b++)
      reached += (slack[b] + primalStep * affine.slack[b]) * (dual[b] + dualStep * affine.dual[b]);
    const gap = this.complementarity;
    const mu = (Math.min(1, reached / gap) ** 3 * gap) / (2 * n);
    for (let b = 0; b < 2 * n; b++) target[b] = mu - affine.slack[b] * affine.dual[b];
    this.#aim(this.#direction);
    for (let more = 0; more < CORRECTORS.most && this.#correct(mu); ) more++;

    const direction = this.#direction;
    const dualLength = Math.min(1, STEP_SHARE * direction.dualStep);
    addScaled(slack, Math.min(1, STEP_SHARE * direction.primalStep), direction.slack);
    addScaled(dual, dualLength, direction.dual);
    addScaled(y, dualLength, direction.y);
    this.#measure();
  }

  /** Looks further along the direction, and aims the products that stray there back near μ. Returns whether that helped. */
  #correct(mu: number): boolean {
    const { slack, dual } = this.#point;
    const [direction, target] = [this.#direction, this.#target];
    if (Math.min(direction.primalStep, direction.dualStep) >= CORRECTORS.enough) return false;
    const primalStep = Math.min(1, 1.5 * direction.primalStep + 0.15);
    const dualStep = Math.min(1, 1.5 * direction.dualStep + 0.15);
    for (let b = 0; b < target.length; b++) {
      const product = (slack[b] + primalStep * direction.slack[b]) * (dual[b] + dualStep * direction.dual[b]);
      if (product < 0.1 * mu) target[b] += 0.1 * mu - product;
      else if (product > 10 * mu) target[b] += Math.max(10 * mu - product, -10 * mu);
    }
    const reach = (of: Direction): number => Math.min(1, of.primalStep) + Math.min(1, of.dualStep);
    if (reach(this.#aim(this.#spare)) < reach(direction) + 0.02) return false;
    [this.#direction, this.#spare] = [this.#spare, direction];
    return true;
  }

  /** Newton's direction towards the target. */
  #aim(direction: Direction): Direction {
    const { parent } = this.#lp;
    const { slack, dual } = this.#point;
    const { slack: dSlack, dual: dDual } = direction;
    const [inverse, target, gain, w] = [this.#inverse, this.#target, this.#gain, this.#w];
    const n = parent.length;
    for (let j = 0; j < n; j++) {
      const down = target[n + j] * inverse[n + j];
      w[j] = gain[j] + target[j] * inverse[j] - down;
      if (parent[j] >= 0) w[parent[j]] += down;
    }
    this.#system.solve(w, this.#residual, dSlack.subarray(0, n), direction.y);
    for (let j = 0; j < n; j++) dSlack[n + j] = (parent[j] < 0 ? 0 : dSlack[parent[j]]) - dSlack[j];
    let [primalStep, dualStep] = [1e9, 1e9];
    for (let b = 0; b < 2 * n; b++) {
      const change = (target[b] - dual[b] * dSlack[b]) * inverse[b] - dual[b];
      dDual[b] = change;
      if (dSlack[b] * primalStep < -slack[b]) primalStep = -slack[b] / dSlack[b];
      if (change * dualStep < -dual[b]) dualStep = -dual[b] / change;
    }
    return Object.assign(direction, { primalStep, dualStep });
  }

  #measure(): void {
    const lp = this.#lp;
    const { x } = this;
    for (let j = 0; j < x.length; j++) this.#gain[j] = lp.curvature[j] * (lp.guess.x[j] - x[j]) - lp.cost[j];
    addTransposedProduct(lp, this.y, this.#gain);
    this.#residual.set(lp.rhs);
    subtractProduct(lp, this.x, this.#residual);
  }

  /** Moves the guess inside the bounds, with duals from its reduced costs, so that no product is far below the rest. */
  #begin(offsets: Offsets): void {
    const { upper, parent, guess } = this.#lp;
    const { slack, dual, y } = this.#point;
    const [n, mu] = [parent.length, offsets.primal * offsets.dual];
    y.set(guess.y);
    slack.set(guess.x);
    this.#measure();
    const gain = this.#gain;
    for (let j = n - 1; j >= 0; j--) if (parent[j] >= 0) gain[parent[j]] += Math.max(0, gain[j]);
    for (let j = 0; j < n; j++) {
      const most = parent[j] < 0 ? upper[j] : slack[parent[j]];
      const [below, above] = [Math.max(0, -gain[j]), Math.max(0, gain[j])];
      const fromLower = Math.min(most / 2, mu / (offsets.dual + below));
      const fromUpper = Math.min(most / 2, mu / (offsets.dual + above));
      const wanted = guess.x[j] + (j + 1 < n && parent[j + 1] === j ? fromLower : 0);
      slack[j] = Math.min(Math.max(wanted, fromLower), most - fromUpper);
      slack[n + j] = most - slack[j];
      dual[j] = Math.max(below, mu / slack[j]);
      dual[n + j] = Math.max(above, mu / slack[n + j]);
    }
    this.#measure();
  }
}

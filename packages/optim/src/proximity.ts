/** What a trial step showed. Slopes are along the whole step, so all are in units of the function. */
export interface Trial {
  readonly serious: boolean;
  readonly predicted: number;
  readonly gain: number;
  /** The new cut's linearisation error at the centre. */
  readonly error: number;
}

/** A kink within this share of a step, about √ε, cannot be told from one at the start. */
const NEAREST_KINK = 1e-8;
/** Probes change the step a hundredfold, so these span over 40 orders of magnitude. */
const MOST_PROBES = 24;

/**
 * Finds the first proximity weight by a line search along the first subgradient, for the point where the slope has
 * halved. Nothing else says how long a step should be, so without it the method would depend on the problem's units.
 */
export class InitialProximity {
  weight: number;
  readonly #fromZero: boolean;
  #probes = 0;
  #shrunk = 0;
  #lastStartSlope = 0;
  /** The weight before it was raised to look for a kink that may be at the start itself. */
  #unshrunk = 0;

  /** A start other than 0 gives a length, and is often near a kink, so a step of that length is never shortened. */
  constructor(weight: number, fromZero: boolean) {
    this.weight = weight;
    this.#fromZero = fromZero;
  }

  /** `startSlope` and `endSlope` are the slopes at the start and at the probe. Returns whether the weight is settled. */
  probe(startSlope: number, endSlope: number, gain: number): boolean {
    if (++this.#probes >= MOST_PROBES) return true;
    if (endSlope > 0.5 * startSlope) {
      // A step that the box keeps from growing is as long as it can be.
      if (this.#shrunk > 0 || startSlope <= 1.01 * this.#lastStartSlope) return true;
      this.#lastStartSlope = startSlope;
      this.weight /= this.#probes <= 2 ? 10 : 100;
      return false;
    }
    if (!this.#fromZero && this.#lastStartSlope === 0) return true;
    // The tangents at both ends meet at this share of the step, unless a parabola's top is far nearer.
    const share = Math.min(gain - endSlope, 4 * startSlope) / (startSlope - endSlope);
    if (share >= 0.1) {
      this.weight /= Math.min(1, share);
      return true;
    }
    if (share > NEAREST_KINK || this.#unshrunk === 0) this.#unshrunk = this.weight;
    if (share > NEAREST_KINK) this.#shrunk = 1;
    else if (++this.#shrunk > 2) {
      this.weight = this.#unshrunk;
      return true;
    }
    this.weight /= Math.max(NEAREST_KINK, 2 * share);
    return false;
  }
}

/**
 * Kiwiel's proximity control (1990), with his constants: fit a parabola along the last step, but act only on a run of
 * steps of one kind.
 */
export class ProximityWeight {
  value: number;
  /** Serious steps in a row if positive, null steps if negative. */
  #streak = 0;

  constructor(value: number) {
    this.value = value;
  }

  adapt({ serious, predicted, gain, error }: Trial): void {
    const fitted = 2 * this.value * (1 - gain / predicted);
    let next = this.value;
    if (serious && gain >= 0.5 * predicted && this.#streak > 0) next = Math.max(fitted, this.value / 10);
    else if (serious && this.#streak > 3) next = this.value / 2;
    else if (!serious && error > 10 * predicted && this.#streak < -3)
      next = Math.min(fitted, 10 * this.value);
    const sign = serious ? 1 : -1;
    this.#streak = next === this.value && Math.sign(this.#streak) === sign ? this.#streak + sign : sign;
    this.value = next;
  }
}

import { type BinaryCoder, EVEN } from "./arithmetic.ts";
import { bitLength } from "./bits.ts";

/**
 * A magnitude's high part is coded in unary up to here, and beyond in Elias's gamma code, which bounds what an outlier
 * costs. The constants of this file are fixed by the stream format.
 */
const UNARY_LIMIT = 12;

/**
 * A scale is a mean magnitude in 256ths, and its class is its logarithm in quarter octaves. Scales below 1/16, where
 * nearly every residual is 0, share this class.
 */
const LOWEST_CLASS = 16;

/** From this class on, a mean magnitude of 1.5, each octave sends one more low bit uncoded, as in a Rice code. */
const SHIFTED_CLASS = 34;
const CLASSES = SHIFTED_CLASS + 4 - LOWEST_CLASS;

/**
 * A probability moves 1 ÷ (count + 1) of the way to each bit. The count starts at the first of these, so that a short
 * block stays near the prior, and stops at the second, so that it fits a byte and the model keeps adapting.
 */
const INITIAL_COUNT = 24;
const MAX_COUNT = 250;

/** Four times the logarithm, with straight lines between the powers of 2. */
export function classOf(scale: number): number {
  if (scale < 16) return LOWEST_CLASS;
  if (scale >= 2 ** 32) return 32 + classOf(Math.floor(scale / 256));
  const octave = bitLength(scale) - 1;
  return 4 * octave + ((scale >>> (octave - 2)) & 3);
}

/** The middle of a class. */
export const scaleOf = (scaleClass: number): number =>
  (9 + 2 * (scaleClass & 3)) * 2 ** ((scaleClass >> 2) - 3);

/**
 * An exponential moving average of the magnitudes. One is clipped at about eight times the scale, so that an outlier
 * does not spoil the next values.
 */
export const nextScale = (scale: number, residual: number, timeConstant: number): number =>
  scale + Math.floor((Math.min(256 * Math.abs(residual), 8 * scale + 256) - scale) / timeConstant + 0.5);

/**
 * Per class and unary step: the prior probability of stopping there, for a distribution between the Gaussian and the
 * logistic.
 */
const PRIORS = new Uint16Array(CLASSES * UNARY_LIMIT).map((_, context) => {
  const step = context % UNARY_LIMIT;
  const scale = scaleOf(LOWEST_CLASS + Math.floor(context / UNARY_LIMIT));
  // A zero has one sign, and so half the width of other steps.
  const hazard = Math.floor(
    (256 * (step === 0 ? 90 * scale + 5500 : 140 * scale + 256 * Math.min(140 * step, 2 * scale))) /
      (scale * scale),
  );
  const odds = hazard + Math.floor((hazard * hazard) / 400);
  return Math.min(63_000, Math.floor((65_536 * odds) / (odds + 256)));
});

const SIGNS = CLASSES * UNARY_LIMIT;
const LENGTHS = SIGNS + 3;

/** Context-adaptive binary coding of residuals. The context is their recent mean magnitude. */
export class AdaptiveModel {
  readonly #coder: BinaryCoder;
  readonly #probabilities = new Uint16Array(LENGTHS + 33).fill(EVEN);
  readonly #counts = new Uint8Array(LENGTHS + 33).fill(INITIAL_COUNT).fill(2, SIGNS);
  /** The scale moves 1 ÷ `timeConstant` of the way to each magnitude. */
  readonly #timeConstant: number;
  #scale: number;
  #lastSign = 0;

  constructor(coder: BinaryCoder, scaleClass: number, timeConstant: number) {
    this.#coder = coder;
    this.#timeConstant = timeConstant;
    this.#scale = scaleOf(scaleClass);
    this.#probabilities.set(PRIORS);
  }

  /** Like `BinaryCoder.code`, for a signed 32-bit residual. */
  code(given: number): number {
    const scaleClass = classOf(this.#scale);
    const shift = Math.min(28, Math.max(0, (scaleClass - SHIFTED_CLASS) >> 2));
    const row = UNARY_LIMIT * (Math.min(scaleClass - 4 * shift - LOWEST_CLASS, CLASSES - 1) | 0);
    const width = 1 << shift;
    // Steps are centred on multiples of the width, so the same probabilities serve every shift.
    const wanted = Math.floor((given + (width >> 1)) / width);
    const size = Math.abs(wanted);
    let steps = 0;
    while (steps < UNARY_LIMIT && this.#codeAdaptive(size > steps ? 1 : 0, row + steps)) steps++;
    if (steps === UNARY_LIMIT) steps += this.#codeEscape(size - UNARY_LIMIT);
    const sign = steps === 0 ? 0 : 1 + this.#codeAdaptive(wanted < 0 ? 1 : 0, SIGNS + this.#lastSign);
    this.#lastSign = sign;
    const low = this.#codeBypass(given + (width >> 1), shift);
    const residual = ((sign === 2 ? -steps : steps) * width + low - (width >> 1)) | 0;
    this.#scale = nextScale(this.#scale, residual, this.#timeConstant);
    return residual;
  }

  #codeAdaptive(given: number, context: number): number {
    const chance = this.#probabilities[context];
    const bit = this.#coder.code(given, chance);
    const count = this.#counts[context];
    this.#probabilities[context] = chance + ((((bit ? 16 : 65_520) - chance) / (count + 1)) | 0);
    if (count < MAX_COUNT) this.#counts[context] = count + 1;
    return bit;
  }

  /** The low `count` bits of a number, highest first. */
  #codeBypass(given: number, count: number): number {
    let value = 0;
    for (let at = count - 1; at >= 0; at--) value = 2 * value + this.#coder.code((given >>> at) & 1, EVEN);
    return value;
  }

  /** Elias's gamma code, with lengths that are learnt. */
  #codeEscape(given: number): number {
    const wanted = bitLength(given + 1) - 1;
    let length = 0;
    while (length < 31 && this.#codeAdaptive(wanted > length ? 1 : 0, LENGTHS + length)) length++;
    return 2 ** length + this.#codeBypass(given + 1, length) - 1;
  }
}

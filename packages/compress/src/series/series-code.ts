import { CONTEXTS, MAX_SYMBOL, MAX_VALUE, type SeriesModel, SYMBOLS } from "./model.ts";
import { Predictor } from "./predictor.ts";
import { ONE, type RangeCoder } from "./range-coder.ts";

/** The low bits of a residual that are sent as they are. */
export const lowBitsOf = (scaleClass: number): number => (scaleClass < 10 ? 0 : (scaleClass - 8) >> 1);

/** The table of probabilities that a scale class uses. */
export const contextOf = (scaleClass: number): number =>
  scaleClass < 10 ? scaleClass : CONTEXTS - 2 + (scaleClass & 1);

/** Where errors are small, the side to which the prediction was rounded matters, so residuals are mirrored to one side. */
export const signOf = ({ scaleClass, roundedUp }: Predictor): number =>
  roundedUp && scaleClass < 8 ? -1 : 1;

/** The symbol for a residual's high bits, or the escape if they are too large. */
export function symbolOf(residual: number, lowBits: number): number {
  const high = (residual + ((1 << lowBits) >> 1)) >> lowBits;
  return Math.abs(high) > MAX_SYMBOL ? SYMBOLS - 1 : high + MAX_SYMBOL;
}

/** Flags for the gaps of a run. The chance after a value moves a 64th of the way to each outcome, and that after a gap a 16th. */
export class GapCode {
  readonly #chances: [number, number];
  #last = 0;

  constructor({ gaps }: SeriesModel) {
    this.#chances = [gaps[0], gaps[1]];
  }

  /** Codes whether the next sample is a gap, and returns the flag. */
  code(coder: RangeCoder, isGap: boolean): boolean {
    const chance = this.#chances[this.#last];
    const gap = coder.flag(chance, isGap);
    const rate = this.#last ? 4 : 6;
    this.#chances[this.#last] = gap ? chance + ((ONE - chance) >> rate) : chance - (chance >> rate);
    this.#last = Number(gap);
    return gap;
  }
}

/** A model, ready to code runs of values. A run needs nothing from any other. `NaN` is a gap. */
export class SeriesCode {
  readonly model: SeriesModel;
  readonly #starts: readonly Uint16Array[];

  constructor(model: SeriesModel) {
    this.model = model;
    this.#starts = model.frequencies.map((frequencies) => {
      const starts = new Uint16Array(SYMBOLS + 1);
      for (let symbol = 0; symbol < SYMBOLS; symbol++)
        starts[symbol + 1] = starts[symbol] + frequencies[symbol];
      return starts;
    });
  }

  /**
   * Writes `values`, or reads into them. `first` is the number of their first sample. If `fits` is given, it is asked
   * after each value, and the result is how many were coded before it said no.
   */
  code(coder: RangeCoder, values: Float64Array, first: number, fits?: () => boolean): number {
    const predictor = new Predictor(this.model, first, values.length);
    const gaps = new GapCode(this.model);
    for (let at = 0; at < values.length; at++) {
      if (gaps.code(coder, Number.isNaN(values[at]))) {
        predictor.skip();
        values[at] = Number.NaN;
      } else {
        predictor.predict();
        const value = this.codeValue(coder, predictor, values[at] | 0);
        predictor.update(value);
        values[at] = value;
      }
      if (fits && !fits()) return at;
    }
    return values.length;
  }

  /** One value, after `predictor.predict`. */
  codeValue(coder: RangeCoder, predictor: Predictor, value: number): number {
    const { rest, repeats } = this.model;
    const { mean, last, scaleClass } = predictor;
    if (rest && coder.flag(rest.chances[predictor.restContext], value === rest.value)) return rest.value;
    const mayRepeat = repeats && predictor.started && last !== rest?.value;
    if (mayRepeat && coder.flag(repeats[predictor.repeatContext], value === last)) return last;
    const sign = signOf(predictor);
    const lowBits = lowBitsOf(scaleClass);
    let residual = sign * (value - mean);
    const symbol = coder.symbol(this.#starts[contextOf(scaleClass)], symbolOf(residual, lowBits));
    if (symbol < SYMBOLS - 1) {
      const least = ((symbol - MAX_SYMBOL) << lowBits) - ((1 << lowBits) >> 1);
      residual = least + coder.bits(lowBits, residual - least);
    } else {
      const size = Math.abs(residual);
      const width = Math.min(24, coder.bits(5, 31 - Math.clz32(size)));
      const whole = (1 << width) + coder.bits(width, size - (1 << width));
      residual = coder.bits(1, Number(residual < 0)) ? -whole : whole;
    }
    // Only bytes that no encoder wrote can leave the range.
    return Math.max(-MAX_VALUE, Math.min(MAX_VALUE, mean + sign * residual));
  }
}

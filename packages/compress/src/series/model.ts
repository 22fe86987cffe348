/** Values lie within this distance of 0, so that every sum of the predictor fits in 32 bits. */
export const MAX_VALUE = 8_388_607;

/** The features of the mean: the last value, 7 earlier changes, the drift, a constant, and 4 from a season earlier. */
export const MEAN_FEATURES = { plain: 10, seasonal: 14 } as const;

/** The features of the scale: a constant, two running magnitudes, the level, the table, and a season earlier. */
export const SCALE_FEATURES = { plain: 5, seasonal: 6 } as const;

/** A table of frequencies has the symbols −19 to 19, and then the escape. */
export const MAX_SYMBOL = 19;
/** The symbols of the residual code, its escape included. */
export const SYMBOLS = 40;

/** Ten scale classes have a table each. Larger ones shift their residuals down, and share two. */
export const CONTEXTS = 12;
/** The highest scale class. A class stands for the expected size of a residual. */
export const MAX_CLASS = 53;

/** The weights of a linear predictor and of its error's scale. */
export interface Weights {
  /** In 1,024ths, each below 4,096 in size. */
  readonly mean: readonly number[];
  /** Of logarithms, in 64ths. */
  readonly scale: readonly number[];
}

/** All that is needed to code one sensor's series of whole numbers. It is plain data, and small enough for firmware. */
export interface SeriesModel {
  /** The features of the mean are in units of 2^`shift` ÷ 8. */
  readonly shift: number;
  /** The scale class of a run's first value, which is predicted as 0. */
  readonly firstClass: number;
  /** The size of a residual that a run starts by expecting, in 16ths. */
  readonly typical: number;
  /** The scale may grow with the distance from this value. If it is the `rest` value, no prediction is lower. */
  readonly base: number;
  readonly weights: Weights;
  /** A cycle of `length` samples, such as a day. Each table splits it into equal slots. */
  readonly season?: {
    readonly length: number;
    /** The usual change, in the unit of the features. */
    readonly drift: readonly number[];
    /** What is added to the scale's logarithm, in eighths of an octave. */
    readonly logScale: readonly number[];
    /** How often the series is at `rest`, from 0 to 3. */
    readonly restClass: readonly number[];
    /** For values whose run reaches back a whole season. */
    readonly weights?: Weights;
  };
  /** The chance of a gap after a value and after a gap, in 32,768ths as all chances are. They adapt within a run. */
  readonly gaps: readonly [number, number];
  /** A value at which the series rests, as solar power does at 0, and its chance in each of 12 contexts. */
  readonly rest?: { readonly value: number; readonly chances: readonly number[] };
  /** The chance that a value repeats the last, after 0, 1 and more repeats. */
  readonly repeats?: readonly number[];
  /** For each context, the symbols' frequencies. They add up to 32,768. */
  readonly frequencies: readonly (readonly number[])[];
}

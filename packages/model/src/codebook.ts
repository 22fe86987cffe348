import type { TimeKind } from "./readings.ts";

/** `centre` + Σ `weights[j]` · (the value j + 1 before − `centre`) ÷ 4096, rounded. */
interface Predictor {
  readonly centre: number;
  readonly weights: readonly number[];
}

/** How a source turns readings into whole numbers, and predicts them. */
export interface CodedSource {
  readonly id: string;
  /** The plan's bits per sample, for the terminal whose schedule the codebook follows. */
  readonly rate: number;
  /** A reading counts as the nearest multiple of this, less `zero` steps. Symbols need no step. */
  readonly step?: number;
  readonly zero: number;
  /** Discrete models: a symbol is sent as its place in this list. */
  readonly symbols?: readonly (string | number)[];
  /** The standard deviation of the values about the predictor's centre, in steps. */
  readonly spread: number;
  readonly predictor: Predictor;
  readonly ownPredictor: Predictor;
  /** CEO: reading = `mean` + `gain` · (signal + noise), and the noise has this variance, quantizer included. */
  readonly view?: { readonly mean: number; readonly gain: number; readonly noise: number };
  /** CEO: the plan does without this source, which sends nothing. */
  readonly silent?: boolean;
}

/**
 * A conditional model: one source's distribution given the neighbours that are decoded before it. Sources are
 * numbered as the codebook lists them.
 */
export interface Guide {
  readonly source: number;
  /** The bits per reading on the training log, and the saving over coding the sensor alone. */
  readonly bits: number;
  readonly saving: number;
  readonly neighbours: readonly number[];
  /** Discrete models: the entropy of each bit plane, given the neighbours and the planes below. */
  readonly planeEntropies?: readonly number[];
  /** Other models: the Student-t model of the source's residuals. With tails of 0 it is Gaussian. */
  readonly bell?: {
    /**
     * 0 is Gaussian, and 1, 2 and 3 are 10, 5 and 3 degrees of freedom. `tails` is for all errors pooled, and
     * orders the stream's bits; `ownTails` is for an error ÷ its own standard deviation.
     */
    readonly tails: 0 | 1 | 2 | 3;
    readonly ownTails: 0 | 1 | 2 | 3;
    /** The regression of the mean: on a neighbour's residual `lag` samples before, or with a lag of 0 on its level. */
    readonly terms: readonly { readonly source: number; readonly lag: number; readonly weight: number }[];
    /**
     * The log-deviation regression: an intercept, and weights for the neighbours' volatility on three time scales
     * and for their level.
     */
    readonly widths: readonly number[];
  };
}

/** A codebook file: all that sensors and terminals agree on beforehand. */
export interface Codebook {
  readonly format: "rateflow-codebook/1";
  /** A hash of the rest, which every stream carries. */
  readonly key: number;
  readonly blockLength: number;
  readonly terminals: readonly string[];
  /** Sample i is taken at `origin` + i · `period`. Logs are read with this `bin`. Without a clock, rows are samples. */
  readonly clock?: {
    readonly kind: TimeKind;
    readonly origin: number;
    readonly period: number;
    readonly bin?: number | string;
  };
  readonly sources: readonly CodedSource[];
  /** The conditional models. */
  readonly guides: readonly Guide[];
  /** Block b is decoded with the conditional models that entry b modulo the length names, in that order. */
  readonly cycle: readonly (readonly number[])[];
  /** All but discrete models: the lower triangle of the residuals' covariance, in steps. */
  readonly covariance?: readonly (readonly number[])[];
  /** Discrete models: how often the sources had these symbols, by number, with −1 for a gap. */
  readonly outcomes?: readonly { readonly symbols: readonly number[]; readonly count: number }[];
  /** CEO: what is estimated. */
  readonly signal?: { readonly mean: number; readonly variance: number };
}

/** A file of requests: what a terminal lacks. */
export interface Requests {
  readonly format: "rateflow-requests/1";
  /** The codebook's. */
  readonly key: number;
  /** The sources from which nothing came. */
  readonly missing: readonly string[];
  readonly blocks: readonly {
    readonly source: string;
    /** The block's first sample, and how many it has. */
    readonly first: number;
    readonly count: number;
    /** The bytes that came, their hash, and the length to bring them to. */
    readonly have: number;
    readonly check: number;
    readonly want: number;
  }[];
}

/** A place in the network. Without a `battery` it is on mains power. */
export interface NetworkNode {
  readonly id: string;
  readonly label?: string;
  readonly x?: number;
  readonly y?: number;
  readonly battery?: number;
  /** Energy per bit that the node encodes as a source. Default 0. */
  readonly sense?: number;
}

/** A directed link, named elsewhere by its position in `links`. */
export interface Link {
  readonly from: string;
  readonly to: string;
  /** Bits per source sample. Default: unlimited. */
  readonly capacity?: number;
  /** Cost per bit. Default 1. */
  readonly cost?: number;
  /** Energy per bit that `from` spends. Default 1. */
  readonly transmit?: number;
  /** Energy per bit that `to` spends. Default 0. */
  readonly receive?: number;
}

export type Goal = "min-cost" | "max-lifetime";

export type Quantizer = "dithered" | "high-resolution";

/** Sources with a finite joint distribution; each outcome has one symbol per source. */
export interface DiscreteModel {
  readonly kind: "discrete";
  readonly outcomes: readonly {
    readonly symbols: readonly (string | number)[];
    readonly probability: number;
  }[];
}

/** Jointly Gaussian sources, each quantized with the same step. */
export interface GaussianModel {
  readonly kind: "gaussian";
  readonly covariance: readonly (readonly number[])[];
  readonly step: number;
  /** Default `"dithered"`. */
  readonly quantizer?: Quantizer;
}

/** Gaussian sources with covariance `variance · exp(−decay · distance^exponent)`. */
export interface GaussianFieldModel {
  readonly kind: "gaussian-field";
  readonly variance: number;
  readonly decay: number;
  /** In (0, 2]. Default 1. */
  readonly exponent?: number;
  readonly step: number;
  /** Default `"dithered"`. */
  readonly quantizer?: Quantizer;
}

/** Noisy views of one Gaussian signal, to be estimated within a mean squared error. */
export interface CeoModel {
  readonly kind: "ceo";
  readonly variance: number;
  /** Each source's noise variance. */
  readonly noise: readonly number[];
  readonly distortion: number;
}

/** What the sources observe. Its arrays follow the order of `sources`. */
export type SourceModel = DiscreteModel | GaussianModel | GaussianFieldModel | CeoModel;

/** A problem file, field for field: defaults are not filled in. */
export interface Problem {
  readonly $schema?: string;
  readonly format: "rateflow/1";
  readonly name?: string;
  readonly description?: string;
  /** Default `"min-cost"`. */
  readonly goal?: Goal;
  readonly nodes: readonly NetworkNode[];
  readonly links: readonly Link[];
  readonly sources: readonly string[];
  readonly terminals: readonly string[];
  readonly model: SourceModel;
}

/** A place in the network. Without a `battery` it is on mains power. */
export interface NetworkNode {
  readonly id: string;
  readonly label?: string;
  readonly x?: number;
  readonly y?: number;
  /** For maps, as are `longitude` and `height`: where x and y lie on Earth, in degrees. */
  readonly latitude?: number;
  readonly longitude?: number;
  /** In metres, or in the unit of x and y where that unit is unknown. */
  readonly height?: number;
  readonly battery?: number;
  /** Energy per bit that the node encodes as a source. Default 0. */
  readonly sense?: number;
  /** Format 2: energy per sample that it spends whatever it sends. Default 0. */
  readonly idle?: number;
}

/** What a link on its own and a broadcast have in common. Each figure counts the bits that are sent, not those that arrive. */
export interface Sender {
  /** Bits per source sample. Default: unlimited. */
  readonly capacity?: number;
  /** Cost per bit. Default 1. */
  readonly cost?: number;
  /** Energy per bit that the sending node spends. Default 1. */
  readonly transmit?: number;
  /** Format 2, for people: the radio's setting, such as `SF9`. */
  readonly mode?: string;
  /** Format 2, for people: seconds on the air per bit, frame overhead included. */
  readonly airtime?: number;
  /** Format 2, for people: the bits in a full frame. */
  readonly payload?: number;
}

/** A directed link, named elsewhere by its position in `links`. In a broadcast it has no `Sender` fields of its own. */
export interface Link extends Sender {
  readonly from: string;
  readonly to: string;
  /** Energy per bit that `to` spends. Default 0. */
  readonly receive?: number;
  /** Format 2: the share of the sent bits that arrive. Default 1. */
  readonly delivery?: number;
}

/** One transmission that several links from one node hear, with independent losses. */
export interface Broadcast extends Sender {
  readonly links: readonly number[];
}

/** Σ weight · sent rate ≤ limit: airtime, a duty cycle, a shared channel or a data plan. */
export interface Budget {
  readonly id: string;
  readonly description?: string;
  readonly limit: number;
  /** Each names a link outside any broadcast, or a broadcast. The default weight is 1. */
  readonly uses: readonly { readonly link?: number; readonly broadcast?: number; readonly weight?: number }[];
}

/** What a plan optimises: the total cost, or the time until the first battery is empty. */
export type Goal = "min-cost" | "max-lifetime";

/** How the entropy of rounded Gaussian readings is counted. */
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

/** What x and y mean on the ground. It changes no optimum. */
export interface Geography {
  /** The length of one unit of x and y. */
  readonly metresPerUnit?: number;
  /** The length of the unit in which the user gave x and y, if they were converted for a radio. */
  readonly metresPerGivenUnit?: number;
  /** A point of the plane whose degrees are known. Others follow by the azimuthal equidistant projection about it. */
  readonly origin?: {
    readonly latitude: number;
    readonly longitude: number;
    /** Default 0, as for `y`. */
    readonly x?: number;
    readonly y?: number;
    /** The metres east and north of one unit of x, and then of y. Default: x points east, and y north. */
    readonly axes?: readonly number[];
  };
  /** Whether the positions were given in degrees, so that links are measured along great circles. */
  readonly greatCircles?: boolean;
}

/** For people: the radio from which a problem's links were made. It changes no optimum. */
export interface RadioModel {
  /** The length in metres of the longest link that it can make. */
  readonly range: number;
  /** A sentence each, the least certain first. */
  readonly assumptions: readonly string[];
}

/** A problem file, field for field: defaults are not filled in. */
export interface Problem {
  readonly $schema?: string;
  readonly format: "rateflow/1" | "rateflow/2";
  readonly name?: string;
  readonly description?: string;
  /** Default `"min-cost"`. */
  readonly goal?: Goal;
  readonly nodes: readonly NetworkNode[];
  readonly links: readonly Link[];
  readonly sources: readonly string[];
  readonly terminals: readonly string[];
  readonly model: SourceModel;
  readonly geography?: Geography;
  readonly radioModel?: RadioModel;
  /** Format 2, as are all below: seconds per sample. It changes no optimum. */
  readonly period?: number;
  /** For people: what costs and energies are counted in, such as `J`. */
  readonly units?: { readonly cost?: string; readonly energy?: string };
  readonly broadcasts?: readonly Broadcast[];
  readonly budgets?: readonly Budget[];
  /** Whether each source has one rate for all terminals. */
  readonly commonRates?: boolean;
}

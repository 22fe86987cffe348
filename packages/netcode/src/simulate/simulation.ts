import type { NoteListener } from "@rateflow/model/notes";
import type { RankOracle } from "@rateflow/polymatroid";

/** The options of `simulate`. */
export interface SimulateOptions {
  /** Samples that are coded together. Default: the longest of 64, 32, … that runs in seconds. */
  readonly blockLength?: number;
  /** Every rate is multiplied by 1 + this before it is rounded up. It may be negative. Default 0.1. */
  readonly margin?: number;
  /** Default 256. */
  readonly field?: 2 | 256;
  /** Default 1. */
  readonly seed?: number;
  /** Blocks of discrete sources to decode, or with losses of any sources to send; 0 for none. Default 200. */
  readonly trials?: number;
  /** The function that the plan was solved with, if it took the place of the problem's `model`. */
  readonly rank?: RankOracle;
  /** Gets each of the `warnings` as data. */
  readonly onNote?: NoteListener;
}

interface Warned {
  /** One for each key of the options that seems misspelt. */
  readonly warnings?: readonly string[];
}

/** What a terminal receives from a set of sources, against what the theorem needs. */
export interface RankCheck {
  readonly sources: readonly string[];
  /** In symbols. */
  readonly rank: number;
  /** In symbols: the block's entropy of these sources given all the others. */
  readonly needed: number;
}

/** How often maximum-likelihood decoding got a block wrong. */
export interface Decoding {
  readonly trials: number;
  readonly errors: number;
  readonly errorRate: number;
  /** Wilson's 95% interval for the error rate of this code. */
  readonly interval: readonly [number, number];
  /** With losses: those of the errors that are blocks with too many candidates to weigh. */
  readonly abandoned?: number;
}

/** A lossless plan, run as a random linear network code. */
export interface CodedSimulation extends Warned {
  readonly kind: "coded";
  readonly blockLength: number;
  readonly margin: number;
  readonly field: 2 | 256;
  readonly seed: number;
  /** The used links outside any broadcast. `rate` is the symbols' bits per sample. */
  readonly links: readonly {
    readonly link: number;
    readonly symbols: number;
    readonly rate: number;
    readonly overCapacity: boolean;
  }[];
  /** The same for the used broadcasts, if the problem has any. */
  readonly broadcasts?: readonly {
    readonly broadcast: number;
    readonly symbols: number;
    readonly rate: number;
    readonly overCapacity: boolean;
  }[];
  /** What the whole symbols spend of each budget, if the problem has any. */
  readonly budgets?: readonly {
    readonly budget: string;
    readonly spent: number;
    readonly overLimit: boolean;
  }[];
  /** If a used sender loses symbols: the blocks sent, their symbols counted once per receiver, and those lost. */
  readonly erasures?: { readonly blocks: number; readonly offered: number; readonly lost: number };
  /** Symbols that went early because flows waited for each other round a cycle. Their senders count them. */
  readonly extraSymbols: number;
  /** The objective of the plan, of the plan with the margin, and of the whole symbols. */
  readonly objective: { readonly planned: number; readonly withMargin: number; readonly rounded: number };
  readonly terminals: readonly {
    readonly terminal: string;
    /** Whether every rank is at least what is needed. With `erasures`, this and `ranks` are the first block's. */
    readonly ranksSuffice: boolean;
    /** With `erasures`: the blocks in which some rank fell short. */
    readonly shortBlocks?: number;
    readonly ranks: readonly RankCheck[];
    /** For discrete sources. */
    readonly decoding?: Decoding;
  }[];
  /** Why discrete sources were not decoded. */
  readonly skipped?: string;
}

/** A CEO plan, as paths. */
export interface RoutedSimulation extends Warned {
  readonly kind: "routed";
  readonly paths: readonly {
    readonly source: string;
    readonly nodes: readonly string[];
    readonly links: readonly number[];
    /** The bits that arrive. */
    readonly rate: number;
  }[];
  /** If a path has losses or a broadcast: the network code that carries the sources' streams. */
  readonly code?: CodedSimulation;
  /** Why that code was not run. */
  readonly skipped?: string;
}

/** The result of `simulate`: a code for a lossless plan, or routes for a CEO plan. */
export type Simulation = CodedSimulation | RoutedSimulation;

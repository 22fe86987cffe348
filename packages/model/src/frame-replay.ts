/** What one way of sending a log took. Bits are per sample. */
export interface AirFigures {
  /** Of every frame up and down, with the radio's overhead. */
  readonly bits: number;
  /** Of the payloads alone. */
  readonly payloadBits: number;
  readonly frames: number;
  readonly requests: number;
  /** The readings that came back, each within half a step. */
  readonly delivered: number;
  /** Per sample, on the plan's routes or better ones for these rates. */
  readonly cost: number;
  /** Samples until the first battery is empty; `null` if none drains. */
  readonly lifetime: number | null;
  /** The capacities and budgets that the traffic exceeds, the worst first. */
  readonly overloads: readonly { readonly name: string; readonly factor: number }[];
}

/** A log sent in frames three ways: by the codebook, with each sensor alone, and as plain 16-bit readings. */
export interface FrameReplay {
  readonly samples: number;
  readonly readings: number;
  readonly payload: number;
  readonly overhead: number;
  readonly wait: number;
  readonly loss: number;
  readonly planned: { readonly bits: number; readonly cost: number; readonly lifetime: number | null };
  readonly measured: AirFigures;
  readonly alone: AirFigures;
  readonly plain: AirFigures;
  /** The plan's bits, and each way's bits on the air. */
  readonly sources: readonly {
    readonly source: string;
    readonly planned: number;
    readonly measured: number;
    readonly alone: number;
    readonly plain: number;
    readonly requests: number;
    readonly readings: number;
    readonly delivered: number;
  }[];
  /** The assumptions and caveats of these figures, a sentence each. */
  readonly notes: readonly string[];
}

/** One figure three ways: by the plan, as it was measured, and as measured with each sensor compressing alone. */
export interface Measure<Value = number> {
  readonly planned: Value;
  readonly measured: Value;
  readonly alone: Value;
}

/** The bits, cost and delay of sending a log from the encoders to the decoders. Rates are in bits per sample, with every header. */
export interface Replay {
  readonly samples: number;
  /** The samples times the sources that send, less the gaps. Each came back within half a step. */
  readonly readings: number;
  readonly blockLength: number;
  /** Of all sources together. */
  readonly bits: Measure;
  readonly sources: readonly (Measure & {
    readonly source: string;
    readonly readings: number;
    readonly bytes: number;
    readonly topUps: number;
  })[];
  /** What is sent on each used link outside a broadcast, and by each used broadcast. */
  readonly links: readonly (Measure & { readonly link: number })[];
  readonly broadcasts: readonly (Measure & { readonly broadcast: number })[];
  /** Per sample. */
  readonly cost: Measure;
  /** Samples until the first battery is empty; `null` if none drains. */
  readonly lifetime: Measure<number | null>;
  /** The capacities and budgets that the measured traffic exceeds, and that the sensors alone would. */
  readonly overloads: Omit<Measure<readonly { readonly name: string; readonly factor: number }[]>, "planned">;
  readonly network: {
    /** `computed`: the code was too large to run, and its loads are those of very long blocks. */
    readonly mode: "forwarded" | "coded" | "computed";
    /** Packets sent, once for each hearer; those lost; and those that terminals had to ask for. */
    readonly offered: number;
    readonly lost: number;
    readonly repairs: number;
    /** The share of bytes sent beyond what very long blocks need at the mean losses. */
    readonly excess: number;
  };
  /** Counted once for each source that has readings in them. */
  readonly blocks: number;
  /** The requests for more, and the bits per sample that answered them. */
  readonly topUps: { readonly count: number; readonly bits: number };
  /** The same log with no feedback: the share of blocks that fail, and the bits per sample. */
  readonly withoutFeedback: { readonly margin: number; readonly failed: number; readonly bits: number };
  /** The samples that the first reading of a block waits for the last, and the round trips until all sources decode. */
  readonly delay: { readonly samples: number; readonly meanRounds: number; readonly mostRounds: number };
  /** CEO: the estimate's mean squared error, and the bits per sample that scalar quantizers must add to the plan's. */
  readonly distortion?: { readonly planned: number; readonly measured: number; readonly scalarBits: number };
  /** The assumptions and caveats of these figures, a sentence each. */
  readonly notes: readonly string[];
}

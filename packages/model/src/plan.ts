/** `feasible` and `unknown` mean that the search stopped early, with and without a valid plan. */
export type PlanStatus = "optimal" | "feasible" | "infeasible" | "unknown";

/** The bits sent on a link: enough for the largest of the terminals' flows to arrive. In a broadcast, the broadcast's. */
export interface LinkRate {
  readonly link: number;
  readonly from?: string;
  readonly to?: string;
  readonly rate: number;
}

/** The bits per sample that one source sends to one terminal. */
export interface SourceRate {
  readonly source: string;
  readonly rate: number;
  /** CEO plans only: the bits that the quantizer spends on describing the source's own noise. */
  readonly quantizerRate?: number;
}

/** Stages, decoded one after another. Each shares its time among orders of one set of sources. */
export type Schedule = readonly (readonly { readonly share: number; readonly order: readonly string[] }[])[];

/** What one terminal receives. */
export interface TerminalPlan {
  readonly terminal: string;
  readonly rates: readonly SourceRate[];
  readonly flows: readonly { readonly link: number; readonly rate: number }[];
  /** Lossless plans only. */
  readonly schedule?: Schedule;
}

/** Prices that prove a lower bound or infeasibility. Zeros are left out. */
export interface Certificate {
  readonly terminals: readonly {
    readonly terminal: string;
    readonly linkPrices: readonly { readonly link: number; readonly price: number }[];
    readonly sourcePrices?: readonly { readonly source: string; readonly price: number }[];
  }[];
  readonly batteryPrices?: readonly { readonly node: string; readonly price: number }[];
  readonly budgetPrices?: readonly { readonly budget: string; readonly price: number }[];
}

/** What ended a search early. Later releases may add codes, so treat an unknown one like `numerical-limit`. */
export type StopCode =
  | "time-limit"
  | "iteration-limit"
  | "aborted"
  | "no-progress"
  | "numerical-limit"
  | "backend-failure"
  | "too-large";

/** How often each recovery from numerical trouble ran, by its code. The codes may change from release to release. */
export type Recoveries = Readonly<Record<string, number>>;

/** The state of a method after one iteration. */
export interface TracePoint {
  readonly iteration: number;
  /** The best bound proved so far. */
  readonly lowerBound: number;
  /** The objective of the method's own point, which is not valid while `violation` is above 0. */
  readonly recovered: number;
  /** The bits by which that point falls short. */
  readonly violation: number;
  /** The objective of the best valid plan so far. */
  readonly objective: number | null;
  /** `subgradient` and `bundle` only: the bound that the dual function itself gives at this iterate. */
  readonly dual?: number;
  /** Those since the point before, if any. The last point of a plan also has those that came after it. */
  readonly recoveries?: Recoveries;
}

/** What one node spends under a plan. */
export interface NodeEnergy {
  readonly node: string;
  /** Energy per source sample. */
  readonly energy: number;
  /** Samples until the battery is empty; `null` on mains power. */
  readonly lifetime: number | null;
}

/** Why no plan exists. */
export interface Infeasibility {
  readonly reason: string;
  readonly terminal: string;
  /** Lossless: `sources` must send `needed` bits, and at most `capacity` can arrive over `links`. */
  readonly cut?: {
    readonly sources: readonly string[];
    readonly needed: number;
    readonly links: readonly number[];
    readonly capacity: number;
  };
  /** CEO: no plan on this network has a smaller distortion. */
  readonly leastDistortion?: number;
  /** The budgets that the proof rests on. With the rest as it is, they need to be at least `factor` times as large. */
  readonly budgets?: { readonly ids: readonly string[]; readonly factor?: number };
}

/** A plan file. Rates are in bits per source sample. */
export interface Plan {
  readonly format: "rateflow-plan/1" | "rateflow-plan/2";
  readonly status: PlanStatus;
  /** Total cost, or for `max-lifetime` the largest energy per sample ÷ battery. `null` without a plan. */
  readonly objective: number | null;
  /** `max-lifetime` only: 1 ÷ objective, or `null` if nothing drains. */
  readonly lifetime?: number | null;
  readonly lowerBound: number | null;
  /** (objective − lowerBound) ÷ objective. */
  readonly gap?: number | null;
  readonly tolerance?: number;
  readonly method?: string;
  /** Left out when no LP was solved. */
  readonly backend?: string;
  readonly iterations?: number;
  /** Why the status is `feasible` or `unknown`, in words that follow "Stopped by". */
  readonly stoppedBy?: string;
  /** The same for programs. Plans from earlier releases have only the words. */
  readonly stopCode?: StopCode;
  /** A rule that the plan keeps and its bound does not, such as "one parent a node". Its gap is the most that the rule costs. */
  readonly restriction?: string;
  /** Those of the whole search, if any. A search can need one and still have no iteration in its `trace`. */
  readonly recoveries?: Recoveries;
  /** What the status does not say, such as that an option seems misspelt. */
  readonly warnings?: readonly string[];
  readonly infeasibility?: Infeasibility;
  /** CEO only: the mean squared error that the quantizers reach. */
  readonly distortion?: number;
  readonly links: readonly LinkRate[];
  /** Format 2: the used broadcasts. */
  readonly broadcasts?: readonly { readonly broadcast: number; readonly rate: number }[];
  readonly terminals: readonly TerminalPlan[];
  /** `max-lifetime` only: every node that spends energy. */
  readonly energy?: readonly NodeEnergy[];
  /** Each source's rate without side information: its entropy, or for CEO its quantizer's whole output. */
  readonly ratesAlone?: readonly { readonly source: string; readonly rate: number }[];
  readonly certificate: Certificate;
  readonly trace?: readonly TracePoint[];
}

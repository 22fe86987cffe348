import type { Link, NetworkNode } from "@rateflow/model";

/** A node as a file gives it. */
export interface DraftNode extends NetworkNode {
  /** The height: in the unit of x and y, or in metres beside degrees. */
  readonly z?: number;
  readonly latitude?: number;
  readonly longitude?: number;
  /** Where it stands, for messages. */
  readonly place: string;
}

export interface DraftLink extends Link {
  readonly twoWay?: boolean;
  /** Whether the file marks `delivery` as a percentage. */
  readonly inPercent?: boolean;
  /** Bits per second. */
  readonly speed?: number;
  /** In a trace, the radio channel on which it was measured. */
  readonly channel?: string;
  /** The packets over which `delivery` was measured. */
  readonly sent?: number;
  readonly place: string;
}

/** What a file says of its x and y. `"degrees?"` is a format's custom, which some files break. */
export interface CoordinateSystem {
  readonly kind: "degrees" | "degrees?" | "plane" | "drawing";
  /** Of a coordinate reference system, which says the rest once it is looked up. */
  readonly name?: string;
  readonly unit?: string;
}

export interface NodeSource {
  readonly nodes: readonly DraftNode[];
  readonly system?: CoordinateSystem;
}

export interface LinkSource {
  readonly name: string;
  /** Each call starts again. */
  batches(): AsyncIterable<readonly DraftLink[]> | Iterable<readonly DraftLink[]>;
  /** The channels over which the radios hop, if the file lists them. */
  readonly channels?: readonly string[];
  /** What a repeated pair of nodes is, if the file shows it. */
  readonly repeats?: "measurements" | "parallel";
}

/** What the first line of a K7 trace says. */
export interface Trace {
  readonly channels?: readonly string[];
}

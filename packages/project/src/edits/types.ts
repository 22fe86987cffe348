/** A change by hand to one node. `null` clears a field. Energies may have units, as in `"2500mAh"`. */
export interface NodeEdit {
  readonly id: string;
  /** A new node has the project's battery and idle drain, unless it is a terminal or a gateway. */
  readonly add?: boolean;
  readonly remove?: boolean;
  readonly label?: string | null;
  /** Give x and y in the unit of the file of nodes, or latitude and longitude. */
  readonly x?: number;
  readonly y?: number;
  readonly latitude?: number;
  readonly longitude?: number;
  readonly height?: number | null;
  readonly battery?: number | string | null;
  readonly idle?: number | string | null;
  readonly sense?: number | string | null;
  readonly source?: boolean;
  readonly terminal?: boolean;
  readonly gateway?: boolean;
  /** In a CEO model, the source's noise variance. */
  readonly noise?: number;
}

/** A change by hand to the links from one node to another. It lasts when they are made again by a rule. */
export interface LinkEdit {
  readonly from: string;
  /** May be left out where `hearers` names a broadcast. */
  readonly to?: string;
  /** Only the link in this mode of the radio; `null` for one in no mode. Default: all. */
  readonly mode?: string | null;
  /** Only the broadcast to just these nodes. Default: the links outside any broadcast. */
  readonly hearers?: readonly string[];
  /** Under a radius, the new link has the rule's figures for its length. Under a radio, it is a cable. */
  readonly add?: boolean;
  /** Removes every link from `from` to `to`, as a wall would. */
  readonly remove?: boolean;
  readonly capacity?: number | null;
  readonly cost?: number | null;
  readonly transmit?: number | null;
  readonly receive?: number | null;
  readonly delivery?: number | null;
}

/** What was changed by hand, after the files were read. */
export interface Edits {
  readonly nodes?: readonly NodeEdit[];
  readonly links?: readonly LinkEdit[];
  /** Replaces figures of the fitted model, and fits nothing again. */
  readonly model?: Readonly<Partial<Record<(typeof modelFigures)[number], number>>>;
}

export const modelFigures = ["step", "variance", "decay", "distortion"] as const;

export const linkFigures = ["capacity", "cost", "transmit", "receive", "delivery"] as const;

export const supplies = ["battery", "idle", "sense"] as const;

import { checkLimit } from "@rateflow/model";
import { InputError, option, phrase } from "@rateflow/model/notes";
import { checkOptions, type OptionRule, readPositiveQuantity, refuseOptions } from "@rateflow/model/values";
import { type Equipment, type EquipmentOptions, equipmentOf, equipmentRules } from "@rateflow/topology";

/** The paper's three experiments, and the lossless lifetime problem that it only mentions. */
export const experiments = ["slepian-wolf", "ceo", "lifetime", "lossless-lifetime"] as const;

/** A kind of random problem. */
export type Experiment = (typeof experiments)[number];

export type AnyGenerateOptions = GenerateOptions<number | string>;

/** Every default is the paper's value, where it has one. */
export interface GenerateOptions<Amount extends number | string = number> extends EquipmentOptions {
  /** Default `"slepian-wolf"`. */
  readonly experiment?: Experiment;
  /** Default 1. */
  readonly seed?: number;
  /** Default: 50, or twice the sources if that is more. */
  readonly nodes?: number;
  /** Default: a fifth of the nodes, or 10. */
  readonly sources?: number;
  /** Default: 3, or 1 for CEO. */
  readonly terminals?: number;
  /** Default: 0.3 for 50 nodes, the same density for more, and wider if the sources need it to be connected. */
  readonly radius?: number;
  /** With a radio: the side of the square, in metres or with a unit. Default: what suits the range and the period. */
  readonly field?: number | string;
  readonly twoWay?: boolean;
  /** `"hop"` (default), or `"distance"`: cost and transmit energy 0.2 + (length ÷ radius)². */
  readonly cost?: "hop" | "distance";
  /** Of a long link; a short one has twice that. Default: 20, or 11 for CEO, or more to be feasible. */
  readonly capacity?: number;
  /** Sets the capacity, or with a radio the period, to this multiple of one that is known to be feasible. */
  readonly headroom?: number;
  /** Default 200. With a radio: joules, or an energy or charge with a unit; default 27 kJ. */
  readonly battery?: Amount;
  /** Puts the terminals on mains power. In the paper they have batteries too. */
  readonly mains?: boolean;
  /** Default 0.01. */
  readonly step?: number;
  /** Per side of the square. Default 1. */
  readonly decay?: number;
  /** Default 0.003, or more if too few sources cannot reach that. */
  readonly distortion?: number;
  /** Each noise is drawn between 0.005 and this many times that. Default 1. */
  readonly noiseSpread?: number;
}

const rules: Record<keyof AnyGenerateOptions, OptionRule> = {
  experiment: experiments,
  seed: "whole",
  nodes: "count",
  sources: "count",
  terminals: "count",
  radius: "positive",
  twoWay: [true, false],
  cost: ["hop", "distance"],
  capacity: "amount",
  headroom: "positive",
  battery: "positive or text",
  mains: [true, false],
  step: "positive",
  decay: "amount",
  distortion: "positive",
  noiseSpread: "positive",
  field: "elsewhere",
  ...equipmentRules,
};

export interface Sizes {
  readonly nodes: number;
  readonly sources: number;
  readonly terminals: number;
}

export interface Settings extends Sizes {
  /** With a radio and a headroom, its period is yet to be chosen. */
  readonly equipment: Equipment;
  /** In metres. */
  readonly field?: number;
}

export function isCeo({ experiment }: AnyGenerateOptions): boolean {
  return experiment === "ceo" || experiment === "lifetime";
}

/** Throws the `InputError` with which `generateProblem` would refuse these options before drawing anything. */
export function checkGenerateOptions(options: GenerateOptions<number | string>): void {
  checkedSettings(options);
}

export function checkedSettings(options: AnyGenerateOptions): Settings {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(rules, name));
  if (unknown !== undefined)
    throw new InputError(
      option(unknown),
      `unknown setting; the generator has ${Object.keys(rules).join(", ")}`,
      "unknown-option",
    );
  checkOptions(options, rules);
  const ceo = isCeo(options);
  const {
    terminals = ceo ? 1 : 3,
    sources = Math.ceil((options.nodes ?? 50) / 5),
    nodes = Math.max(50, 2 * sources, sources + terminals),
  } = options;
  checkLimit("nodes", nodes, "nodes");
  checkLimit("sources", sources, "sources");
  checkLimit("nodesTimesTerminals", nodes * terminals, "terminals");
  if (ceo && terminals > 1)
    throw new InputError(option("terminals"), "a CEO problem has exactly one terminal");
  if (sources + terminals > nodes)
    throw new InputError(
      option("nodes"),
      `${nodes} are too few for ${sources} sources and ${terminals} terminals`,
    );
  if (options.capacity !== undefined && options.headroom !== undefined)
    throw new InputError(option("headroom"), "give a capacity or a headroom, not both");
  const equipment = checkedEquipment(options);
  const field =
    options.field === undefined
      ? undefined
      : readPositiveQuantity(options.field, option("field"), "length").value;
  return { nodes, sources, terminals, equipment, field };
}

function checkedEquipment(options: AnyGenerateOptions): Equipment {
  if (options.radio === undefined) {
    refuseOptions(options, { field: phrase`needs ${option("radio")}` });
    for (const name of ["battery", "idle"] as const) {
      if (typeof options[name] === "string" && Number.isNaN(Number(options[name])))
        refuseOptions(options, {
          [name]: phrase`the paper's energies have no unit; give a bare number, or ${option("radio")}`,
        });
    }
    return equipmentOf(options);
  }
  refuseOptions(options, {
    radius: phrase`conflicts with ${option("radio")}, from which the range follows; ${option("field")} sets the distances`,
    cost: phrase`conflicts with ${option("radio")}, with which the cost is energy`,
    capacity: phrase`conflicts with ${option("radio")}; ${option("period")} and ${option("dutyCycle")} limit what is sent`,
  });
  if (options.headroom === undefined) return equipmentOf(options);
  refuseOptions(options, {
    period: phrase`conflicts with ${option("headroom")}, which sets the period when there is a radio`,
  });
  return equipmentOf({ ...options, period: 1 });
}

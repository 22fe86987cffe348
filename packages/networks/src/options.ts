import { InputError, option, phrase } from "@rateflow/model/notes";
import { checkOptions, type OptionRule, readQuantity, refuseOptions } from "@rateflow/model/values";
import type { InputFile, TableOptions } from "@rateflow/tables";
import { type EquipmentOptions, equipmentRules } from "@rateflow/topology";
import { type Columns, checkColumns } from "./roles.ts";

/** Energies may be text with a unit, such as `"2500mAh"`, where `Amount` allows it. */
export interface NetworkOptions<
  Amount extends number | string = number | string,
  Files extends InputFile | readonly InputFile[] = InputFile | readonly InputFile[],
> extends Omit<TableOptions, "sheet" | "header">,
    EquipmentOptions {
  /** A table of nodes, or a whole network: GraphML, GML, node-link JSON, GeoJSON, SNDlib or a table of links.
   * Where `Files` allows it, also several tables, such as logs that carry positions. */
  readonly nodes: Files;
  /** A table of links, a K7 trace, or a file that holds a whole network. */
  readonly links?: InputFile;
  /** Links nodes both ways within this distance, which is in km for latitude and longitude. */
  readonly radius?: number;
  /** Adds the reverse of each given link. */
  readonly twoWay?: boolean;
  /** The nodes that each want all the data. With `gateways`, there may be none. */
  readonly terminals: readonly string[];
  /** Nodes that feed one server, so that a bit has arrived once any of them has it. */
  readonly gateways?: readonly string[];
  /**
   * Whether positions are planar or degrees. With `"latlon"`, x is the longitude, and a table with no header has
   * the latitude first. Default: what the file states, or else `"xy"`.
   */
  readonly coordinates?: "xy" | "latlon";
  /** The coordinate reference system of x and y: an EPSG code, a PROJ string or well-known text. Default: what the file states. */
  readonly crs?: string;
  /** Of planar positions, such as `"ft"` or `"km"`. Default: what the file or its system states, and else with a radio metres. */
  readonly positionUnit?: string;
  /** Where x = 0 and y = 0 lie on Earth, with y pointing north. Default for degrees: the nodes' centre. */
  readonly origin?: { readonly latitude: number; readonly longitude: number };
  /** The lines of the header in the table of nodes and in that of links, such as `3` or `"2-4"`, or `"none"`. Default: detected. */
  readonly nodesHeader?: number | string;
  readonly linksHeader?: number | string;
  /** Cells that mean "no value", beside empty, NA and NaN. */
  readonly missing?: readonly string[];
  /** For each role, a heading, a column's number from 1, a graph's attribute, or `"none"`. Default: detected. */
  readonly columns?: Columns;
  /** What rows with the same two ends are. Default: merged in a table of measurements, and else parallel. */
  readonly repeatedLinks?: "merge" | "parallel";
  /** Leaves out the nodes with no position, or puts each between the nodes that it is linked to. */
  readonly unplaced?: "omit" | "between";
  readonly capacity?: number;
  /** Default `"hop"`: 1 per bit. */
  readonly cost?: "hop" | "distance" | "distance-squared";
  /** For each node that is no terminal and has none in the file. Text is an energy or a charge with a unit. */
  readonly battery?: Amount;
  /** Energy per bit, as are `receive` and `sense`. Text has a unit. */
  readonly transmit?: Amount;
  /** Adds this times the squared length to a link's `transmit`. */
  readonly amplifier?: number;
  readonly receive?: Amount;
  readonly sense?: Amount;
}

const rules: Partial<Record<keyof NetworkOptions, OptionRule>> = {
  decimal: [".", ","],
  coordinates: ["xy", "latlon"],
  repeatedLinks: ["merge", "parallel"],
  unplaced: ["omit", "between"],
  cost: ["hop", "distance", "distance-squared"],
  radius: "positive",
  capacity: "amount",
  battery: "positive or text",
  transmit: "amount or text",
  amplifier: "amount",
  receive: "amount or text",
  sense: "amount or text",
  ...equipmentRules,
};

/** The names of the `NetworkOptions`, to find misspelt ones. */
export const networkOptionNames: readonly string[] = [
  ...Object.keys(rules),
  "nodes",
  "links",
  "twoWay",
  "terminals",
  "gateways",
  "origin",
  "columns",
  "crs",
  "positionUnit",
  "nodesHeader",
  "linksHeader",
  "missing",
  "encoding",
  "delimiter",
  "onNote",
];

/** Refuses what is wrong whatever the files hold. */
export function checkNetworkOptions(options: NetworkOptions): void {
  checkOptions(options, rules);
  checkColumns(options.columns);
  if (options.positionUnit !== undefined)
    readQuantity(`1 ${options.positionUnit}`, option("positionUnit"), ["length"]);
  const { origin } = options;
  if (origin && !(Math.abs(origin.latitude) <= 90 && Math.abs(origin.longitude) <= 180))
    throw new InputError(
      option("origin"),
      "expected a latitude from -90 to 90, and a longitude from -180 to 180",
    );
  if (options.radio === undefined) {
    if (options.radius !== undefined && options.links)
      throw new InputError(
        "",
        phrase`give ${option("radius")} or ${option("links")}, not both`,
        "invalid-option",
      );
    return;
  }
  const links = phrase`conflicts with ${option("radio")}, from which the links follow`;
  const energy = phrase`conflicts with ${option("radio")}, from which the energy per bit follows`;
  refuseOptions(options, {
    radius: links,
    links,
    transmit: energy,
    amplifier: energy,
    receive: energy,
    cost: phrase`conflicts with ${option("radio")}, with which the cost is energy`,
    capacity: phrase`conflicts with ${option("radio")}; ${option("period")} and ${option("dutyCycle")} limit what is sent`,
  });
}

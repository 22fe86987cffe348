import type { ProjectFile } from "@rateflow/project";
import { Command, Option } from "commander";
import { addEquipmentFlags, orWithUnit } from "./equipment-flags.ts";
import { amount, degrees, positive, roleAndName } from "./flag-values.ts";
import { addLogFlags } from "./log-flags.ts";

/** A project's fields as flags gave them, with paths from the working folder. */
export type Fields = Partial<ProjectFile>;

/** What a command that takes a project gets beside its own flags. */
export interface ProjectFlags {
  readonly fields: Fields;
}

/** The fields whose flags have other names. */
const FIELDS: Readonly<Record<string, keyof ProjectFile>> = {
  network: "nodes",
  column: "columns",
  timeColumn: "timeColumns",
  terminal: "terminals",
  gateway: "gateways",
  source: "sources",
};

/** Those of a command's flags that are set, under the names of a project's fields. */
export function fieldsOf(flags: object): Fields {
  return Object.fromEntries(
    Object.entries(flags).flatMap(([name, value]) =>
      value === undefined ? [] : [[FIELDS[name] ?? name, value]],
    ),
  );
}

/** Lets the flags of `import` override a project, but for those that the command has itself. They come as `fields`. */
export function addProjectFlags(command: Command): Command {
  const own = new Set(command.options.map((option) => option.attributeName()));
  const added = addImportFlags(new Command()).options.filter((option) => !own.has(option.attributeName()));
  for (const option of added) command.addOption(option.hideHelp());
  return command
    .addHelpText(
      "after",
      "\nAny flag of `rateflow import` sets that field of a project, as in --path-loss 2.7 or --no-predict.",
    )
    .hook("preAction", () => {
      const names = added.map((option) => option.attributeName());
      command.setOptionValue(
        "fields",
        fieldsOf(Object.fromEntries(names.map((name) => [name, command.getOptionValue(name)]))),
      );
      for (const name of names) delete command.opts()[name];
    });
}

export function addImportFlags(command: Command): Command {
  const choice = (flags: string, help: string, ...values: string[]): Option =>
    new Option(flags, help).choices(values);
  command
    .optionsGroup("Network:")
    .option(
      "--nodes <file>",
      "a table of id, x, y or id, latitude, longitude; or a folder of logs with positions",
    )
    .addOption(
      new Option(
        "--network <file>",
        "GraphML, GML, node-link JSON, GeoJSON, SNDlib, K7 or a table of links",
      ).conflicts("nodes"),
    )
    .option("--radius <r>", "link nodes both ways within this distance (km for degrees)", positive)
    .option("--links <file>", "a table of from, to, and optional capacity, cost and delivery")
    .option(
      "--column <role=name>",
      "a role's heading, number or attribute, such as cost=3; repeatable",
      roleAndName,
    )
    .addOption(choice("--coordinates <kind>", "whether positions are planar or degrees", "xy", "latlon"))
    .option("--crs <system>", "of x and y, such as EPSG:2263; default: what the file states")
    .option("--position-unit <unit>", "of planar positions, such as ft or km")
    .option("--origin <lat,lon>", "where x = 0 and y = 0 lie on Earth, with y pointing north", degrees)
    .option("--nodes-header <lines>", "of the table of nodes, such as 3 or 2-4, or none")
    .option("--links-header <lines>", "the same for the table of links")
    .addOption(choice("--unplaced <rule>", "for nodes with no position", "omit", "between"))
    .addOption(choice("--repeated-links <rule>", "for rows with the same ends", "merge", "parallel"))
    .option("--two-way", "add the reverse of each given link")
    .option("--terminal <id...>", "the nodes that each want all the data")
    .option("--gateway <id...>", "nodes that feed one server, so that any of them will do")
    .option("--source <id...>", "default: the nodes with readings, or all")
    .option("--capacity <bits>", "per link and sample; default: unlimited", amount)
    .addOption(choice("--cost <rule>", "default: hop", "hop", "distance", "distance-squared"))
    .optionsGroup("Energy:")
    .addOption(choice("--goal <goal>", "default: min-cost", "min-cost", "max-lifetime"))
    .option(
      "--battery <energy>",
      "for each node but the terminals: a number, 27kJ or 2500mAh",
      orWithUnit(positive),
    )
    .option("--transmit <energy>", "per bit sent, such as 50nJ; default: 1", orWithUnit(amount))
    .option("--amplifier <energy>", "per bit sent and squared distance, on top", amount)
    .option("--receive <energy>", "per bit received; default: 0", orWithUnit(amount))
    .option("--sense <energy>", "per bit encoded; default: 0", orWithUnit(amount));
  addLogFlags(addEquipmentFlags(command))
    .optionsGroup("Source model:")
    .option("--predict", "plan for what is left after each sensor predicts from its own past")
    .addOption(
      choice(
        "--model <kind>",
        "default: gaussian, or gaussian-field with no readings",
        "gaussian",
        "gaussian-field",
        "discrete",
        "ceo",
      ),
    )
    .option("--step <size>", "the quantizer's step, in the readings' unit", positive)
    .addOption(choice("--quantizer <kind>", "default: dithered", "dithered", "high-resolution"))
    .option("--variance <v>", "field, CEO: instead of the fitted one", positive)
    .option("--decay <rate>", "field: instead of the fitted one", amount)
    .option("--exponent <power>", "field; default: 1", positive)
    .option("--noise <variance>", "CEO: every sensor's, instead of the fitted ones", positive)
    .option("--distortion <mse>", "CEO: the error allowed", positive);
  // These turn off what a project turns on.
  for (const name of ["predict", "broadcast", "common-rates"])
    command.addOption(new Option(`--no-${name}`).hideHelp());
  return command;
}

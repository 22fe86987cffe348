import { InputError } from "@rateflow/model";
import { type ImportOptions, importProblem } from "@rateflow/scenario";
import { type Command, Option } from "commander";
import { addEquipmentFlags, orWithUnit, radioPath, readRadio } from "../equipment-flags.ts";
import { checkPaths, writeOutput } from "../files.ts";
import { amount, positive, roleAndName } from "../flag-values.ts";
import { showNote } from "../flag-words.ts";
import { logPaths, withInputFiles } from "../input-files.ts";
import { jsonText } from "../json-text.ts";
import { addLogFlags, type LogFlags } from "../log-flags.ts";

interface Flags
  extends Omit<ImportOptions<number | string>, keyof LogFlags | "nodes" | "links" | "terminals" | "sources">,
    LogFlags {
  readonly nodes?: string;
  readonly network?: string;
  readonly links?: string;
  readonly radio?: string;
  readonly terminal: string[];
  readonly source?: string[];
  readonly out?: string;
}

export function define(command: Command): void {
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
    .option("--nodes-header <lines>", "of the table of nodes, such as 3 or 2-4, or none")
    .option("--links-header <lines>", "the same for the table of links")
    .addOption(choice("--unplaced <rule>", "for nodes with no position", "omit", "between"))
    .addOption(choice("--repeated-links <rule>", "for rows with the same ends", "merge", "parallel"))
    .option("--two-way", "add the reverse of each given link")
    .requiredOption("--terminal <id...>", "the nodes that want the data")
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
    .option("--distortion <mse>", "CEO: the error allowed", positive)
    .optionsGroup("Output:")
    .option("--out <file>", "write here instead of to standard output")
    .action(({ column, ...flags }: Flags & { column?: Flags["columns"] }) =>
      run({ ...flags, columns: column }),
    );
}

async function run({
  network,
  nodes = network,
  readings,
  timeColumn,
  links,
  terminal,
  source,
  out,
  ...options
}: Flags): Promise<void> {
  if (nodes === undefined) throw new InputError("", "give --nodes or --network");
  const others = [links, radioPath(options.radio)];
  const nodeFiles = logPaths([nodes], [...others, out]);
  // A folder that gives the nodes may hold the readings too.
  const logs = readings && logPaths(readings, [nodes, ...others]);
  checkPaths([...others, ...nodeFiles, ...(logs ?? [])], [out]);
  const { problem } = await withInputFiles(async (open) =>
    importProblem({
      ...options,
      radio: await readRadio(options.radio),
      nodes: await Promise.all(nodeFiles.map(open)),
      readings: logs && (await Promise.all(logs.map(open))),
      links: links === undefined ? undefined : await open(links),
      timeColumns: timeColumn,
      terminals: terminal,
      sources: source,
      onNote: showNote,
    }),
  );
  writeOutput(out, jsonText(problem));
}

import { experiments, type GenerateOptions, generateProblem } from "@rateflow/generate";
import { Argument, type Command, Option } from "commander";
import { addEquipmentFlags, orWithUnit, radioPath, readRadio } from "../equipment-flags.ts";
import { checkPaths, writeOutput } from "../files.ts";
import { amount, count, positive, whole } from "../flag-values.ts";
import { jsonText } from "../json-text.ts";

interface Flags extends GenerateOptions<number | string> {
  readonly radio?: string;
  readonly out?: string;
}

export function define(command: Command): void {
  command
    .addArgument(new Argument("[experiment]", "default: slepian-wolf").choices(experiments))
    .option("--seed <n>", "default: 1", whole)
    .option("--nodes <n>", "default: 50, or twice the sources", count)
    .option("--sources <n>", "default: a fifth of the nodes", count)
    .option("--terminals <n>", "default: 3, or 1 for CEO", count)
    .option("--radius <r>", "in the unit square; default: the paper's density", positive)
    .option("--two-way", "link each pair both ways, not from left to right")
    .addOption(new Option("--cost <rule>", "default: hop").choices(["hop", "distance"]))
    .option("--capacity <bits>", "of a long link; default: the paper's, or more to be feasible", amount)
    .option(
      "--headroom <factor>",
      "capacity, or with --radio the period, as a multiple of one known to be feasible",
      positive,
    )
    .option("--battery <energy>", "lifetime; default: 200, or with --radio 27kJ", orWithUnit(positive))
    .option("--mains", "lifetime: put the terminals on mains power")
    .option("--step <size>", "lossless; default: 0.01", positive)
    .option("--decay <rate>", "lossless; default: 1", amount)
    .option("--distortion <mse>", "CEO; default: 0.003", positive)
    .option("--noise-spread <factor>", "CEO: draw noises between 0.005 and this many times that", positive)
    .option("--out <file>", "write here instead of to standard output");
  addEquipmentFlags(command)
    .option("--field <side>", "of the square, such as 300m; default: what suits the range and the period")
    .action(run);
}

async function run(
  experiment: GenerateOptions["experiment"],
  { out, radio, ...options }: Flags,
): Promise<void> {
  checkPaths([radioPath(radio)], [out]);
  writeOutput(out, jsonText(generateProblem({ ...options, experiment, radio: await readRadio(radio) })));
}

import type { ReadingsOptions } from "@rateflow/logs";
import { Command, InvalidArgumentError, Option } from "commander";

const delimiters: Record<string, string> = { tab: "\t", "\\t": "\t", space: " " };

/** The log's flags as they are parsed. */
export interface LogFlags extends Omit<ReadingsOptions, "timeColumn" | "timeColumns"> {
  readonly readings?: string[];
  readonly timeColumn?: string[];
}

type Conditions = Readonly<Record<string, readonly string[]>>;

function addCondition(text: string, before: Conditions = {}): Conditions {
  const at = text.indexOf("=");
  if (at < 1) throw new InvalidArgumentError("Expected COLUMN=VALUE, such as parameter=no2.");
  const column = text.slice(0, at).trim();
  const values = Object.hasOwn(before, column) ? before[column] : [];
  return { ...before, [column]: [...values, text.slice(at + 1).trim()] };
}

function range(text: string): ReadingsOptions["range"] {
  const ends = text.split(":").map((end) => (end.trim() === "" ? undefined : Number(end)));
  const [min, max] = ends;
  if (ends.length !== 2 || (min ?? max) === undefined || !((min ?? -Infinity) < (max ?? Infinity)))
    throw new InvalidArgumentError(
      "Expected MIN:MAX with MIN below MAX, such as -20:60, or 0: for no upper end.",
    );
  return { min, max };
}

/** The flags of every command that reads a log. */
export function addLogFlags(command: Command): Command {
  const choice = (flags: string, help: string, ...values: string[]): Option =>
    new Option(flags, help).choices(values);
  return command
    .optionsGroup("Readings:")
    .option(
      "--readings <file...>",
      "files or folders: a column or a file per sensor, or rows of time, sensor, value",
    )
    .option("--where <column=value>", "read only these rows; may be repeated", addCondition)
    .option("--bin <width>", "average into bins, such as 60s or 1h")
    .option("--range <min:max>", "readings outside it are gaps", range)
    .option("--missing <value...>", "values that mean a gap, such as -999")
    .addOption(choice("--layout <layout>", "of the log", "wide", "long"))
    .option("--transposed", "the log has a row per sensor and a column per time")
    .option("--sheet <name>", "of a workbook, or * for all; default: those named after sensors, or the first")
    .option("--header <lines>", "of the log, such as 3 or 2-4, or none; default: detected")
    .option("--time-column <name...>", "headings, or numbers from 1")
    .option("--sensor-column <name>", "in a long log")
    .option("--value-column <name>", "the quantity to read, where there are several")
    .addOption(choice("--date-order <order>", "of dates like 01/02/2024", "dmy", "mdy"))
    .option("--zone <zone>", "of times that state none, such as Europe/Berlin or +01:00; default: UTC")
    .option(
      "--delimiter <character>",
      "or tab, space, or fixed for fixed widths",
      (text) => delimiters[text] ?? text,
    )
    .addOption(choice("--decimal <mark>", "the decimal mark", ".", ","))
    .option("--encoding <label>", "such as windows-1250");
}

/** Those of a command's flags that are the log's. */
export function logFlagsIn(flags: LogFlags): LogFlags {
  const names = addLogFlags(new Command()).options.map((option) => option.attributeName());
  return Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name)));
}

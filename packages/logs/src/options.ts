import { InputError, option, phrase, quote } from "@rateflow/model/notes";
import type { OptionRule } from "@rateflow/model/values";
import type { InputFile, TableOptions } from "@rateflow/tables";
import { zoneCalled } from "./time/zones.ts";

export interface ReadingsOptions extends TableOptions {
  /** A column per sensor, or rows of time, sensor and value. Default: detected. */
  readonly layout?: "wide" | "long";
  /** Whether there is a row per sensor and a column per time. Default: detected. */
  readonly transposed?: boolean;
  /** Columns, by heading or by number from 1. Default: detected. */
  readonly timeColumn?: string;
  /** Several that name an instant together, such as a date and a clock. Instead of `timeColumn`. */
  readonly timeColumns?: readonly string[];
  readonly sensorColumn?: string;
  readonly valueColumn?: string;
  /** For dates such as 01/02/2024. Default: detected. */
  readonly dateOrder?: "dmy" | "mdy";
  /**
   * Of the times that state none: a name such as `"Europe/Berlin"`, whose clock changes are followed, or an offset such
   * as `"-05:00"`. It also settles an abbreviation that has several meanings. Default: UTC.
   */
  readonly zone?: string;
  /** Cells that mean "no reading", beside empty, NA and NaN. */
  readonly missing?: readonly string[];
  /** Reads only the rows in which each of these columns holds its value, or one of its values. */
  readonly where?: Readonly<Record<string, string | readonly string[]>>;
  /**
   * Averages into bins of this width, such as `"10min"`, which start at its multiples since 1970. A number
   * is in seconds, or in the log's own unit if its times are plain numbers.
   */
  readonly bin?: number | string;
  /** Readings below `min` or above `max` are gaps. */
  readonly range?: { readonly min?: number; readonly max?: number };
}

/** The `readings` option. */
export type LogFiles = InputFile | readonly InputFile[];

/** The values that the `ReadingsOptions` allow, for `checkOptions`. */
export const readingsRules: Partial<Record<keyof ReadingsOptions, OptionRule>> = {
  layout: ["wide", "long"],
  dateOrder: ["dmy", "mdy"],
  transposed: [true, false],
  bin: "positive or text",
};

/** The names of the `ReadingsOptions`, to find misspelt ones. */
export const readingsOptionNames: readonly string[] = Object.keys({
  layout: 0,
  transposed: 0,
  sheet: 0,
  header: 0,
  zone: 0,
  timeColumn: 0,
  timeColumns: 0,
  sensorColumn: 0,
  valueColumn: 0,
  dateOrder: 0,
  missing: 0,
  where: 0,
  bin: 0,
  range: 0,
  encoding: 0,
  delimiter: 0,
  decimal: 0,
  onNote: 0,
} satisfies Record<keyof ReadingsOptions, 0>);

/** Checks what the rules cannot. */
export function checkReadingsOptions({ timeColumn, timeColumns, where, range, zone }: ReadingsOptions): void {
  const isTexts = (value: unknown): boolean =>
    Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === "string");
  const isRecord = (value: unknown): boolean => typeof value === "object" && !!value && !Array.isArray(value);
  if (timeColumns !== undefined && !isTexts(timeColumns))
    throw new InputError(option("timeColumns"), "expected a list of one or more headings");
  if (timeColumns && timeColumn !== undefined)
    throw new InputError(option("timeColumns"), phrase`give this or ${option("timeColumn")}, not both`);
  if (
    where !== undefined &&
    !(isRecord(where) && Object.values(where).every((value) => isTexts([value].flat())))
  )
    throw new InputError(option("where"), 'expected text for each column, such as { parameter: "no2" }');
  if (zone !== undefined && !zoneCalled(String(zone)))
    throw new InputError(
      option("zone"),
      `expected a name such as Europe/Berlin or an offset such as -05:00, found ${quote(zone)}`,
    );
  if (range === undefined) return;
  const { min = -Infinity, max = Infinity } = range ?? {};
  if (!isRecord(range) || typeof min !== "number" || typeof max !== "number" || !(min < max))
    throw new InputError(option("range"), "expected a min that is below a max");
}

export interface LogOptions extends ReadingsOptions {
  /** The only nodes to read. */
  readonly wanted?: ReadonlySet<number>;
  /** Whether words are readings too. */
  readonly symbolic: boolean;
}

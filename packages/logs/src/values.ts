import { InputError, info, type NoteListener, option, phrase, quote, warning } from "@rateflow/model/notes";
import { errorAt, isGap, looksNumeric, type NumberReader } from "@rateflow/tables";
import type { LogOptions } from "./options.ts";

/** Values that loggers write for "no reading". */
const USUAL_SENTINELS = new Set([
  -99, -99.9, -99.99, -999, -999.9, -999.99, -6999, -7999, -9999, -9999.9, -99999, 999.9, 9999.9, 9999, 99999,
]);

/** A number with its unit, as a dashboard formats it: `15.1 °C` or `80%`. */
const WITH_UNIT = /^([+−-]?[\d.,]*\d)\s?([\p{L}%°][\p{L}%°/²³]{0,9})$/u;

/** Reads the cells of one pass over a log, by the options for gaps. */
export class ValueReader {
  readonly #symbolic: boolean;
  readonly #missing: Set<string>;
  readonly #sentinels: Set<number>;
  readonly #min: number;
  readonly #max: number;
  #suspect: number | undefined;
  #file: { readonly name: string } = { name: "" };
  /** Of the log's readings that have one, and of this file's; empty if they are bare. */
  #unit: string | undefined;
  #fileUnit: string | undefined;
  #inside = 0;
  #outside = 0;

  constructor({ symbolic, missing = [], range }: LogOptions) {
    this.#symbolic = symbolic;
    // Home Assistant's states of a sensor that is off the air.
    const offline = symbolic ? [] : ["unavailable", "unknown"];
    this.#missing = new Set([...missing.map((text) => text.toLowerCase()), ...offline]);
    this.#sentinels = new Set(missing.filter(looksNumeric).map((text) => Number(text.replace(",", "."))));
    this.#min = range?.min ?? -Infinity;
    this.#max = range?.max ?? Infinity;
  }

  begin(file: { readonly name: string }): void {
    this.#file = file;
    this.#fileUnit = undefined;
  }

  isGap(cell: string): boolean {
    return isGap(cell) || this.#missing.has(cell.toLowerCase());
  }

  /** `undefined` for a number that stands for a gap. */
  read(cell: string, line: number, numbers: NumberReader): number | string | undefined {
    if (this.#symbolic && !looksNumeric(cell)) return cell;
    const [, digits = cell, unit = ""] =
      cell.charCodeAt(cell.length - 1) > 57 || cell.endsWith("%") ? (WITH_UNIT.exec(cell) ?? []) : [];
    let value: number;
    try {
      value = numbers.read(digits, line, "the reading");
    } catch (error) {
      if (!(error instanceof InputError) || looksNumeric(cell)) throw error;
      throw error.followedBy(
        phrase`; if it means "no reading", give ${option("missing", [cell.slice(0, 80)])}`,
      );
    }
    if (this.#sentinels.size > 0 && this.#sentinels.has(value)) return undefined;
    if (unit !== this.#fileUnit) this.#checkUnit(unit, cell, line);
    if (value < this.#min || value > this.#max) {
      this.#outside++;
      return undefined;
    }
    if (Math.abs(value) >= 99 && USUAL_SENTINELS.has(value)) this.#suspect ??= value;
    this.#inside++;
    return value;
  }

  /** A letter after one reading is a flag or a typing error, and "999 W" beside "1.2 kW" would be misread. */
  #checkUnit(unit: string, cell: string, line: number): void {
    const before = this.#fileUnit ?? (unit && this.#unit) ?? unit;
    if (before !== unit) {
      const [has, had] = [unit, before].map((some) => (some ? `the unit ${quote(some)}` : "no unit"));
      const reason = phrase`the reading, ${quote(cell)}, is not a number like those before it: it has ${has}, and they have ${had}; if it means "no reading", give ${option("missing", [cell])}`;
      throw errorAt(this.#file, line, reason, "mixed-units");
    }
    this.#fileUnit = unit;
    this.#unit ||= unit || undefined;
  }

  finish(logName: string, note: NoteListener): void {
    if (this.#unit)
      note(
        info(
          "unit-in-readings",
          `${logName}: the readings end in ${quote(this.#unit)}, which was taken for their unit.`,
        ),
      );
    const [outside, all, suspect] = [this.#outside, this.#outside + this.#inside, this.#suspect];
    if (outside > 0 && outside === all)
      throw new InputError(
        logName,
        phrase`all ${all} readings lie outside ${option("range")}`,
        "no-rows-left",
      );
    if (outside > 0)
      note(
        info(
          "outside-range",
          phrase`${logName}: ${outside} of ${all} readings lie outside ${option("range")}, and became gaps.`,
        ),
      );
    if (suspect)
      note(
        warning(
          "sentinel-reading",
          phrase`${logName} holds the reading ${suspect}. If that means "no reading", give ${option("missing", [String(suspect)])}.`,
        ),
      );
  }
}

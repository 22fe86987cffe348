import { type InputError, type NoteListener, phrase, warning } from "@rateflow/model/notes";
import { looksNumeric, type Row } from "@rateflow/tables";
import type { LogLayout } from "../layout/layout.ts";

/** Counts a file's broken rows. A few are left out with a warning; more mean that it is being misread. */
export class BrokenRows {
  /** Whether the file is a receiver's dump, with no header and more than the three columns. It may be garbled anywhere. */
  readonly raw: boolean;
  /** The cells that a row needs. Loggers leave off the empty columns of events at its end. */
  readonly least: number;
  #first: InputError | undefined;
  #count = 0;

  constructor({ header, kind, width, values, time, sensor }: LogLayout, sample: readonly Row[]) {
    this.raw = !header && kind === "long" && width > 3;
    const numeric = sample.map(({ cells }) => cells.findLastIndex(looksNumeric));
    const used = [values[values.length - 1], ...time.columns, typeof sensor === "number" ? sensor : 0];
    this.least = kind === "single" ? Math.min(width, Math.max(...numeric, ...used) + 1) : width;
  }

  add(error: () => InputError): void {
    this.#first ??= error();
    this.#count++;
  }

  finish(rows: number, note: NoteListener): void {
    if (this.#first && this.#count > rows * (this.raw ? 0.2 : 0.01)) throw this.#first;
    if (this.#first)
      note(
        warning(
          "broken-rows",
          phrase`left out ${this.#count} of ${rows} rows as broken. The first is ${this.#first.note.parts}.`,
        ),
      );
  }
}

import { type InputError, option, type Phrase, phrase, quote } from "@rateflow/model/notes";
import { errorAt, type TextOptions } from "./file.ts";

type Mark = "." | ",";

const PLAIN = /^[+-]?\d+(?:[eE][+-]?\d+)?$/;
const POINTED = /^-?\d+\.\d+$/;
const SPELLING: Record<Mark, RegExp> = {
  ".": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[,'’ \u00a0\u202f]\d{3})+)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/,
  ",": /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[.'’ \u00a0\u202f]\d{3})+)(?:,\d*)?|,\d+)(?:[eE][+-]?\d+)?$/,
};
const GAP = /^(?:|na|n\/a|#n\/a|<na>|[+-]?nan|null|none|nil|missing|[-–—?.]|--)$/i;

const withMinus = (text: string): string => text.replace(/^[−–]/, "-");

/** Whether a cell says that there is no value, as `NA` does. */
export function isGap(text: string): boolean {
  return GAP.test(text);
}

/** Whether a cell is a number, with either decimal mark. */
export function looksNumeric(text: string): boolean {
  return SPELLING["."].test(withMinus(text)) || SPELLING[","].test(withMinus(text));
}

/** Reads the numbers of one file, which must all use the same decimal mark. */
export class NumberReader {
  readonly #file: { readonly name: string };
  /** What 1.234 or 1,234 means while no other number shows the mark. */
  readonly #customary: Mark;
  #mark: Mark | undefined;

  /** `sample` holds cells of the numeric columns, in which to look for the mark. */
  constructor(
    file: { readonly name: string },
    { delimiter, decimal }: TextOptions,
    sample: readonly string[],
  ) {
    this.#file = file;
    this.#customary = delimiter === ";" ? "," : ".";
    this.#mark = decimal ?? sample.map((text) => markOf(withMinus(text))).find(Boolean);
  }

  /** The number in a cell. `what` names it in the error if there is none. */
  read(cell: string, line: number, what: string): number {
    const plain = (this.#mark === "." && POINTED.test(cell)) || PLAIN.test(cell);
    const value = plain ? Number(cell) : this.#readSpelt(withMinus(cell), line, what);
    if (!Number.isFinite(value))
      throw errorAt(this.#file, line, `${what} is too large: ${quote(cell)}`, "invalid-number");
    return value;
  }

  /** An amount of at least 0, or `undefined` for a gap. */
  readAmount(cell: string | undefined, line: number, what: string): number | undefined {
    if (cell === undefined || isGap(cell)) return undefined;
    const value = this.read(cell, line, what);
    if (value < 0)
      throw errorAt(this.#file, line, `${what} must not be negative, found ${cell}`, "invalid-number");
    return value;
  }

  #readSpelt(text: string, line: number, what: string): number {
    this.#mark ??=
      markOf(text) ?? (text.includes(this.#customary) && looksNumeric(text) ? this.#customary : undefined);
    const mark = this.#mark;
    if (mark ? SPELLING[mark].test(text) : looksNumeric(text) && !/[.,]/.test(text)) {
      const direct = Number(text);
      return mark === "." && !Number.isNaN(direct)
        ? direct
        : Number(text.replace(mark === "," ? /[^\d,eE+-]/g : /[^\d.eE+-]/g, "").replace(",", "."));
    }
    const refuse = (fault: string | Phrase, code = "invalid-number"): InputError =>
      errorAt(this.#file, line, phrase`${what}, ${quote(text)}, ${fault}`, code);
    if (!looksNumeric(text)) throw refuse("is not a number");
    if (mark) throw refuse(`does not use "${mark}" as its decimal mark, as the rest of the file does`);
    throw refuse(
      phrase`could have a decimal mark or a thousands separator; settle it with ${option("decimal")}`,
      "ambiguous-decimal-mark",
    );
  }
}

/** The decimal mark, if the number can be read with only one. */
function markOf(text: string): Mark | undefined {
  const point = SPELLING["."].test(text);
  return point === SPELLING[","].test(text) ? undefined : point ? "." : ",";
}

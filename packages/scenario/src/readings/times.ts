import { errorAt, quote } from "../text/file.ts";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const CLOCK =
  /(?:^|[t\s_,]+)(\d{1,2})(?::| (?=\d\d? \d\d?$)(?!))(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(?:z|utc|gmt)?\s*(?:([+-])(\d\d):?(\d\d)?)?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
const NUMBER = /^[+-]?\d+(?:[.,]\d+)?(?:e[+-]?\d+)?$/;

export type DateOrder = "dmy" | "mdy";

/** A date that fits only the other order of day and month. The log is read again with that. */
export class WrongDateOrder extends Error {}

/** An instant in ms, and whether swapping day and month would give another. `NaN` if it is no date. */
function parseInstant(text: string, order: DateOrder): { instant: number; guessed: boolean } {
  const clock = CLOCK.exec(text);
  const [, hours = 0, minutes = 0, seconds = "0", half, sign, zoneHours = 0, zoneMinutes = 0] = clock ?? [];
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const zone = (sign === "-" ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  const time = 1000 * (60 * (60 * hour + Number(minutes) - zone) + Number(seconds.replace(",", ".")));
  const date = text.slice(0, clock?.index).replace(WEEKDAY, "");
  if (clock && date === "") return { instant: time, guessed: false };

  const parts =
    /^(\d{4})(\d\d)(\d\d)$/.exec(date)?.slice(1) ??
    date.replace(/(?<=\d)(st|nd|rd|th)\b/, "").match(/\d+|[a-z]+/g) ??
    [];
  const named = parts.findIndex((part) => MONTHS.includes(part.slice(0, 3)));
  const [a, b, c] = parts.map((part, at) =>
    at === named ? MONTHS.indexOf(part.slice(0, 3)) + 1 : Number(part),
  );
  const yearFirst = parts[0]?.length === 4 && named !== 0;
  const [year, month, day] = yearFirst
    ? [a, b, c]
    : named === 0 || (named < 0 && order === "mdy")
      ? [c, a, b]
      : [c, b, a];
  const valid = parts.length === 3 && month >= 1 && month <= 12 && day >= 1 && day <= 31;
  const fullYear = year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
  return {
    instant: valid ? Date.UTC(fullYear, month - 1, day) + time : Number.NaN,
    guessed: !yearFirst && named < 0 && day <= 12 && day !== month,
  };
}

export function looksLikeDate(cell: string): boolean {
  return (["dmy", "mdy"] as const).some(
    (order) => !Number.isNaN(parseInstant(cell.toLowerCase(), order).instant),
  );
}

/** Turns a log's times into numbers that are equal for the same instant, however it is spelt. */
export class TimeReader {
  readonly #file: { readonly name: string };
  readonly #order: DateOrder;
  /** A log keeps to one kind of time, so a row such as "Total" stands out. */
  #kind: "number" | "date" | "label" | undefined;
  #orderKnown: boolean;
  #firstGuess: { line: number; text: string } | undefined;
  #otherSpellings = false;
  #last = { text: "\0", key: 0 };

  constructor(file: { readonly name: string }, order: DateOrder | undefined) {
    this.#file = file;
    this.#order = order ?? "dmy";
    this.#orderKnown = order !== undefined;
  }

  read(text: string, line: number): number {
    if (text === "") throw errorAt(this.#file, line, "the time is empty");
    if (text !== this.#last.text) this.#last = { text, key: this.#keyOf(text.toLowerCase(), line) };
    return this.#last.key;
  }

  /** Which rows belong together depends on the order of day and month only beside other spellings. */
  finish(): void {
    if (this.#orderKnown || !this.#firstGuess || !this.#otherSpellings) return;
    const { line, text } = this.#firstGuess;
    throw errorAt(
      this.#file,
      line,
      `${quote(text)} could have its day or its month first; settle it with --date-order`,
    );
  }

  #keyOf(text: string, line: number): number {
    this.#kind ??= NUMBER.test(text) ? "number" : looksLikeDate(text) ? "date" : "label";
    if (this.#kind === "label") return hash(text);
    // Past 15 digits a number no longer tells neighbouring instants apart.
    if (this.#kind === "number" && NUMBER.test(text))
      return /^\d{16,}$/.test(text) ? hash(text) : Number(text.replace(",", "."));
    const { instant, guessed } = parseInstant(text, this.#order);
    if (this.#kind === "number" || Number.isNaN(instant)) {
      if (this.#kind === "date" && !this.#orderKnown && looksLikeDate(text)) throw new WrongDateOrder();
      throw errorAt(this.#file, line, `${quote(text)} is not a time like those before it`);
    }
    const dayAndMonthFirst = /^(\d\d?)\D(\d\d?)\D/.exec(text);
    if (guessed) this.#firstGuess ??= { line, text };
    else if (!dayAndMonthFirst) this.#otherSpellings = true;
    else if (Number(dayAndMonthFirst[1]) > 12) this.#orderKnown = true;
    return instant;
  }
}

/** 53 bits of two FNV-style hashes. */
function hash(text: string): number {
  let [a, b] = [0x811c9dc5, 0x2f0b4a87];
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x01000193);
    b = Math.imul((b ^ (b >>> 15)) + text.charCodeAt(at), 0x85ebca6b);
  }
  return (a >>> 0) * 2 ** 21 + (b >>> 11);
}

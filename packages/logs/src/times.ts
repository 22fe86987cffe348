import { info, type NoteListener, option, phrase, quote, warning } from "@rateflow/model/notes";
import { errorAt } from "@rateflow/tables";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const CLOCK =
  /(?:^|[t\s_,]+)(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(?:z|utc|gmt)?\s*(?:([+-])(\d\d):?(\d\d)?)?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
const NUMBER = /^[+-]?\d+(?:[.,]\d+)?(?:e[+-]?\d+)?$/;

export type DateOrder = "dmy" | "mdy";

/** A `date` is in ms since 1970, a `clock` in ms since midnight, and a `label` counts as it first comes up. */
export type TimeKind = "date" | "clock" | "number" | "label";

/** Up to the 28th, as `Date.parse` takes days that a month does not have. */
const ISO = /^\d{4}-\d\d-(?:[01]\d|2[0-8])[T ]\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;
const COMPACT =
  /^((?:18|19|20)\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?:[t_]?([01]\d|2[0-4])([0-5]\d)?([0-5]\d)?)?z?$/;

/** The labels whose order is remembered. */
const MOST_LABELS = 2 ** 18;

const UNIX_UNITS = [
  ["seconds", 1e-3],
  ["milliseconds", 1],
  ["microseconds", 1e3],
  ["nanoseconds", 1e6],
] as const;

/** Spells out 2024-05 and 20240514T0600. */
function expand(text: string): string {
  const [, year, month, day, hour = "0", minute = "00", second = "00"] = COMPACT.exec(text) ?? [];
  if (year) return `${year}-${month}-${day} ${hour}:${minute}:${second}`;
  return /^(?:18|19|20)\d\d[-/]\d\d$/.test(text) ? `${text}-01` : text;
}

/** A date that fits only the other order of day and month. The log is read again with that. */
export class WrongDateOrder extends Error {
  readonly other: DateOrder;

  constructor(other: DateOrder) {
    super();
    this.other = other;
  }
}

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
  const fullYear = year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
  const midnight = Date.UTC(fullYear, month - 1, day);
  // 30 February would otherwise pass for a day in March.
  const exists = day >= 1 && (day <= 28 || midnight < Date.UTC(fullYear, month));
  const valid = parts.length === 3 && month >= 1 && month <= 12 && exists;
  return {
    instant: valid ? midnight + time : Number.NaN,
    guessed: !yearFirst && named < 0 && day <= 12 && day !== month,
  };
}

export function looksLikeDate(cell: string): boolean {
  return (["dmy", "mdy"] as const).some(
    (order) =>
      !Number.isNaN(parseInstant(NUMBER.test(cell) ? cell : expand(cell.toLowerCase()), order).instant),
  );
}

export function looksLikeClock(cell: string): boolean {
  return CLOCK.exec(cell.toLowerCase())?.index === 0;
}

/** Turns a log's times into numbers that rise with time and are equal for one instant, however it is spelt. */
export class TimeReader {
  /** A log keeps to one kind of time, so a row such as "Total" stands out. */
  kind: TimeKind | undefined;
  readonly #note: NoteListener;
  readonly #labels = new Map<number, number>();
  #file = { name: "" };
  #sample: readonly string[] = [];
  #zone = 0;
  /** How this file spells its times. For Unix times, the units in a millisecond. */
  #spelling: TimeKind | number | undefined;
  #order: DateOrder | undefined;
  #orderKnown: boolean;
  #labelled = false;
  #firstGuess: { file: { name: string }; line: number; text: string; instant: number } | undefined;
  #severalDays = false;
  #otherSpellings = false;
  #lastText = "";
  #lastKey = 0;

  constructor(order: DateOrder | undefined, note: NoteListener) {
    this.#order = order;
    this.#orderKnown = order !== undefined;
    this.#note = note;
  }

  /** Starts on a file with these first times, which are `zone` ms ahead of UTC. */
  begin({ name }: { readonly name: string }, sample: readonly string[], zone: number): void {
    this.#file = { name };
    this.#sample = sample;
    this.#zone = zone;
    this.#spelling = undefined;
    const first = sample.find(Boolean)?.toLowerCase() ?? "";
    this.#labelled = !NUMBER.test(first) && this.#spellingOf(first) === "label";
    this.#lastText = "";
  }

  read(text: string, line: number): number {
    if (text === "") throw errorAt(this.#file, line, "the time is empty", "invalid-time");
    if (text === this.#lastText) return this.#lastKey;
    // The commonest spelling has a parser that is many times quicker.
    const quick =
      this.#spelling === "date" && this.#otherSpellings && ISO.test(text) ? Date.parse(text) : NaN;
    this.#lastKey = Number.isNaN(quick) ? this.#keyOf(text.toLowerCase(), line) : quick;
    this.#lastText = text;
    return this.#lastKey;
  }

  /** A label counts even on a row with no wanted reading, so that sensors read one by one agree on their samples. */
  passOver(text: string): void {
    if (this.#labelled && text !== "") this.#rankOf(text.toLowerCase());
  }

  /** The order of day and month decides the order of the rows, and beside other spellings which belong together. */
  finish(): void {
    if (this.#orderKnown || !this.#firstGuess) return;
    const { file, line, text } = this.#firstGuess;
    if (this.#otherSpellings)
      throw errorAt(
        file,
        line,
        phrase`${quote(text)} could have its day or its month first; settle it with ${option("dateOrder")}`,
        "ambiguous-date-order",
      );
    if (this.#severalDays)
      this.#note(
        warning(
          "date-order-guessed",
          phrase`${file.name}: took ${quote(text)} to have its ${this.#order === "mdy" ? "month" : "day"} first, which no date shows; ${option("dateOrder")} settles it.`,
        ),
      );
  }

  #spellingOf(text: string): TimeKind | number {
    if (!NUMBER.test(text)) return looksLikeClock(text) ? "clock" : looksLikeDate(text) ? "date" : "label";
    const numbers = [text, ...this.#sample.filter((time) => NUMBER.test(time))];
    if (numbers.every((time) => COMPACT.test(time))) return "date";
    // From 1980 to 2100. A counter is seldom that large.
    const value = Number(text.replace(",", "."));
    const unix = UNIX_UNITS.find(([, units]) => value / units > 3.15e11 && value / units < 4.1e12);
    if (unix) this.#note(info("unix-times", `Times were read as ${unix[0]} since 1970.`));
    // Past 15 digits a number no longer tells neighbouring instants apart.
    return unix?.[1] ?? (/^\d{16,}$/.test(text) ? "label" : "number");
  }

  #keyOf(text: string, line: number): number {
    if (this.#spelling === undefined) {
      this.#spelling = this.#spellingOf(text);
      const kind = typeof this.#spelling === "number" ? "date" : this.#spelling;
      this.kind ??= kind;
      if (kind !== this.kind)
        throw errorAt(
          this.#file,
          line,
          `${quote(text)} is not a time like those of the files before it`,
          "invalid-time",
        );
    }
    const spelling = this.#spelling;
    if (spelling === "label") return this.#rankOf(text);
    let key = Number.NaN;
    if (spelling === "date" || spelling === "clock") key = this.#instantOf(text, line) - this.#zone;
    else if (NUMBER.test(text)) {
      key = Number(text.replace(",", "."));
      if (spelling !== "number") key = spelling < 1 ? Math.round(key * 1e6) / 1e3 : key / spelling;
    }
    if (Number.isFinite(key)) return key;
    throw errorAt(this.#file, line, `${quote(text)} is not a time like those before it`, "invalid-time");
  }

  #instantOf(text: string, line: number): number {
    // A clock of twelve hours mostly goes with the month first.
    this.#order ??= /\/.*[ap]m/.test(text) ? "mdy" : "dmy";
    const { instant, guessed } = parseInstant(expand(text), this.#order);
    if (Number.isNaN(instant)) {
      if (this.#orderKnown || !looksLikeDate(text)) return instant;
      throw new WrongDateOrder(this.#order === "dmy" ? "mdy" : "dmy");
    }
    const dayAndMonthFirst = /^(\d\d?)\D(\d\d?)\D/.exec(text);
    if (guessed) this.#firstGuess ??= { file: this.#file, line, text, instant };
    else if (!dayAndMonthFirst) this.#otherSpellings = true;
    else if (dayAndMonthFirst.slice(1).some((part) => Number(part) > 12)) this.#orderKnown = true;
    this.#severalDays ||= Math.abs(instant - (this.#firstGuess?.instant ?? instant)) >= 86_400_000;
    return instant;
  }

  #rankOf(label: string): number {
    const key = hash(label);
    const labels = this.#labels;
    if (!labels.has(key) && labels.size < MOST_LABELS) {
      labels.set(key, labels.size);
      if (labels.size === MOST_LABELS)
        this.#note(
          warning(
            "too-many-labels",
            phrase`${this.#file.name}: the times are no dates or numbers, and only the first ${MOST_LABELS} keep their order; ${option("timeColumn")} names another column.`,
          ),
        );
    }
    return labels.get(key) ?? MOST_LABELS + key;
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

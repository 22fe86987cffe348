import { info, type NoteListener, option, phrase, quote, warning } from "@rateflow/model/notes";
import { errorAt } from "@rateflow/tables";
import { LogZones } from "./log-zones.ts";
import { COMPACT, type DateOrder, looksLikeClock, looksLikeDate, NUMBER, parseTime } from "./parse.ts";

/** A `date` is in ms since 1970, a `clock` in ms since midnight, and a `label` counts as it first comes up. */
export type TimeKind = "date" | "clock" | "number" | "label";

/** Up to the 28th, as `Date.parse` takes days that a month does not have. */
const ISO = /^\d{4}-\d\d-(?:[01]\d|2[0-8])[T ]\d\d:\d\d:\d\d(?:\.\d{3})?Z?$/;

/** The labels whose order is remembered. */
const MOST_LABELS = 2 ** 18;

const UNIX_UNITS = [
  ["seconds", 1e-3],
  ["milliseconds", 1],
  ["microseconds", 1e3],
  ["nanoseconds", 1e6],
] as const;

/** A date that fits only the other order of day and month. The log is read again with that. */
export class WrongDateOrder extends Error {
  readonly other: DateOrder;

  constructor(other: DateOrder) {
    super();
    this.other = other;
  }
}

/** Turns a log's times into numbers that rise with time and are equal for one instant, however it is spelt. */
export class TimeReader {
  /** A log keeps to one kind of time, so a row such as "Total" stands out. */
  kind: TimeKind | undefined;
  /** If the clocks show the last time twice, the ms from the instant that `read` gave to the other. Otherwise 0. */
  repeat = 0;
  readonly #note: NoteListener;
  readonly #zones: LogZones;
  readonly #labels = new Map<number, number>();
  #file = { name: "" };
  #sample: readonly string[] = [];
  /** The zone that this file's heading names. */
  #zone: string | undefined;
  /** How this file spells its times. For Unix times, the units in a millisecond. */
  #spelling: TimeKind | number | undefined;
  #order: DateOrder | undefined;
  #orderKnown: boolean;
  #labelled = false;
  #firstGuess: { file: { name: string }; line: number; text: string } | undefined;
  #otherSpellings = false;
  #lastText = "";
  #lastKey = 0;

  constructor(order: DateOrder | undefined, zone: string | undefined, note: NoteListener) {
    this.#zones = new LogZones(zone, note);
    this.#order = order;
    this.#orderKnown = order !== undefined;
    this.#note = note;
  }

  /** Starts on a file with these first times, whose heading may name a zone. */
  begin({ name }: { readonly name: string }, sample: readonly string[], zone: string | undefined): void {
    this.#file = { name };
    this.#sample = sample;
    this.#zone = zone;
    this.#spelling = undefined;
    this.repeat = 0;
    const first = sample.find(Boolean)?.toLowerCase() ?? "";
    this.#labelled = !NUMBER.test(first) && this.#spellingOf(first) === "label";
    this.#lastText = "";
  }

  read(text: string, line: number): number {
    if (text === "") throw errorAt(this.#file, line, "the time is empty", "invalid-time");
    if (text === this.#lastText) return this.#lastKey;
    // The commonest spelling has a parser that is many times quicker.
    const quick = this.#spelling === "date" && this.#otherSpellings && ISO.test(text);
    const inUtc = text.endsWith("Z");
    const wall = quick ? Date.parse(inUtc ? text : `${text.replace(" ", "T")}Z`) : Number.NaN;
    this.#lastKey = Number.isNaN(wall)
      ? this.#keyOf(text.toLowerCase(), line)
      : this.#inZone(wall, inUtc ? "z" : undefined, line);
    this.#lastText = text;
    return this.#lastKey;
  }

  /** A label counts even on a row with no wanted reading, so that sensors read one by one agree on their samples. */
  passOver(text: string): void {
    if (this.#labelled && text !== "") this.#rankOf(text.toLowerCase());
  }

  /** The order of day and month decides the order of the rows, and beside other spellings which belong together. */
  finish(): void {
    if (this.kind === "date") this.#zones.finish();
    if (this.#orderKnown || !this.#firstGuess) return;
    const { file, line, text } = this.#firstGuess;
    if (this.#otherSpellings)
      throw errorAt(
        file,
        line,
        phrase`${quote(text)} could have its day or its month first; settle it with ${option("dateOrder")}`,
        "ambiguous-date-order",
      );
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
      if (kind === "label" && /\d:\d\d/.test(text)) {
        const unread = phrase`${this.#file.name}: ${quote(text)} is no time that can be read, so the times are only labels in the order of the rows; ${option("timeColumn")} names another column.`;
        this.#note(warning("times-as-labels", unread));
      }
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
    if (spelling === "date" || spelling === "clock") key = this.#instantOf(text, line);
    else if (NUMBER.test(text)) {
      key = Number(text.replace(",", "."));
      if (spelling !== "number") this.#zones.zoneOf("utc", this.#file, line);
      if (spelling !== "number") key = spelling < 1 ? Math.round(key * 1e6) / 1e3 : key / spelling;
    }
    if (Number.isFinite(key)) return key;
    throw errorAt(this.#file, line, `${quote(text)} is not a time like those before it`, "invalid-time");
  }

  #instantOf(text: string, line: number): number {
    // A clock of twelve hours mostly goes with the month first.
    this.#order ??= /\/.*[ap]m/.test(text) ? "mdy" : "dmy";
    const { wall, dated, zone, guessed } = parseTime(text, this.#order);
    if (Number.isNaN(wall)) {
      if (this.#orderKnown || !looksLikeDate(text)) return wall;
      throw new WrongDateOrder(this.#order === "dmy" ? "mdy" : "dmy");
    }
    if (dated !== (this.#spelling === "date")) {
      if (dated) return Number.NaN;
      throw errorAt(
        this.#file,
        line,
        `${quote(text)} has no date, unlike the times before it; fill the date in on every row`,
        "invalid-time",
      );
    }
    const dayAndMonthFirst = /^(\d\d?)\D(\d\d?)\D/.exec(text);
    if (guessed) this.#firstGuess ??= { file: this.#file, line, text };
    else if (!dayAndMonthFirst) this.#otherSpellings = true;
    else if (dayAndMonthFirst.slice(1).some((part) => Number(part) > 12)) this.#orderKnown = true;
    return this.#inZone(wall, zone, line);
  }

  #inZone(wall: number, stated: string | undefined, line: number): number {
    const zone = this.#zones.zoneOf(stated ?? this.#zone, this.#file, line);
    this.repeat = zone?.repeatsAfter(wall) ?? 0;
    return zone ? zone.instantOf(wall) : wall;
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

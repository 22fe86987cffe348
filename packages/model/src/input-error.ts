import type { Note } from "./note.ts";
import { firstOption, type OptionMention, type Phrase, phrase, phraseText } from "./phrase.ts";

/** Input that its author must mend. The message is whole: it starts with `path`, if there is one. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  /** The place of the fault, such as `links[3].to`, `nodes.csv, line 4` or an option's name. Empty for the whole input. */
  readonly path: string;
  /** The message without the place. */
  readonly reason: string;
  readonly #place: string | OptionMention;
  readonly #reason: Phrase;
  readonly #code: string;
  readonly #settledBy: string | undefined;

  /**
   * The code defaults to `invalid-option` where the place is an option, and otherwise to `invalid-input`. `settledBy`
   * defaults to the first option that the message names.
   */
  constructor(place: string | OptionMention, reason: string | Phrase, code?: string, settledBy?: string) {
    const isOption = typeof place !== "string";
    const path = isOption ? place.option : place;
    const parts = phrase`${reason}`;
    const text = phraseText(parts);
    super(path ? `${path}: ${text}` : text);
    this.path = path;
    this.reason = text;
    this.#place = place;
    this.#reason = parts;
    this.#settledBy = settledBy;
    this.#code = code ?? (isOption ? "invalid-option" : "invalid-input");
  }

  /** The error as data: its code, the option that settles it, and the whole message for an app to word. */
  get note(): Note {
    const parts = this.path ? phrase`${this.#place}: ${this.#reason}` : this.#reason;
    const option = this.#settledBy ?? firstOption(parts);
    return { code: this.#code, severity: "error", ...(option && { option }), parts };
  }

  /** The same fault, for a caller whose option `to` was passed on as `from`. */
  renamed(from: string, to: string): InputError {
    const rename = <Part extends string | OptionMention>(part: Part): Part =>
      typeof part === "object" && part.option === from ? { ...part, option: to } : part;
    return new InputError(rename(this.#place), this.#reason.map(rename), this.#code);
  }

  /** The same fault, with advice after its reason. */
  followedBy(advice: Phrase): InputError {
    return new InputError(this.#place, phrase`${this.#reason}${advice}`, this.#code, this.#settledBy);
  }
}

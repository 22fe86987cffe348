import { firstOption, type OptionWording, type Phrase, phraseText } from "./phrase.ts";

/** `info` says what was done or assumed; `warning` that the result may mislead; `error` that there is none. */
export type Severity = "info" | "warning" | "error";

/** Something that the user should be told. It is plain data, so it survives JSON and `postMessage`. */
export interface Note {
  /** The kind of note, such as `date-order-guessed`. A code stays when the wording changes. */
  readonly code: string;
  readonly severity: Severity;
  /** The library option that settles the matter, if one does. */
  readonly option?: string;
  /** The sentence, for `phraseText` or `noteText` to word. */
  readonly parts: Phrase;
}

/** Hears each note as it arises. */
export type NoteListener = (note: Note) => void;

const WARNING = "Warning: ";

/** `settledBy` defaults to the first option that the text names. */
function noteOf(severity: Severity, code: string, text: string | Phrase, settledBy?: string): Note {
  const parts = typeof text === "string" ? [text] : text;
  const option = settledBy ?? firstOption(parts);
  return { code, severity, ...(option && { option }), parts };
}

/** A note on what was done or assumed. */
export function info(code: string, text: string | Phrase, settledBy?: string): Note {
  return noteOf("info", code, text, settledBy);
}

/** A note that the result may mislead. */
export function warning(code: string, text: string | Phrase, settledBy?: string): Note {
  return noteOf("warning", code, text, settledBy);
}

/** A note as a line for a person. A warning starts with "Warning: ". */
export function noteText({ severity, parts }: Note, wording?: OptionWording): string {
  return `${severity === "warning" ? WARNING : ""}${phraseText(parts, wording)}`;
}

/** Reads back a line of `noteText` where a stored format holds only text, as in a problem's `description`. */
export function storedNote(line: string): Note {
  return line.startsWith(WARNING) ? warning("stored", line.slice(WARNING.length)) : info("stored", line);
}

/** Gathers the lines of a result's `notes`, and passes each note on to `onNote`. A repeated note is dropped. */
export function collectNotes(onNote?: NoteListener): {
  readonly note: NoteListener;
  readonly lines: readonly string[];
} {
  const seen = new Set<string>();
  const lines: string[] = [];
  const note: NoteListener = (given) => {
    const line = noteText(given);
    if (seen.has(line)) return;
    seen.add(line);
    lines.push(line);
    onNote?.(given);
  };
  return { note, lines };
}

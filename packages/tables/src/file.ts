import { InputError, type NoteListener, type Phrase } from "@rateflow/model/notes";

/** A user's file. A function must give the same bytes on every call: some logs are read more than once. */
export interface InputFile {
  /** For messages. */
  readonly name: string;
  /** The text, the bytes, or a function that streams the bytes from the start. */
  readonly data: string | Uint8Array | (() => AsyncIterable<Uint8Array>);
}

/** Settles what a file leaves ambiguous. Each is detected by default. */
export interface TextOptions {
  /** A label that `TextDecoder` knows. */
  readonly encoding?: string;
  /** One character, where a space stands for any run of blanks, or `"fixed"` for columns of fixed widths. */
  readonly delimiter?: string;
  readonly decimal?: "." | ",";
}

export interface TableOptions extends TextOptions {
  /** Of a workbook. Default: the first. */
  readonly sheet?: string;
  /** The lines of the header, such as `3` or `"2-4"`, or `"none"`. The data start right below. Default: detected. */
  readonly header?: number | string;
  /** Is told what was assumed or left out. */
  readonly onNote?: NoteListener;
}

/** An `InputError` at a line of a file. */
export function errorAt(
  file: { readonly name: string },
  line: number,
  reason: string | Phrase,
  code: string,
): InputError {
  return new InputError(`${file.name}, line ${line}`, reason, code);
}

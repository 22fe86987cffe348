import { InputError, type Phrase } from "@rateflow/model/notes";

/** A user's file. A function must give the same bytes on every call: some logs are read more than once. */
export interface InputFile {
  /** For messages. */
  readonly name: string;
  readonly data: string | Uint8Array | (() => AsyncIterable<Uint8Array>);
}

/** Settles what a file leaves ambiguous. Each is detected by default. */
export interface TextOptions {
  /** A label that `TextDecoder` knows. */
  readonly encoding?: string;
  /** One character; a space stands for any run of blanks. */
  readonly delimiter?: string;
  readonly decimal?: "." | ",";
}

export function errorAt(
  file: { readonly name: string },
  line: number,
  reason: string | Phrase,
  code: string,
): InputError {
  return new InputError(`${file.name}, line ${line}`, reason, code);
}

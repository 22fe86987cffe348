import { InputError } from "@rateflow/model";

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

/** Takes a sentence on what was assumed or left out. */
export type Note = (sentence: string) => void;

export function errorAt(file: { readonly name: string }, line: number, reason: string): InputError {
  return new InputError(`${file.name}, line ${line}`, reason);
}

export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function listed(items: readonly string[]): string {
  return items.slice(0, 8).map(quote).join(", ") + (items.length > 8 ? ` and ${items.length - 8} more` : "");
}

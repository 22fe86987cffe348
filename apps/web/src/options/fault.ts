import { InputError } from "@rateflow/model/notes";
import type { Key } from "./table.ts";
import { asField, fieldFor, inWords } from "./words.ts";

/** An `InputError`, or any other, in the site's words and in a form that can be posted. */
export interface Fault {
  readonly path: string;
  readonly reason: string;
  readonly message: string;
  /** The option that settles it. */
  readonly option?: string;
}

export function faultOf(error: unknown): Fault {
  if (!(error instanceof InputError)) {
    const { message = String(error), path = "", reason = message, option } = error as Partial<Fault>;
    return { path, reason, message, option };
  }
  const { path, note } = error;
  const [first] = note.parts;
  const place = path && typeof first === "object" ? asField(first) : path;
  const message = inWords(note);
  return { path, message, reason: place ? message.slice(`${place}: `.length) : message, option: note.option };
}

/** Where a fault belongs among these fields, and what to say there. A field does not repeat its own name. */
export function placeFault(fault: Fault, keys: readonly Key[]): { key?: Key; text: string } {
  const own = fieldFor({ option: fault.path }, keys);
  return own ? { key: own, text: fault.reason } : { key: fieldFor(fault, keys), text: fault.message };
}

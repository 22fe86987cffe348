import { parseJson } from "@rateflow/model";
import { InputError } from "@rateflow/model/notes";
import { checkGraphLimit } from "./limits.ts";

/** Python writes these beyond JSON. Each stand-in is as long, so that an error's column stays true. */
const STAND_INS: Record<string, string> = { Infinity: "1e999   ", NaN: '"" ' };

export function fieldsOf(value: unknown): Map<string, unknown> {
  return new Map(Object.entries(typeof value === "object" ? (value ?? {}) : {}));
}

export function readJson(file: string, text: string): Map<string, unknown> {
  let containers = 0;
  for (const bracket of "{[")
    for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1))
      checkGraphLimit("objects and lists", ++containers, file);
  try {
    return fieldsOf(
      parseJson(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|Infinity|NaN/g, (token) => STAND_INS[token] ?? token)),
    );
  } catch (error) {
    throw new InputError(file, (error as Error).message, "malformed-file");
  }
}

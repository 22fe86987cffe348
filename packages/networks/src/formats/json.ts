import { parseJson } from "@rateflow/model";
import { InputError } from "@rateflow/model/notes";

/** Python writes these beyond JSON. Each stand-in is as long, so that an error's column stays true. */
const STAND_INS: Record<string, string> = { Infinity: "1e999   ", NaN: '"" ' };

export function fieldsOf(value: unknown): Map<string, unknown> {
  return new Map(Object.entries(typeof value === "object" ? (value ?? {}) : {}));
}

export function readJson(file: string, text: string): Map<string, unknown> {
  try {
    return fieldsOf(
      parseJson(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|Infinity|NaN/g, (token) => STAND_INS[token] ?? token)),
    );
  } catch (error) {
    throw new InputError(file, (error as Error).message, "malformed-file");
  }
}

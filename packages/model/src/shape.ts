import type * as z from "zod";
import { InputError, quote } from "./input-error.ts";
import { parseJson } from "./json.ts";
import { nearestWord } from "./spelling.ts";

/** Reads text, bytes or a parsed value as an object whose `format` is the given one. */
export function openDocument(input: unknown, format: string): Record<string, unknown> {
  const value = typeof input === "string" || input instanceof Uint8Array ? parseJson(input) : input;
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new InputError("", `expected a JSON object with "format": "${format}", found ${quote(value)}`);
  }
  const document = value as Record<string, unknown>;
  if (document.format === format) return document;
  if (document.format === undefined) throw new InputError("format", `is missing; expected "${format}"`);
  const [family, version] = format.split("/");
  const [foundFamily, foundVersion] = quote(document.format).slice(1, -1).split("/");
  throw new InputError(
    "format",
    foundFamily === family && Number(foundVersion) > Number(version)
      ? `${quote(document.format)} is newer than "${format}", which this version reads; upgrade Rateflow`
      : `expected "${format}", found ${quote(document.format)}`,
  );
}

/** Checks a value against a schema, and throws the first fault in plain words. */
export function checkShape<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value, { error: describe });
  if (result.success) return result.data;
  // A misspelt field also shows up as a missing one; the misspelling is the cause.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = issue.path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  throw new InputError(path.replace(/^\./, ""), issue.message);
}

const typeNames: Record<string, string> = {
  number: "a finite number",
  int: "a whole number",
  string: "text in quotes",
  array: "a list",
  object: "an object",
};

function describe(issue: z.core.$ZodRawIssue): string | undefined {
  const found = `found ${quote(issue.input)}`;
  switch (issue.code) {
    case "unrecognized_keys": {
      const known = Object.keys((issue.inst as z.ZodObject).shape);
      return `unknown field ${quote(issue.keys[0])}; did you mean "${nearestWord(issue.keys[0], known)}"?`;
    }
    case "invalid_type": {
      const expected = `expected ${typeNames[issue.expected] ?? issue.expected}`;
      return issue.input === undefined ? `is missing; ${expected}` : `${expected}, ${found}`;
    }
    case "too_small":
      if (issue.origin === "array") return "must not be empty";
      return `${issue.inclusive ? "must not be negative" : "must be positive"}, ${found}`;
    case "too_big":
      return `must be at most ${issue.maximum}, ${found}`;
    case "invalid_value":
      return `expected ${issue.values.map(quote).join(" or ")}, ${found}`;
    default:
      return undefined;
  }
}

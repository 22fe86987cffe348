// The entry `@rateflow/model/shape`: reads a versioned document, for packages with a format of their own.
import type * as z from "zod";
import { InputError } from "./input-error.ts";
import { parseJson } from "./json.ts";
import { quote } from "./quote.ts";
import { nearestWord } from "./spelling.ts";

/** Reads text, bytes or a parsed value as an object whose `format` is one of these, which are listed oldest first. */
export function openDocument(input: unknown, formats: readonly string[]): Record<string, unknown> {
  const expected = formats.map(quote).join(" or ");
  const value = typeof input === "string" || input instanceof Uint8Array ? parseJson(input) : input;
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new InputError(
      "",
      `expected a JSON object with "format": ${expected}, found ${quote(value)}`,
      "wrong-format",
    );
  }
  const document = value as Record<string, unknown>;
  if (formats.includes(document.format as string)) return document;
  if (document.format === undefined)
    throw new InputError("format", `is missing; expected ${expected}`, "wrong-format");
  const format = formats[formats.length - 1];
  const [family, version] = format.split("/");
  const [foundFamily, foundVersion] = quote(document.format).slice(1, -1).split("/");
  if (foundFamily === family && Number(foundVersion) > Number(version))
    throw new InputError(
      "format",
      `${quote(document.format)} is newer than "${format}", which this version reads; upgrade Rateflow`,
      "newer-format",
    );
  throw new InputError("format", `expected ${expected}, found ${quote(document.format)}`, "wrong-format");
}

/** Checks a value against a schema, and throws the first fault in plain words. */
export function checkShape<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value, { error: describe });
  if (result.success) return result.data;
  // A misspelt field also shows up as a missing one; the misspelling is the cause.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = issue.path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  throw new InputError(
    path.replace(/^\./, ""),
    issue.message,
    issue.code === "unrecognized_keys" ? "unknown-field" : "schema-violation",
  );
}

const typeNames: Record<string, string> = {
  number: "a finite number",
  int: "a whole number",
  string: "text in quotes",
  boolean: "true or false",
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
      if (issue.minimum !== 0) return `must be at least ${issue.minimum}, ${found}`;
      return `${issue.inclusive ? "must not be negative" : "must be positive"}, ${found}`;
    case "too_big":
      return `must be at most ${issue.maximum}, ${found}`;
    case "invalid_value":
      return `expected ${issue.values.map(quote).join(" or ")}, ${found}`;
    default:
      return undefined;
  }
}

import { type ParseErrorCode, printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "./input-error.ts";
import { checkLimit, limits } from "./limits.ts";
import { quote } from "./quote.ts";

/**
 * Reads JSON from text, or from bytes in UTF-8 or UTF-16 with or without a byte-order mark.
 * Broken JSON and a field given twice throw an `InputError` with the line and column.
 */
export function parseJson(input: string | Uint8Array): unknown {
  checkLimit("jsonBytes", input.length, "");
  const text = (typeof input === "string" ? input : decode(input)).replace(/^\uFEFF+/, "");
  if (text.trim() === "") throw new InputError("", "expected JSON, but the input is empty", "empty-input");
  checkStructure(text);
  try {
    return JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
}

function decode(bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so a zero byte gives away UTF-16 without a mark.
  const [first, second] = bytes;
  let encoding = "utf-8";
  if ((first === 0xfe && second === 0xff) || first === 0) encoding = "utf-16be";
  else if ((first === 0xff && second === 0xfe) || second === 0) encoding = "utf-16le";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw new InputError(
      position(text, text.indexOf("\uFFFD")),
      `the text is not valid ${encoding.toUpperCase()}; save the file as UTF-8`,
      "invalid-encoding",
    );
  }
}

/**
 * An object or a list takes some 60 bytes in memory, so `{},` grows twentyfold. Past the first `free`, a text may have
 * one in six characters, as a list of `[1,2],` does. No document has more than one empty one for each link.
 */
const CONTAINERS = { free: 2_000_000, characters: 6, empty: 4_000_000 };

/** Finds what `JSON.parse` lets through: deep nesting, a mass of tiny objects, and a repeated field that hides its first value. */
function checkStructure(text: string): void {
  const open: (Set<string> | undefined)[] = [];
  let start = 0;
  let end = 0;
  let containers = 0;
  let empty = 0;
  let previous = "";
  const tooMany = (at: number, what: string): InputError =>
    new InputError(position(text, at), `the JSON has more than the limit of ${what}`, "limit-exceeded");
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      start = at + 1;
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
      end = at;
    } else if (character === "{" || character === "[") {
      open.push(character === "{" ? new Set() : undefined);
      if (++containers > CONTAINERS.free + at / CONTAINERS.characters)
        throw tooMany(at, `one object or list in ${CONTAINERS.characters} characters`);
      if (open.length > limits.jsonDepth) checkLimit("jsonDepth", open.length, position(text, at));
    } else if (character === "}" || character === "]") {
      open.pop();
      if ((previous === "{" || previous === "[") && ++empty > CONTAINERS.empty)
        throw tooMany(at, `${CONTAINERS.empty.toLocaleString("en-US")} empty objects and lists`);
    } else if (character === ":" && end > start) {
      const field = text.slice(start, end);
      if (open.at(-1)?.has(field)) {
        throw new InputError(
          position(text, start - 1),
          `the field ${quote(field)} is given twice`,
          "repeated-field",
        );
      }
      open.at(-1)?.add(field);
      end = 0;
    }
    if (character > " ") previous = character;
  }
}

function syntaxError(text: string): InputError {
  // Engines differ in whether their own message has a position.
  try {
    const onError = (code: ParseErrorCode, offset: number): never => {
      const cause = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase();
      const found = offset < text.length ? `at ${quote(text.slice(offset, offset + 12))}` : "at the end";
      throw new InputError(position(text, offset), `broken JSON: ${cause} ${found}`, "json-syntax");
    };
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof InputError) return error;
  }
  return new InputError("", "broken JSON", "json-syntax");
}

function position(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return `line ${line}, column ${offset - lineStart + 1}`;
}

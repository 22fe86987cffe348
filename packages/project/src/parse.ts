import { InputError } from "@rateflow/model";
import { checkShape, openDocument } from "@rateflow/model/shape";
import { type Document, isMap, isNode, isPair, isScalar, LineCounter, parseDocument, visit } from "yaml";
import { PROJECT_FORMAT, type ProjectFile } from "./project-file.ts";
import { projectSchema } from "./schema.ts";

/** Fields of names, where YAML would take an id such as 007 or 1e3 for a number. */
const NAMES = new Set([
  "name",
  "nodes",
  "readings",
  "replayReadings",
  "terminals",
  "gateways",
  "sources",
  "columns",
  "crs",
  "where",
  "missing",
  "sheet",
  "valueColumn",
  "timeColumn",
  "timeColumns",
  "sensorColumn",
  "zone",
  "id",
  "label",
  "from",
  "to",
  "hearers",
  "mode",
]);

/** Reads a project from YAML or JSON text, its bytes, or a parsed value. The first fault throws an `InputError`. */
export function parseProject(input: unknown): ProjectFile {
  if (typeof input !== "string" && !(input instanceof Uint8Array))
    return checkShape(projectSchema, openDocument(input, [PROJECT_FORMAT]));
  const lines = new LineCounter();
  const document = parseDocument(textOf(input), {
    lineCounter: lines,
    prettyErrors: false,
    stringKeys: true,
  });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const reason = fault.code === "MULTIPLE_DOCS" ? "a project is one YAML document" : fault.message;
    throw new InputError(`line ${lines.linePos(fault.pos[0]).line}`, reason, "invalid-yaml");
  }
  if (!isMap(document.contents))
    throw new InputError("", `expected fields such as format: ${PROJECT_FORMAT}`, "wrong-format");
  keepNamesAsTyped(document);
  try {
    return parseProject(document.toJS());
  } catch (error) {
    // The YAML library refuses unknown aliases, and those that unfold too far, in this way.
    if (error instanceof ReferenceError) throw new InputError("", error.message, "invalid-yaml");
    if (!(error instanceof InputError)) throw error;
    const offset = offsetOf(document, error);
    const place = [offset !== undefined && `line ${lines.linePos(offset).line}`, error.path];
    throw new InputError(place.filter(Boolean).join(", "), error.reason, error.note.code);
  }
}

/** The YAML library does not know a lone carriage return as the end of a line. */
export function textOf(input: string | Uint8Array): string {
  try {
    const encoding = { 255: "utf-16le", 254: "utf-16be" }[Number(input[0])] ?? "utf-8";
    const text = typeof input === "string" ? input : new TextDecoder(encoding, { fatal: true }).decode(input);
    return text.replace(/\r(?!\n)/g, "\n");
  } catch {
    throw new InputError("", "the text is not valid UTF-8", "invalid-encoding");
  }
}

function keepNamesAsTyped(document: Document): void {
  visit(document, {
    Scalar(_, scalar, path) {
      const keys = path.filter(isPair).map(({ key }) => String(key));
      const field = keys[0] === "edits" ? keys[2] : keys[0];
      if (NAMES.has(field) && scalar.value !== null && typeof scalar.value !== "string")
        scalar.value = scalar.source;
    },
  });
}

/** Where the field of a fault begins, or the unknown field that it names. */
function offsetOf(document: Document, { path, reason }: InputError): number | undefined {
  const keys = path.split(/[.[\]]+/).filter(Boolean);
  const node = keys.length > 0 ? document.getIn(keys, true) : document.contents;
  const unknown = isMap(node)
    ? node.items.find(
        ({ key }) => isScalar(key) && reason.startsWith(`unknown field ${JSON.stringify(key.value)}`),
      )?.key
    : undefined;
  return [unknown, node].find(isNode)?.range?.[0];
}

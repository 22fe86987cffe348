import { Document, isCollection, isScalar, parseDocument, visit } from "yaml";
import { isAlike } from "./edits/find.ts";
import { parseProject, textOf } from "./parse.ts";
import type { ProjectFile } from "./project-file.ts";
import { sections } from "./schema.ts";

/** The options of `formatProject`. */
export interface FormatOptions {
  /** The file as it was. Its comments and layout are kept, and only the fields that differ are written. */
  readonly previous?: string | Uint8Array;
  /** For a new file: values to show in comments, for fields that are not set. */
  readonly examples?: Partial<ProjectFile>;
  /** For a new file: what to say above a field. */
  readonly remarks?: Readonly<Record<string, readonly string[]>>;
}

const LAYOUT = { lineWidth: 0, flowCollectionPadding: false, doubleQuotedAsJSON: true };

/** A project as YAML, with a comment on each field. */
export function formatProject(
  project: ProjectFile,
  { previous, examples = {}, remarks = {} }: FormatOptions = {},
): string {
  const checked = parseProject(project);
  if (previous !== undefined) return updated(textOf(previous), checked);
  const blocks = Object.entries(sections).map(([heading, fields]) => {
    const entries = Object.entries(fields).flatMap(([name, [, meaning]]) => {
      const [value, example] = [Reflect.get(checked, name), Reflect.get(examples, name)];
      const said = (remarks[name] ?? []).map(
        (remark) => `# ${remark.replace(/\p{Cc}|[\u2028\u2029]/gu, " ")}\n`,
      );
      if (value !== undefined) return [...said, entry(name, value, meaning)];
      return example === undefined
        ? said
        : [...said, entry(name, example, meaning).replace(/^(?=.)/gm, "# ")];
    });
    return entries.length > 0 && heading ? `\n# --- ${heading}\n${entries.join("")}` : entries.join("");
  });
  return `format: ${checked.format}\n${blocks.join("")}`;
}

function entry(name: string, value: unknown, meaning: string): string {
  const document = new Document({});
  document.set(name, nodeOf(document, value));
  const [first, ...rest] = document.toString(LAYOUT).split("\n");
  return [`${first.padEnd(34)} # ${meaning}`, ...rest].join("\n");
}

/** A flat list or map, such as one node's edit, takes one line. So does text, where a comment follows. */
function nodeOf(document: Document, value: unknown): unknown {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, {
    Scalar(_, scalar) {
      if (typeof scalar.value === "string" && scalar.value.includes("\n")) scalar.type = "QUOTE_DOUBLE";
    },
    Collection(_, collection) {
      const values = collection.items.map((item) =>
        isScalar(item) || isCollection(item) ? item : Object(item).value,
      );
      collection.flow = values.every(isScalar);
    },
  });
  return node;
}

function updated(previous: string, project: ProjectFile): string {
  const [document, old] = [parseDocument(previous), parseProject(previous)];
  for (const name of Object.keys({ ...old, ...project })) {
    const value = Reflect.get(project, name);
    if (isAlike(Reflect.get(old, name), value)) continue;
    if (value === undefined) document.delete(name);
    else document.set(name, typeof value === "object" ? nodeOf(document, value) : value);
  }
  return document.toString(LAYOUT);
}

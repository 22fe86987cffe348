// The imports that a folder's files make.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseSync, Visitor } from "oxc-parser";

/** What a file imports or re-exports from, be it statically, dynamically or for types only. */
export function specifiersOf(file, text) {
  const specifiers = [];
  const add = ({ source }) => {
    if (typeof source?.value === "string") specifiers.push(source.value);
  };
  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    ExportAllDeclaration: add,
    ExportNamedDeclaration: add,
    TSImportType: add,
  }).visit(parseSync(file, text).program);
  // A file that is read as text, such as an example, is data and not code.
  return specifiers.filter((specifier) => !specifier.endsWith("?raw"));
}

/** Each import as `{ file, specifier, target }`. Only a relative one has a `target`: the path that it names. */
export function importsUnder(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : importsUnder(file);
    if (!/\.[jt]sx?$/.test(file)) return [];
    return specifiersOf(file, readFileSync(file, "utf8")).map((specifier) => ({
      file,
      specifier,
      target: specifier.startsWith(".") ? resolve(dirname(file), specifier) : undefined,
    }));
  });
}

// Writes the files of library/ as the module dist/library.js, since a package cannot read files.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";

const textOf = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
const files = readdirSync("library", { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => statSync(`library/${name}`).isFile())
  .sort()
  .map((name) => [name, textOf(`library/${name}`)]);
const library = { ...Object.fromEntries(files), LICENSE: textOf("LICENSE") };
writeFileSync("dist/library.js", `export const library = ${JSON.stringify(library, null, 2)};\n`);

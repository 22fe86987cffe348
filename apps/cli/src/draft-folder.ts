import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError, option } from "@rateflow/model/notes";
import { checkPaths, fileError, realPath } from "./files.ts";
import { holdInterrupt } from "./interrupts.ts";

/** Writes all these files, or none: each is drafted beside its place before any is renamed. The folder's other files stay. */
export function writeFolder(
  folder: string,
  files: Readonly<Record<string, string>>,
  inputs: readonly string[],
): void {
  if (folder === "-" || folder === "") throw new InputError(option("out"), "expected the name of a folder");
  const made: string[] = [];
  holdInterrupt();
  try {
    const drafts = Object.entries(files).map(([name, text], at) => {
      const path = join(folder, name);
      const newFolder = mkdirSync(dirname(path), { recursive: true });
      if (newFolder !== undefined) made.push(newFolder);
      checkPaths(inputs, [path]);
      const target = realPath(path);
      const draft = join(dirname(target), `.rateflow.${process.pid}.${at}.tmp`);
      made.push(draft);
      writeFileSync(draft, text, { flush: true });
      return [draft, target];
    });
    for (const [draft, target] of drafts) renameSync(draft, target);
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw fileError(folder, "write", error);
  }
}

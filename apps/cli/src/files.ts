import {
  accessSync,
  constants,
  createReadStream,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { checkLimit, InputError } from "@rateflow/model";

const causes: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

export function fileError(path: string, action: "read" | "write", error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return error instanceof InputError
    ? error
    : new InputError(nameOf(path), `cannot ${action} it: ${causes[code] ?? message}`);
}

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** A file's bytes as they come; `-` is standard input. */
export async function* chunksOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileError(path, "read", error);
  }
}

/** Reads a JSON file with `parse`, and puts the file's name in front of its complaints. */
export async function readDocument<T>(path: string, parse: (bytes: Uint8Array) => T): Promise<T> {
  if (path !== "-" && existsSync(path)) checkLimit("jsonBytes", statSync(path).size, path);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(path)) {
    size += chunk.length;
    checkLimit("jsonBytes", size, nameOf(path));
    chunks.push(chunk);
  }
  try {
    return parse(Buffer.concat(chunks));
  } catch (error) {
    throw error instanceof InputError ? new InputError(nameOf(path), error.message) : error;
  }
}

function realPath(path: string): string {
  return existsSync(path) && statSync(path).isFile() ? realpathSync(path) : resolve(path);
}

/** Fails before any work is done if an output cannot be written, or would replace an input or another output. */
export function checkPaths(
  inputs: readonly (string | undefined)[],
  outputs: readonly (string | undefined)[] = [],
): void {
  if (inputs.filter((path) => path === "-").length > 1)
    throw new InputError("", "only one file can come from standard input");
  const files = (paths: readonly (string | undefined)[]): string[] =>
    paths.filter((path) => path !== undefined).filter((path) => path !== "-");
  const taken = new Set(files(inputs).map(realPath));
  for (const path of files(outputs)) {
    if (taken.has(realPath(path)))
      throw new InputError(path, "this command already reads or writes that file; choose another name");
    taken.add(realPath(path));
    try {
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
        throw new InputError(path, "cannot write it: it is a folder");
      accessSync(existsSync(path) ? path : dirname(realPath(path)), constants.W_OK);
    } catch (error) {
      throw fileError(path, "write", error);
    }
  }
}

/** Writes a file whole or not at all. Without a path, or with `-`, the text goes to standard output. */
export function writeOutput(path: string | undefined, text: string): void {
  if (path === undefined || path === "-") {
    process.stdout.write(text);
    return;
  }
  const target = realPath(path);
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  try {
    const old = statSync(target, { throwIfNoEntry: false });
    // A device or a pipe must be written to, not replaced.
    if (old && !old.isFile()) writeFileSync(target, text);
    else {
      writeFileSync(draft, text, { mode: old?.mode, flush: true });
      renameSync(draft, target);
    }
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileError(path, "write", error);
  }
}

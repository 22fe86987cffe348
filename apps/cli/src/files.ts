import {
  accessSync,
  constants,
  createReadStream,
  existsSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { Socket } from "node:net";
import { dirname, join, resolve } from "node:path";
import type { Readable } from "node:stream";
import { checkLimit, InputError } from "@rateflow/model";
import { nameOf, parseDocument } from "./input-names.ts";
import { holdInterrupt } from "./interrupts.ts";
import { isFile, statOf } from "./stat.ts";
import { printable, warn } from "./terminal.ts";

const causes: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EEXIST: "part of the path is not a folder",
  EACCES: "permission denied",
  ENAMETOOLONG: "the name is too long",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

export function fileError(path: string, action: "read" | "write", error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return error instanceof InputError
    ? error
    : new InputError(nameOf(path), `cannot ${action} it: ${causes[code] ?? message}`);
}

/** A process cannot exit during a blocking read of a silent pipe. Only Linux can poll a named one instead. */
function openStream(path: string): Readable {
  if (process.platform !== "linux" || !statOf(path)?.isFIFO()) return createReadStream(path);
  return new Socket({ fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false });
}

/** A file's bytes as they come; `-` is standard input. */
export async function* chunksOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === "-" ? process.stdin : openStream(path);
  } catch (error) {
    throw fileError(path, "read", error);
  }
}

/** A file's bytes, if there are not too many. */
export async function readBytes(path: string): Promise<Uint8Array> {
  if (path !== "-" && existsSync(path)) checkLimit("jsonBytes", Number(statOf(path)?.size), path);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(path)) {
    size += chunk.length;
    checkLimit("jsonBytes", size, nameOf(path));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readDocument<T>(path: string, parse: (bytes: Uint8Array) => T): Promise<T> {
  return parseDocument(path, await readBytes(path), parse);
}

export function realPath(path: string): string {
  return existsSync(path) && statOf(path)?.isFile() ? realpathSync(path) : resolve(path);
}

/** A file as it was read. */
export interface Source {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Files that a command was given, where an option may be unset. */
export type Paths = readonly (string | undefined)[];

function filesAmong(paths: Paths): string[] {
  return paths.filter((path) => path !== undefined).filter((path) => path !== "-");
}

/** Fails if an output would replace an input or another output. */
export function checkDistinct(inputs: Paths, outputs: Paths): void {
  const taken = new Set(filesAmong(inputs).map(realPath));
  for (const path of filesAmong(outputs)) {
    if (taken.has(realPath(path)))
      throw new InputError(path, "this command already reads or writes that file; choose another name");
    taken.add(realPath(path));
  }
}

/** Fails before any work is done if an output cannot be written, or would replace an input or another output. */
export function checkPaths(inputs: Paths, outputs: Paths = []): void {
  if (inputs.filter((path) => path === "-").length > 1)
    throw new InputError("", "only one file can come from standard input");
  checkDistinct(inputs, outputs);
  for (const path of filesAmong(outputs)) {
    try {
      const target = realPath(path);
      const old = statOf(target);
      if (old?.isDirectory()) throw new InputError(path, "cannot write it: it is a folder");
      if (old) accessSync(target, constants.W_OK);
      // Permissions do not tell whether a folder takes a new file.
      if (!old || old.isFile()) withDraft(target, (draft) => writeFileSync(draft, "\n"));
    } catch (error) {
      throw fileError(path, "write", error);
    }
  }
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileError(path, "write", error);
  }
}

/** Lends the name of a file beside `target`. No such file is left behind. */
function withDraft(target: string, use: (draft: string) => void): void {
  const draft = join(dirname(target), `.rateflow.${process.pid}.tmp`);
  try {
    use(draft);
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}

/** CSV cannot escape a control character, and what goes into a pipe or a device may end on a terminal. */
function forTerminal(text: string): string {
  const safe = printable(text);
  if (safe !== text) warn("Control characters are shown as \\xNN. Write to a file to keep them as they are.");
  return safe;
}

/** Writes to standard output. */
export function print(text: string, done?: (error?: NodeJS.ErrnoException | null) => void): void {
  process.stdout.write(isFile(process.stdout.fd) ? text : forTerminal(text), done);
}

/** Writes a file whole or not at all. Without a path, or with `-`, it goes to standard output. */
export function writeOutput(path: string | undefined, content: string | Uint8Array): void {
  if (path === undefined || path === "-") {
    if (typeof content === "string") print(content);
    else if (process.stdout.isTTY) throw new InputError("out", "bytes are not for a terminal; name a file");
    else process.stdout.write(content);
    return;
  }
  try {
    const target = realPath(path);
    const old = statOf(target);
    // A device or a pipe must be written to, not replaced.
    if (old && !old.isFile())
      writeFileSync(target, typeof content === "string" ? forTerminal(content) : content);
    else {
      holdInterrupt();
      withDraft(target, (draft) => {
        writeFileSync(draft, content, { mode: old && Number(old.mode), flush: true });
        renameSync(draft, target);
      });
    }
  } catch (error) {
    throw fileError(path, "write", error);
  }
}

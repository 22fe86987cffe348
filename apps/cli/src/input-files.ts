import { randomUUID } from "node:crypto";
import { closeSync, openSync, read, readdirSync, realpathSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { InputError } from "@rateflow/model";
import type { InputFile } from "@rateflow/scenario";
import { chunksOf, fileError } from "./files.ts";
import { nameOf } from "./input-names.ts";
import { holdInterrupt } from "./interrupts.ts";
import { statOf } from "./stat.ts";
import { clearStatus, printable, progressOf, warn } from "./terminal.ts";

const TABLE = /\.(csv|tsv|tab|txt|dat|log|xlsx|parquet|gz|zip)$/i;

/** Hidden files, an open workbook's lock, and the markers that data tools leave. */
const CLUTTER = /^(\.|~\$|__MACOSX$|node_modules$|_SUCCESS$)/;

/** So much of a file is read in an instant, and to find its layout. */
const QUIET_BYTES = 2 << 20;

function quietStat(path: string): ReturnType<typeof statOf> {
  try {
    return path === "-" ? undefined : statOf(path);
  } catch {
    // Reading it reports the cause.
    return undefined;
  }
}

export const isTable = (file: string): boolean =>
  TABLE.test(file) && !/(^|[\\/])(readme|licen[sc]e)\.txt$/i.test(file);

const identityOf = (path: string): string => (quietStat(path)?.isFile() ? realpathSync(path) : path);

export function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !CLUTTER.test(name))
      .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
      .flatMap((entry) =>
        entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
      );
  } catch (error) {
    throw fileError(folder, "read", error);
  }
}

/** A log's files, each once. A folder stands for the tables in and below it, but for the command's `others`. */
export function logPaths(paths: readonly string[], others: readonly (string | undefined)[]): string[] {
  const taken = new Set(others.filter((path) => path !== undefined).map(identityOf));
  const found = paths.flatMap((path) => {
    if (!quietStat(path)?.isDirectory()) return path;
    const files = filesIn(path).filter((file) => !taken.has(identityOf(file)));
    const [tables, rest] = [files.filter(isTable), files.filter((file) => !isTable(file))];
    if (tables.length === 0)
      throw new InputError(path, "the folder holds no table, such as a .csv, .txt or .xlsx file");
    if (rest.length > 0)
      warn(`Left out ${rest[0]}${rest.length > 1 ? ` and ${rest.length - 1} more` : ""}, by name no table.`);
    return tables;
  });
  return [...new Map(found.map((path) => [identityOf(path), path])).values()];
}

/** A file that can be read more than once. A long one shows how far the reading is. */
export function fileAt(path: string): InputFile {
  return {
    name: path,
    async *data() {
      const [size, show] = [Number(quietStat(path)?.size), progressOf(printable(`Reading ${path}`))];
      let done = 0;
      try {
        for await (const chunk of chunksOf(path)) {
          done += chunk.length;
          if (done > QUIET_BYTES) show(done / size);
          yield chunk;
        }
      } finally {
        clearStatus();
      }
    },
  };
}

async function* chunksAt(descriptor: number): AsyncGenerator<Uint8Array> {
  for (let position = 0; ; ) {
    const { bytesRead, buffer } = await promisify(read)(
      descriptor,
      Buffer.alloc(1 << 16),
      0,
      1 << 16,
      position,
    );
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

/**
 * Lends a way to open files that can be read more than once. What comes from a pipe is kept in a temporary
 * file that has no name, so that nothing is left behind however the process ends.
 */
export async function withInputFiles<T>(
  use: (open: (path: string) => Promise<InputFile>) => Promise<T>,
): Promise<T> {
  const copies: number[] = [];
  const open = async (path: string): Promise<InputFile> => {
    const stats = quietStat(path);
    if (path !== "-" && !stats?.isFIFO() && !stats?.isSocket()) return fileAt(path);
    try {
      const name = join(tmpdir(), `rateflow-${randomUUID()}`);
      holdInterrupt();
      const copy = openSync(name, "wx+", 0o600);
      copies.push(copy);
      unlinkSync(name);
      for await (const chunk of chunksOf(path)) writeFileSync(copy, chunk);
      return { name: nameOf(path), data: () => chunksAt(copy) };
    } catch (error) {
      throw fileError(tmpdir(), "write", error);
    }
  };
  try {
    return await use(open);
  } finally {
    for (const copy of copies) closeSync(copy);
  }
}

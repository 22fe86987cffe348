import { InputError } from "@rateflow/model/notes";
import type { InputFile } from "./file.ts";
import { checkSize, tableLimits } from "./limits.ts";

export const CHUNK: number = 1 << 16;

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Chunks of one size and a shorter last one, so that a file is never judged on a few bytes. */
export async function* evenChunks(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let chunk = new Uint8Array(CHUNK);
  let filled = 0;
  for await (const bytes of chunks) {
    for (let at = 0; at < bytes.length; ) {
      const part = bytes.subarray(at, at + CHUNK - filled);
      chunk.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < CHUNK) continue;
      yield chunk;
      [chunk, filled] = [new Uint8Array(CHUNK), 0];
    }
  }
  yield chunk.subarray(0, filled);
}

export function startsWith(bytes: Uint8Array, mark: string): boolean {
  return [...mark].every((character, at) => bytes[at] === character.charCodeAt(0));
}

/** For formats that keep their index at the end. */
export async function wholeOf(file: InputFile, chunks: Chunks): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of chunks) {
    size += part.length;
    checkSize(file, "the file", size, tableLimits.heldBytes);
    parts.push(part);
  }
  const whole = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Turns a library's complaint into one about the user's file. */
export function damaged(file: InputFile, format: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = error instanceof Error ? error.message : String(error);
  return new InputError(
    file.name,
    `this ${format} is damaged or cut short (${cause.slice(0, 100)})`,
    "damaged-file",
  );
}

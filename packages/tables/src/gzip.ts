import { type Chunks, checkSize, damaged, evenChunks, MOST_UNPACKED, startsWith } from "./bytes.ts";
import { crc32 } from "./crc.ts";
import type { InputFile } from "./file.ts";

/** Packed bytes to inflate at once. They can grow a thousandfold. */
export const INFLATE_STEP: number = 1 << 13;

/** A file's bytes in even chunks, unpacked if it is gzipped. */
export async function* unpacked(file: InputFile): AsyncGenerator<Uint8Array> {
  const { data } = file;
  const chunks = evenChunks(
    typeof data === "function" ? data() : [typeof data === "string" ? new TextEncoder().encode(data) : data],
  );
  try {
    const first: Uint8Array = (await chunks.next()).value;
    const all = (async function* (): AsyncGenerator<Uint8Array> {
      yield first;
      yield* chunks;
    })();
    yield* startsWith(first, "\x1f\x8b") ? evenChunks(gunzip(file, all)) : all;
  } finally {
    await chunks.return(undefined);
  }
}

async function* gunzip(file: InputFile, chunks: Chunks): AsyncGenerator<Uint8Array> {
  const { Gunzip } = await import("fflate");
  const ready: Uint8Array[] = [];
  let [size, checksum] = [0, 0];
  let tail: number[] = [];
  const stream = new Gunzip((bytes) => {
    size += bytes.length;
    checksum = crc32(bytes, checksum);
    ready.push(bytes);
  });
  stream.onmember = (): void => {
    checksum = 0;
  };
  try {
    for await (const chunk of chunks) {
      tail = [...tail, ...chunk.subarray(-8)].slice(-8);
      for (let at = 0; at < chunk.length; at += INFLATE_STEP) {
        stream.push(chunk.subarray(at, at + INFLATE_STEP));
        checkSize(file, "the unpacked file", size, MOST_UNPACKED);
        yield* ready.splice(0);
      }
    }
    stream.push(new Uint8Array(0), true);
    if (new DataView(Uint8Array.from(tail).buffer).getInt32(0, true) !== checksum)
      throw new Error("wrong checksum");
    yield* ready;
  } catch (error) {
    throw damaged(file, "gzip file", error);
  }
}

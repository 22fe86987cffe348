import { type Chunks, damaged, evenChunks, startsWith } from "./bytes.ts";
import { crc32 } from "./crc.ts";
import type { InputFile } from "./file.ts";
import { checkSize, tableLimits } from "./limits.ts";

/** Packed bytes to inflate at once. They can grow a thousandfold. */
const INFLATE_STEP = 1 << 13;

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

/** A gzip file is one or more members, each of which ends with its checksum and its size. */
async function* gunzip(file: InputFile, chunks: Chunks): AsyncGenerator<Uint8Array> {
  const { Gunzip } = await import("fflate");
  const ready: Uint8Array[] = [];
  let [total, size, checksum] = [0, 0, 0];
  /** The last two chunks of packed bytes, and the offset in the file at which they end. */
  let [earlier, current]: Uint8Array[] = [new Uint8Array(0), new Uint8Array(0)];
  let end = 0;
  const checkMemberBefore = (offset: number): void => {
    const trailer = Uint8Array.from({ length: 8 }, (_, byte) => {
      const at = offset - 8 + byte - (end - current.length);
      return at < 0 ? earlier[earlier.length + at] : current[at];
    });
    const stated = new DataView(trailer.buffer);
    if (stated.getInt32(0, true) !== checksum || stated.getUint32(4, true) !== size % 2 ** 32)
      throw new Error("wrong checksum");
    [size, checksum] = [0, 0];
  };
  const stream = new Gunzip((bytes) => {
    total += bytes.length;
    size += bytes.length;
    checksum = crc32(bytes, checksum);
    ready.push(bytes);
  });
  stream.onmember = checkMemberBefore;
  try {
    for await (const chunk of chunks) {
      [earlier, current, end] = [current, chunk, end + chunk.length];
      for (let at = 0; at < chunk.length; at += INFLATE_STEP) {
        stream.push(chunk.subarray(at, at + INFLATE_STEP));
        checkSize(file, "the unpacked file", total, tableLimits.streamedBytes);
        yield* ready.splice(0);
      }
    }
    stream.push(new Uint8Array(0), true);
    checkMemberBefore(end);
    yield* ready;
  } catch (error) {
    throw damaged(file, "gzip file", error);
  }
}

import { type FileEntry, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { damaged, wholeOf } from "./bytes.ts";
import type { InputFile } from "./file.ts";
import { unpacked } from "./gzip.ts";
import { checkCount, checkSize, tableLimits } from "./limits.ts";

export interface Archive {
  readonly names: readonly string[];
  /** An entry's bytes as they are unpacked, up to a limit. */
  read(name: string, most?: number): AsyncGenerator<Uint8Array>;
}

/** Folders, and the hidden files that macOS adds. */
const CLUTTER = /^__MACOSX\/|(^|\/)\.[^/]*$/;

export async function openArchive(file: InputFile): Promise<Archive> {
  const bytes = await wholeOf(file, unpacked(file));
  const reader = new ZipReader(new Uint8ArrayReader(bytes), {
    useWebWorkers: false,
    checkSignature: true,
    strictness: "tolerant",
  });
  const entries = new Map<string, FileEntry>();
  try {
    for await (const entry of reader.getEntriesGenerator()) {
      if (!entry.directory && !CLUTTER.test(entry.filename)) entries.set(entry.filename, entry);
      checkCount(file, "files", entries.size, tableLimits.sections);
    }
  } catch (error) {
    throw damaged(file, "workbook or archive", error);
  }
  return {
    names: [...entries.keys()],
    async *read(name, most = tableLimits.streamedBytes) {
      const entry = entries.get(name);
      checkSize(file, `${name}, unpacked,`, entry?.uncompressedSize ?? 0, most);
      try {
        if (!entry) throw new Error("it is missing");
        yield* chunksOf(entry);
      } catch (error) {
        throw damaged(file, "workbook or archive", new Error(`${name}: ${(error as Error).message}`));
      }
    },
  };
}

async function* chunksOf(entry: FileEntry): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const output = readable.getReader();
  // The library may fail before it touches the stream, which would then never end.
  const unpacking = entry.getData(writable).then(
    () => undefined,
    (error: unknown) =>
      output.cancel().then(
        () => error,
        () => error,
      ),
  );
  try {
    for (let size = 0; ; ) {
      const { done, value } = await output.read();
      if (done) break;
      size += value.length;
      if (size > entry.uncompressedSize) throw new Error("it is not of its stated size");
      yield value;
    }
    const failure = await unpacking;
    if (failure) throw failure;
  } finally {
    await output.cancel().catch(() => undefined);
  }
}

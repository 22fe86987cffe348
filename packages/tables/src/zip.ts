import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { checkSize, damaged, MOST_UNPACKED, wholeOf } from "./bytes.ts";
import { crc32 } from "./crc.ts";
import type { InputFile } from "./file.ts";
import { INFLATE_STEP, unpacked } from "./gzip.ts";

export interface Archive {
  readonly names: readonly string[];
  /** An entry's bytes as they are unpacked, up to a limit. */
  read(name: string, most?: number): AsyncGenerator<Uint8Array>;
}

export async function openArchive(file: InputFile): Promise<Archive> {
  const bytes = await wholeOf(file, unpacked(file));
  const sizes = new Map<string, number>();
  try {
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        sizes.set(name, originalSize);
        return false;
      },
    });
  } catch (error) {
    throw damaged(file, "workbook or archive", error);
  }
  const checksums = statedChecksums(bytes);
  return {
    names: [...sizes.keys()].filter((name) => !/\/$|^__MACOSX\//.test(name)),
    async *read(name, most = MOST_UNPACKED) {
      const stated = sizes.get(name) ?? 0;
      checkSize(file, `${name}, unpacked,`, stated, most);
      const ready: Uint8Array[] = [];
      let [size, checksum, done] = [0, 0, false];
      const stream = new Unzip((entry) => {
        if (entry.name !== name) return;
        entry.ondata = (error, part, last): void => {
          if (error) throw error;
          size += part.length;
          checksum = crc32(part, checksum);
          done = last;
          ready.push(part);
        };
        entry.start();
      });
      stream.register(UnzipInflate);
      try {
        for (let at = 0; at < bytes.length && !done && size <= stated; at += INFLATE_STEP) {
          stream.push(bytes.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= bytes.length);
          yield* ready.splice(0);
        }
        if (!done || size !== stated) throw new Error(`${name} is missing or not of its stated size`);
        if (!checksums.has(checksum)) throw new Error(`${name} has a wrong checksum`);
      } catch (error) {
        throw damaged(file, "workbook or archive", error);
      }
    },
  };
}

/** From every record of the archive's index. Packed bytes that only look like a record add a number that nothing will match. */
function statedChecksums(bytes: Uint8Array<ArrayBuffer>): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const checksums = new Set<number>();
  for (let at = bytes.indexOf(0x50); at >= 0 && at + 20 <= bytes.length; at = bytes.indexOf(0x50, at + 1))
    if (view.getUint32(at, true) === 0x02014b50) checksums.add(view.getInt32(at + 16, true));
  return checksums;
}

import { crc32, GapCode, type RangeCoder, SeriesCode } from "@rateflow/compress/series";
import type { FrameCodebook, FrameSource } from "../codebook/codebook.ts";

/** Marks a codebook whose sources send plain 16-bit words: the rival of a replay, which no file can ask for. */
export const PLAIN: unique symbol = Symbol("plain 16-bit readings");

/** Readings that do not fit 16 bits follow a mark, in 24. */
class PlainCode extends SeriesCode {
  override code(coder: RangeCoder, values: Float64Array, _: number, fits?: () => boolean): number {
    const gaps = new GapCode(this.model);
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (gaps.code(coder, Number.isNaN(value))) values[at] = Number.NaN;
      else {
        const word = coder.bits(16, Math.abs(value) < 2 ** 15 ? value + 2 ** 15 : 0);
        values[at] = word > 0 ? word - 2 ** 15 : coder.bits(24, value + 2 ** 23) - 2 ** 23;
      }
      if (fits && !fits()) return at;
    }
    return values.length;
  }
}

/** One source of a codebook, ready to write and read frames. */
export interface SourceCode {
  readonly book: FrameCodebook;
  readonly source: FrameSource;
  readonly code: SeriesCode;
  /** Enters every checksum, so that a frame of another sensor or codebook does not pass. */
  readonly seed: number;
}

export function sourceCode(book: FrameCodebook, place: number): SourceCode {
  const source = book.sources[place];
  const code = PLAIN in book ? new PlainCode(source.model) : new SeriesCode(source.model);
  return { book, source, code, seed: (book.key + Math.imul(place, 0x9e3779b1)) >>> 0 };
}

/** The CRC-32 of the seed's four bytes, lowest first, and then `body`. */
export function seededCrc(seed: number, body: Uint8Array): number {
  const bytes = new Uint8Array(4 + body.length);
  for (let at = 0; at < 4; at++) bytes[at] = seed >>> (8 * at);
  bytes.set(body, 4);
  return crc32(bytes);
}

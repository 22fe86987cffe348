import { codeNumber, RangeDecoder } from "@rateflow/compress/series";
import { DAY, periodSeconds } from "../codebook/clock.ts";
import type { FrameCodebook } from "../codebook/codebook.ts";
import { CHECK_BYTES, codeOutline, FEWEST_BINNED, MOST_BINNED } from "./binned.ts";
import { blockEndOf, codeKind, codeSpan, codeStart, type Span } from "./header.ts";
import { type SourceCode, seededCrc } from "./source-code.ts";
import { TAG_BYTES } from "./write.ts";

export interface BinnedFrame extends Span {
  readonly kind: "binned";
  /** Its gaps and first value. */
  readonly outline: Float64Array;
  readonly checksum: number;
  readonly syndrome: Uint8Array;
}

export type Frame =
  | (Span & { readonly kind: "own"; readonly values: Float64Array })
  | BinnedFrame
  | { readonly kind: "top-up"; readonly start: number; readonly syndrome: Uint8Array }
  | { readonly kind: "status"; readonly start: number; readonly held: number };

/**
 * How many samples a frame's start may lie before and after the time at which it was heard. The tag has room for 65,536
 * grains, and the rest of that room is what tells a frame from junk.
 */
function timeWindow(book: FrameCodebook): { readonly behind: number; readonly ahead: number } {
  const { wait, grain, memory } = book;
  const perDay = DAY / periodSeconds(book.clock);
  // The shortest frame takes 11 bytes of a sensor's memory.
  const held = Math.ceil(memory / 11) * wait;
  return {
    behind: Math.min(2 ** 14 * grain, Math.max(32 * wait, held, Math.ceil(perDay))),
    ahead: Math.min(2 ** 12 * grain, Math.max(wait, Math.ceil(perDay / 24))),
  };
}

/** `now` is the sample at which the frame was heard. `undefined` if this source's encoder did not write it near that time. */
export function readFrame(code: SourceCode, bytes: Uint8Array, now: number): Frame | undefined {
  const { book, source } = code;
  if (bytes.length <= TAG_BYTES || bytes.length > book.payload) return undefined;
  const { behind, ahead } = timeWindow(book);
  const latest = Math.floor((now + ahead) / book.grain);
  const low = bytes[0] + 256 * bytes[1] - seededCrc(code.seed, bytes.subarray(TAG_BYTES));
  const coarse = (latest - ((latest - low) & 0xffff)) * book.grain;
  if (coarse + book.grain <= now - behind) return undefined;

  const coder = new RangeDecoder(bytes, TAG_BYTES);
  const kind = codeKind(coder, "own");
  const start = codeStart(coder, book, coarse, coarse);
  if (start >= coarse + book.grain) return undefined;
  if (kind === "status") {
    const held = codeNumber(coder, 8, 0);
    return coder.finish() === bytes.length ? { kind, start, held } : undefined;
  }
  if (kind === "top-up") {
    const end = coder.finish();
    return end !== undefined && bytes.length - end === source.binning?.topUp
      ? { kind, start, syndrome: bytes.slice(end) }
      : undefined;
  }
  const span = codeSpan(coder, book, start, { count: 0, idle: 0 });
  if (start + span.count > Math.min(blockEndOf(book, start), now + ahead + 1)) return undefined;
  const values = new Float64Array(span.count);
  if (kind === "own") {
    code.code.code(coder, values, start);
    return coder.finish() === bytes.length ? { kind, ...span, values } : undefined;
  }
  codeOutline(coder, code, values, start);
  const end = coder.finish();
  const residuals = values.reduce((count, value) => count + Number(!Number.isNaN(value)), -1);
  if (!source.binning || end === undefined || end + CHECK_BYTES >= bytes.length) return undefined;
  if (residuals < FEWEST_BINNED || residuals > MOST_BINNED) return undefined;
  const checksum = new DataView(bytes.buffer, bytes.byteOffset).getUint32(end, true);
  return { kind, ...span, outline: values, checksum, syndrome: bytes.slice(end + CHECK_BYTES) };
}

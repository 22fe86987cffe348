import { codeNumber, type RangeCoder } from "@rateflow/compress/series";
import type { FrameCodebook } from "../codebook/codebook.ts";

/** Readings in the sensor's own code or as a syndrome, more of a syndrome, or what the sensor has sent and still holds. */
export type FrameKind = "own" | "binned" | "top-up" | "status";

/** Stands for the `idle` of a sensor's first frame after it starts. */
export const RESTART = -1;

/** The samples that a frame covers. With the `idle` ones before them, a sensor's frames leave no sample out. */
export interface Span {
  readonly start: number;
  readonly count: number;
  /** The samples before `start` in which the sensor had no reading, or `RESTART`. */
  readonly idle: number;
}

const EIGHTH = 4096;

export const blockEndOf = ({ wait }: FrameCodebook, sample: number): number =>
  (Math.floor(sample / wait) + 1) * wait;

export function codeKind(coder: RangeCoder, kind: FrameKind): FrameKind {
  if (!coder.flag(EIGHTH, kind !== "own")) return "own";
  if (coder.flag(6 * EIGHTH, kind === "binned")) return "binned";
  return coder.flag(4 * EIGHTH, kind === "top-up") ? "top-up" : "status";
}

/** A frame's first sample, of which the tag gives the multiple of the grain, `coarse`. */
export function codeStart(
  coder: RangeCoder,
  { grain }: FrameCodebook,
  coarse: number,
  start: number,
): number {
  if (grain === 1 || !coder.flag(EIGHTH, start > coarse)) return coarse;
  return coarse + coder.bits(32 - Math.clz32(grain - 1), start - coarse);
}

/** The rest of the span of a frame that starts at `start`. */
export function codeSpan(
  coder: RangeCoder,
  book: FrameCodebook,
  start: number,
  span: Omit<Span, "start">,
): Span {
  let idle = 0;
  if (coder.flag(EIGHTH / 4, span.idle !== 0))
    idle = coder.bits(1, Number(span.idle === RESTART)) ? RESTART : 1 + codeNumber(coder, 2, span.idle - 1);
  const rest = blockEndOf(book, start) - start;
  const toBlockEnd = coder.flag(book.grain === book.wait ? 7 * EIGHTH : EIGHTH, span.count === rest);
  return { start, idle, count: toBlockEnd ? rest : codeNumber(coder, book.countOrder, span.count) };
}

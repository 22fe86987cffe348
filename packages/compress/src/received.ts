import type { PolarShape } from "./polar.ts";

/** What is known of a transform bit, besides a 0 or a 1 as it was sent. */
export const UNSENT = 2;
export const SHORTENED = 3;

/** The LLR of a shortened place, which is known to be 0. It is finite so that differences of LLRs are not NaN. */
export const CERTAIN_LLR = 1e6;

export interface Received {
  readonly shape: PolarShape;
  /** Per plane, for each place. */
  readonly planes: readonly Uint8Array[];
}

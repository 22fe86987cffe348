import type { Tails } from "@rateflow/compress";
import { type Allocation, crc32, type SeriesModel } from "@rateflow/compress/series";
import type { TimeKind } from "@rateflow/model";

/** A regressor of a source's residual: a neighbour's residual `lag` samples earlier, or with no lag its last value. */
export interface Term {
  /** A place in the codebook's `sources`, before that of the source itself. */
  readonly source: number;
  readonly lag?: -1 | 0 | 1;
}

/** How a source sends only a syndrome, from which the gateway finds its readings with the help of other sensors'. */
export interface Binning {
  readonly allocation: Allocation;
  /** A syndrome takes `slope` ÷ 256 of the bits of the sensor's own code, and `base` ÷ 256 bits for each residual. */
  readonly slope: number;
  readonly base: number;
  /** The margin that the sensor starts with: each unit above 16 adds √n ÷ 4 bits for n residuals. 63 turns binning off. */
  readonly margin: number;
  /** The further bytes of the syndrome that a first request gets. */
  readonly topUp: number;
  /** The rest is for the gateway alone. */
  readonly terms: readonly Term[];
  /** The lower triangle of the weighted second moments of the terms, a constant 1, and the residual. */
  readonly moments: readonly (readonly number[])[];
  /** The weights of the logarithm of the error's standard deviation. */
  readonly widths: readonly number[];
  readonly tails: Tails;
  /** In units of √n bits: what the polar code needs beyond the ideal length, and the deviation of that. */
  readonly gap: number;
  readonly noise: number;
  /** In the same unit: the deviation of the ideal length from the one that the sensor expects. */
  readonly spread: number;
}

/** What a codebook holds for one sensor. */
export interface FrameSource {
  readonly id: string;
  /** A reading is sent as the nearest multiple of `step`, less `zero` steps. */
  readonly step: number;
  readonly zero: number;
  /** The seconds after a block's last sample at which the sensor sends, so that frames come in the order of decoding. */
  readonly delay: number;
  /** The bits per sample that its frames' payloads took on the past. */
  readonly bits: number;
  /** Those of the plan, if there is one. */
  readonly planned?: number;
  readonly model: SeriesModel;
  readonly binning?: Binning;
}

/** What the radio and the user allow. */
export interface FrameLimits {
  /** The most bytes in a frame, from 11 to 2,047. */
  readonly payload: number;
  /** The bytes that the radio adds to each frame, up or down. */
  readonly overhead: number;
  /** The samples in a block, from 1 to 4,096. Its readings are sent when its last sample is taken. */
  readonly wait: number;
  /** The bytes in which a sensor keeps the frames that it has sent. */
  readonly memory: number;
  /** The most requests to one sensor in 24 hours. Default: no limit. */
  readonly requestsPerDay?: number;
}

/** Sample i is taken at `origin` + i · `period`: in ms for a date or a clock, and otherwise in the log's own unit. */
export interface SampleClock {
  readonly kind: TimeKind;
  readonly origin: number;
  readonly period: number;
  /** The width over which logs are averaged before they are sent. */
  readonly bin?: number | string;
}

/** A codebook for frames: all that sensors and their gateway agree on beforehand. */
export interface FrameCodebook extends FrameLimits {
  readonly format: "rateflow-frames/1";
  /** A checksum of the rest, which enters every frame's tag. */
  readonly key: number;
  readonly clock: SampleClock;
  /** A frame's tag gives its first sample in units of so many samples. */
  readonly grain: number;
  /** The order of the Exp-Golomb code of a frame's count of samples. */
  readonly countOrder: number;
  /** In the order of decoding. */
  readonly sources: readonly FrameSource[];
}

/** Of the JSON with sorted fields, so that a file's layout does not matter. */
export function keyOf(book: Omit<FrameCodebook, "key">): number {
  const sorted = (name: string, item: unknown): unknown => {
    if (name === "key") return undefined;
    const isRecord = typeof item === "object" && item !== null && !Array.isArray(item);
    return isRecord ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item;
  };
  return crc32(new TextEncoder().encode(JSON.stringify(book, sorted)));
}

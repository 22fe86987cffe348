import { seededRandom } from "@rateflow/graph";
import { InputError, option } from "@rateflow/model/notes";
import { secondsOfSample, timeOfSample } from "./codebook/clock.ts";
import type { FrameCodebook } from "./codebook/codebook.ts";
import type { SampledLog } from "./fit/fit-codebook.ts";
import { Gateway, type Reading } from "./gateway/gateway.ts";
import { Encoder } from "./sensor/encoder.ts";
import { blockEndOf } from "./wire/header.ts";
import { PLAIN } from "./wire/source-code.ts";

/** A frame on the air. `at` is in seconds. */
export interface AirFrame {
  readonly source: string;
  readonly at: number;
  readonly direction: "up" | "down";
  readonly bytes: Uint8Array;
  readonly lost: boolean;
}

/** The options of `simulateAir`. */
export interface AirOptions {
  /** The codebook as it is, each sensor in its own code alone, or plain 16-bit readings. Default `"codebook"`. */
  readonly code?: "codebook" | "alone" | "plain";
  /** The share of the frames, up or down, that never arrive. Default 0. */
  readonly loss?: number;
  /** Of the losses. Default 1. */
  readonly seed?: number;
  /** Called with each frame, up or down. */
  readonly onFrame?: (frame: AirFrame) => void;
  /** Is told the share of the log that is done. */
  readonly onProgress?: (share: number) => void;
}

/** What one source put on the air. Bytes are those of payloads. */
export interface AirCount {
  readonly source: string;
  readings: number;
  /** The readings that came out of the gateway, each within half a step. */
  delivered: number;
  readonly up: { frames: number; bytes: number };
  readonly down: { frames: number; bytes: number };
}

function variantOf(book: FrameCodebook, code: AirOptions["code"]): FrameCodebook {
  if (code === undefined || code === "codebook") return book;
  return {
    ...book,
    ...(code === "plain" && { [PLAIN]: true }),
    sources: book.sources.map(({ binning: _, ...source }) => source),
  };
}

/**
 * Runs a log through each source's `Encoder`, a link that loses frames, and a `Gateway`, and counts every frame both
 * ways. A reading that comes out wrong or twice throws.
 */
export function simulateAir(codebook: FrameCodebook, log: SampledLog, options: AirOptions = {}): AirCount[] {
  const { loss = 0, seed = 1, onFrame, onProgress } = options;
  if (!(loss >= 0 && loss < 1))
    throw new InputError(option("loss"), `expected a share from 0 to below 1, found ${loss}`);
  if (!Number.isSafeInteger(seed)) throw new InputError(option("seed"), "expected a whole number");
  const book = variantOf(codebook, options.code);
  const { clock } = book;
  const random = seededRandom(seed);
  const gateway = new Gateway(book);
  const given = new Map(log.sources.map(({ id, values }) => [id, values]));
  const end = log.first + Math.max(0, ...log.sources.map(({ values }) => values.length));
  const sensors = new Map(
    book.sources.map(({ id, step, delay }) => {
      const count: AirCount = {
        source: id,
        readings: 0,
        delivered: 0,
        up: { frames: 0, bytes: 0 },
        down: { frames: 0, bytes: 0 },
      };
      const values = given.get(id) ?? [];
      return [
        id,
        { encoder: new Encoder(book, id), step, delay, count, values, back: new Uint8Array(values.length) },
      ];
    }),
  );
  const check = ({ source, time, value }: Reading): void => {
    const sensor = sensors.get(source);
    const at = Math.round((time - clock.origin) / clock.period) - log.first;
    const sent = sensor?.values[at] ?? Number.NaN;
    const close = sensor && Math.abs(value - sent) <= sensor.step * (0.5 + 1e-9) + 1e-14 * Math.abs(sent);
    if (!close || sensor.back[at]++ > 0 || time !== timeOfSample(clock, at + log.first))
      throw new Error(`the reading of ${source} at ${time} came back wrong or twice, as ${value}`);
    sensor.count.delivered++;
  };

  for (let from = log.first; from < end; from = blockEndOf(book, from)) {
    onProgress?.((from - log.first) / (end - log.first));
    const to = Math.min(end, blockEndOf(book, from));
    const last = secondsOfSample(clock, to - 1);
    for (const [source, { encoder, delay, count, values }] of sensors) {
      const at = Number((last + delay).toPrecision(15));
      const arrives = (direction: AirFrame["direction"], bytes: Uint8Array): boolean => {
        const lost = loss > 0 && random() < loss;
        count[direction].frames++;
        count[direction].bytes += bytes.length;
        onFrame?.({ source, at, direction, bytes, lost });
        return !lost;
      };
      const send = (frames: readonly Uint8Array[]): void => {
        for (const bytes of frames) {
          if (!arrives("up", bytes)) continue;
          const { readings, request } = gateway.receive({ source, at, bytes });
          readings.forEach(check);
          if (request && arrives("down", request)) send(encoder.hear(request));
        }
      };
      for (let sample = from; sample < to; sample++) {
        const reading = values[sample - log.first];
        if (reading === undefined || Number.isNaN(reading)) continue;
        count.readings++;
        send(encoder.push(secondsOfSample(clock, sample), reading));
      }
      send(encoder.tick(last));
      if (to === end) send(encoder.flush());
    }
  }
  return [...sensors.values()].map(({ count }) => count);
}

import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { parseFrameCodebook } from "@rateflow/frames";
import { seededRandom } from "@rateflow/graph";

export const stored = (name) =>
  readFileSync(new URL(`../../../test/fixtures/frames-1/${name}`, import.meta.url), "utf8");
export const storedBook = parseFrameCodebook(stored("book.json"));

export function withKey({ key: _, ...book }) {
  const sorted = (_, item) =>
    item?.constructor === Object
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item;
  return parseFrameCodebook({ ...book, key: crc32(JSON.stringify(book, sorted)) });
}

/**
 * A codebook whose last source has just the parts that are named. Its numbers are random, and with `wild` they reach the
 * format's limits, which no fit does.
 */
export function madeBook({ payload = 222, wait = 256, memory = 832, grain = wait, seed = 1, ...parts }) {
  const { season, seasonal, rest, repeats, planes, wild, shift = 0, zero = 0, id = "b" } = parts;
  const random = seededRandom(seed);
  const within = (least, most) => least + Math.floor((most - least + 1) * random());
  const list = (length, least, most) => Array.from({ length }, () => within(least, most));
  const fitted = storedBook.sources.find((source) => source.binning);
  const weights = (means, scales) =>
    wild
      ? { mean: list(means, -4095, 4095), scale: list(scales, -400, 1023) }
      : { mean: list(means, -90, 90), scale: [within(-20, 20), 20, 44, ...list(scales - 3, -4, 4)] };
  const slots = Math.min(96, season);
  const model = {
    shift,
    firstClass: within(0, 53),
    typical: wild ? 2 ** 28 : 100,
    base: rest ? -40 : within(-50, 50),
    weights: weights(10, 5),
    ...(season && {
      season: {
        length: season,
        drift: wild ? list(slots, -32_767, 32_767) : list(slots, -20, 20),
        logScale: wild ? list(slots, -127, 127) : list(slots, -8, 8),
        restClass: list(slots, 0, 3),
        ...(seasonal && { weights: weights(14, 6) }),
      },
    }),
    gaps: wild ? [16_384, 32_767] : [within(1, 300), within(1, 32_767)],
    ...(rest && { rest: { value: -40 + (seed % 2), chances: list(12, 32, wild ? 32_736 : 22_000) } }),
    ...(repeats && { repeats: list(3, 32, wild ? 32_736 : 9000) }),
    frequencies: fitted.model.frequencies,
  };
  const binning = planes && {
    ...fitted.binning,
    terms: fitted.binning.terms.map((term) => ({ ...term, source: 0 })),
    allocation: Array.from({ length: planes }, () => list(7, 0, 255).sort((a, b) => a - b)),
    slope: within(60, 200),
    base: within(-300, 50),
    margin: 16,
    topUp: within(1, payload - 6),
  };
  const source = { id, step: 1, zero, delay: 10, bits: 5, model, ...(binning && { binning }) };
  const clock = { kind: "date", origin: Date.UTC(2024, 0, 1, 0, 7), period: 60_000 };
  const countOrder = within(0, payload < 16 ? 5 : 11);
  const sources = [{ id: "first", step: 1, zero: 0, delay: 0, bits: 5, model }, source];
  return withKey({
    format: "rateflow-frames/1",
    payload,
    overhead: 13,
    wait,
    memory,
    clock,
    grain,
    countOrder,
    sources,
  });
}

const everything = { seasonal: true, rest: true, repeats: true };

/** Between them, these take each of the library's compile-time choices both ways. */
export const shapes = [
  { payload: 11, wait: 1, memory: 0, shift: 14, wild: true },
  { payload: 11, wait: 256, grain: 1, season: 24, ...everything, wild: true, seed: 2 },
  { payload: 11, wait: 4096, grain: 16, memory: 100, rest: true, shift: 2, zero: -70_000 },
  { payload: 51, wait: 24, memory: 61, season: 1_000_000, repeats: true, shift: 5, seed: 3 },
  { payload: 51, wait: 100, grain: 3, memory: 70, season: 7, seasonal: true, planes: 7, seed: 4 },
  { payload: 222, wait: 256, seed: 5 },
  { payload: 222, wait: 256, planes: 8, season: 2880, zero: 2 ** 40, seed: 6 },
  { payload: 222, wait: 256, planes: 12, season: 97, ...everything, shift: 1, seed: 8 },
  { payload: 2047, wait: 1500, memory: 3000, planes: 9, season: 24, ...everything, shift: 3, seed: 9 },
];

import { seededRandom } from "@rateflow/graph";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Encoder, Gateway, parseFrameCodebook } from "../src/index.ts";
import { bookOf, columns, linesOf, onAir, secondsOf, truthOf } from "./logs.ts";

const [past] = columns(1, 1500);
const solar = past
  .map((value, t) => (t % 24 < 10 ? 0 : 300 + value))
  .map((value, t) => (t % 90 < 9 ? Number.NaN : value));
const hear = (book, ups) => {
  const gateway = new Gateway(book);
  return { gateway, results: ups.map((frame) => gateway.receive(frame)) };
};

it.each([
  [11, 1],
  [11, 256],
  [12, 4096],
  [51, 24],
  [222, 100],
])("any readings come back from frames of %d bytes with a wait of %d, in time", (payload, wait) => {
  const books = [past, solar].map((values) => bookOf([values], { payload, wait }));
  const run = fc.tuple(
    fc.oneof(fc.constantFrom(Number.NaN, 0, 8_388_000, -8_388_000), fc.integer({ min: -400, max: 400 })),
    fc.constantFrom(1, 1, 1, 2, 40, 300),
  );
  fc.assert(
    fc.property(fc.constantFrom(...books), fc.array(run, { minLength: 1, maxLength: 25 }), (book, runs) => {
      const values = [Float64Array.from(runs.flatMap(([value, length]) => Array(length).fill(value)))];
      const { ups, downs } = onAir(book, values);
      expect(downs).toEqual([]);
      expect(Math.max(0, ...ups.map(({ bytes }) => bytes.length))).toBeLessThanOrEqual(payload);
      const { results } = hear(book, ups);
      expect(linesOf(results.flatMap(({ readings }) => readings))).toEqual(truthOf(values));
      const waits = results.flatMap(({ readings }, at) =>
        readings.map(({ time }) => ups[at].at - time / 1000),
      );
      expect(waits.filter((seconds) => seconds < 0 || seconds > 3600 * wait)).toEqual([]);
    }),
    { seed: payload + wait, numRuns: 25 * Number(process.env.RATEFLOW_SEEDS ?? 1) },
  );
});

it("a day's frame takes under five bytes beyond the readings' entropy", () => {
  const { bits } = onAir(bookOf([past], { wait: 24, overhead: 0 }), columns(1, 4800, { seed: 2 }));
  expect(24 * (bits - Math.log2(8 * Math.sqrt(2 * Math.PI * Math.E)))).toBeLessThan(8 * 5);
});

const book = bookOf([past], { wait: 24 });
const later = columns(1, 2400, { seed: 3 });

it("each frame decodes whatever was lost before it, and what is lost is asked for", () => {
  const { ups } = onAir(book, later);
  const { gateway, results } = hear(
    book,
    ups.filter((_, at) => at !== 97),
  );
  expect(results.every(({ readings }) => readings.length === 24)).toBe(true);
  expect(gateway.status()).toMatchObject([{ pending: 24, lost: 0, readings: 2376 }]);
  expect(gateway.openRequests()).toHaveLength(1);
});

it.each([0.05, 0.2, 0.4])("with a share %d of the frames lost, nearly all readings come back", (loss) => {
  expect(onAir(book, later, { loss }).back).toBeGreaterThan(0.985);
});

it.each([0, 1, 2])("keeps to %d requests a day", (requestsPerDay) => {
  const { downs, back } = onAir(bookOf([past], { wait: 3, requestsPerDay }), later, { loss: 0.3 });
  const busiest = Math.max(
    0,
    ...downs.map(({ at }) => downs.filter((other) => other.at <= at && other.at > at - 86_400).length),
  );
  expect(busiest).toBe(requestsPerDay);
  expect(back).toBeGreaterThan(0.66 + 0.08 * requestsPerDay);
});

it("a sensor that restarts loses only what it held, and is not asked for that", () => {
  const gateway = new Gateway(book);
  const results = [
    [0, 60],
    [100, 150],
  ].flatMap(([from, to]) => {
    const encoder = new Encoder(book, "a");
    return [...later[0].keys()]
      .slice(from, to)
      .flatMap((t) =>
        encoder
          .push(secondsOf(t), later[0][t])
          .map((bytes) => gateway.receive({ source: "a", at: secondsOf(t), bytes })),
      );
  });
  const kept = later[0].map((value, t) => (t < 48 || (t >= 100 && t < 144) ? value : Number.NaN));
  expect(linesOf(results.flatMap(({ readings }) => readings))).toEqual(truthOf([kept]));
  expect([results.filter(({ request }) => request), gateway.openRequests()]).toEqual([[], []]);
});

it("a sensor says when it no longer holds what is asked for", () => {
  const small = bookOf([past], { wait: 24, memory: 30 });
  const [encoder, gateway] = [new Encoder(small, "a"), new Gateway(small)];
  const frames = [...Array(96).keys()].flatMap((t) => encoder.push(secondsOf(t), later[0][t]));
  const [, { request }] = [frames[0], frames[3]].map((bytes) =>
    gateway.receive({ source: "a", at: secondsOf(95), bytes }),
  );
  for (const bytes of encoder.hear(request)) gateway.receive({ source: "a", at: secondsOf(95), bytes });
  expect([gateway.status()[0].lost, gateway.openRequests()]).toEqual([48, []]);
});

it("junk, cut frames, and frames of another codebook or time give no reading", () => {
  const random = seededRandom(1);
  const { ups } = onAir(book, later);
  const junk = Array.from({ length: 20_000 }, (_, at) => ({
    ...ups[50],
    bytes: Uint8Array.from({ length: at % 40 }, () => 256 * random()),
  }));
  const others = [
    ...onAir(bookOf([past.subarray(9)], { wait: 24 }), later).ups,
    ...ups.map((frame) => ({ ...frame, bytes: frame.bytes.subarray(0, -1) })),
    ...ups.map((frame) => ({ ...frame, at: frame.at + 3e7 })),
    { ...ups[0], at: Number.NaN },
  ];
  expect(new Set(hear(book, [...junk, ...others]).results.map(({ outcome }) => outcome))).toEqual(
    new Set(["rejected"]),
  );
});

it("refuses a reading that it cannot place or code, and carries on", () => {
  const encoder = new Encoder(book, "a");
  encoder.push(secondsOf(5), 1);
  expect(() => encoder.push(secondsOf(5), 2)).toThrow("its sample has passed");
  for (const reading of [1e9, Number.NaN])
    expect(() => encoder.push(secondsOf(6), reading)).toThrow("is not within");
  const { results } = hear(
    book,
    encoder.flush().map((bytes) => ({ source: "a", at: secondsOf(6), bytes })),
  );
  expect(results[0].readings).toEqual([{ source: "a", time: 1000 * secondsOf(5), value: 1 }]);
});

it.each([
  [{ wait: 25 }, "key: it does not match"],
  [{ payload: 10 }, "payload"],
  [{ format: "rateflow-codebook/1" }, "a codebook for frames"],
  [
    { sources: [{ ...book.sources[0], model: { ...book.sources[0].model, frequencies: [] } }] },
    "sources[0].model.frequencies",
  ],
])("refuses a changed codebook: %#", (change, message) => {
  expect(() => parseFrameCodebook({ ...book, ...change })).toThrow(message);
});

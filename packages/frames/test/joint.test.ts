import { seededRandom } from "@rateflow/graph";
import { expect, it } from "vitest";
import { Gateway } from "../src/index.ts";
import { bookOf, columns, linesOf, onAir, truthOf } from "./logs.ts";

const book = bookOf(columns(3, 2560));
const later = columns(3, 5120, { seed: 2 });
const [joint, alone] = ["codebook", "alone"].map((code) => onAir(book, later, { code }));

it("saves most of what the sensors share, with every request counted", () => {
  // Half the logarithm of the determinant of three equal correlations.
  const shared = -Math.log2(0.05 ** 2 * (1 + 2 * 0.95)) / 2;
  expect(joint.back).toBe(1);
  expect(alone.bits - joint.bits).toBeGreaterThan(0.7 * shared);
  expect(alone.bits - joint.bits).toBeLessThan(shared);
});

it("gives each reading once, from frames that come twice and in any order", () => {
  const random = seededRandom(1);
  const shuffled = [...joint.ups, ...joint.ups].map((frame) => [random(), frame]).sort(([a], [b]) => a - b);
  const gateway = new Gateway(book);
  expect(linesOf(shuffled.flatMap(([, frame]) => gateway.receive(frame).readings))).toEqual(truthOf(later));
  expect(gateway.openRequests()).toEqual([]);
});

it("goes on from its saved state as if it had never stopped", () => {
  const { ups } = onAir(book, later, { loss: 0.2 });
  const steady = new Gateway(book);
  let saved = JSON.stringify(steady.save());
  let pending = 0;
  for (const frame of ups) {
    const restored = new Gateway(book, JSON.parse(saved));
    expect(restored.receive(frame)).toEqual(steady.receive(frame));
    saved = JSON.stringify(restored.save());
    pending += Number(saved.includes("syndrome"));
  }
  expect(pending).toBeGreaterThan(0);
  expect(JSON.parse(saved)).toEqual(steady.save());
  expect(() => new Gateway({ ...book, key: 1 }, steady.save())).toThrow("another codebook");
});

it("gets the readings back through losses, gaps and a neighbour's silence", () => {
  const gappy = later.map((values, i) =>
    values.map((value, t) => ((t + i) % 97 === 0 || (i === 0 && t > 1000 && t < 1600) ? Number.NaN : value)),
  );
  expect(onAir(book, gappy).back).toBe(1);
  expect(onAir(book, gappy, { loss: 0.2 }).back).toBeGreaterThan(0.97);
});

it("stops binning when the sensors stop agreeing, and starts again when they agree", () => {
  const apart = columns(3, 5120, { shared: 0, seed: 3 });
  const { downs, frames, back } = onAir(
    book,
    apart.map((values, i) => Float64Array.of(...values, ...later[i], ...later[i], ...later[i])),
  );
  const blockOf = ({ at }) => Math.floor((at - frames[0].at) / 3600 / 256);
  const bytesIn = (from, to) =>
    frames
      .filter((frame) => blockOf(frame) >= from && blockOf(frame) < to)
      .reduce((sum, { bytes }) => sum + bytes.length, 0);
  expect(back).toBe(1);
  expect(downs.filter((frame) => blockOf(frame) >= 5 && blockOf(frame) < 20)).toEqual([]);
  expect(bytesIn(70, 80)).toBeLessThan(0.9 * bytesIn(10, 20));
});

it("does not bin where it would not pay, or where no request is allowed", () => {
  const binning = ({ sources }) => sources.filter((source) => source.binning?.margin < 63).length;
  expect(binning(book)).toBe(2);
  expect(binning(bookOf(columns(3, 2560, { shared: 0.2 })))).toBe(0);
  expect(binning(bookOf(columns(3, 2560), { requestsPerDay: 0 }))).toBe(0);
});

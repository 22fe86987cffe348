import { packParcel, unpackParcels } from "@rateflow/compress";
import { seededRandom } from "@rateflow/graph";
import { createHighsBackend } from "@rateflow/lp-highs";
import { InputError, parseCodebook } from "@rateflow/model";
import { noteText } from "@rateflow/model/notes";
import { solve } from "@rateflow/planner";
import { describe, expect, it } from "vitest";
import { decodeReadings, encodeReadings, makeCodebook } from "../src/index.ts";
import { asLog, chainCovariance, correlated, line } from "./logs.ts";

const covariance = chainCovariance(3, 0.98);
const problem = line({ kind: "gaussian", covariance, step: 0.1 }, 3);
const ids = problem.sources;
const plan = await solve(problem, { backend: await createHighsBackend() });
const columns = correlated(covariance, 1600, 1);
const MINUTE = 60_000;
const START = Date.UTC(2026, 0, 1);

/** Rows `from` to `to`, a minute apart, and later by `shift` minutes. */
const timed = (from, to, shift = 0) => ({
  ...asLog(ids, columns, from, to),
  times: {
    kind: "date",
    values: Array.from({ length: to - from }, (_, at) => START + MINUTE * (from + at + shift)),
  },
});
const bookOf = (options) =>
  makeCodebook(problem, plan, timed(0, 1000), { blockLength: 128, ...options }).codebook;
const book = bookOf();
const file = (id, log, options, own = book) => ({
  name: id,
  bytes: encodeReadings(own, id, log, { margin: 0.5, ...options }).bytes,
});
const rounded = (values) => [...values].map((value) => Number((Math.round(10 * value) / 10).toFixed(1)) + 0);
const valuesOf = ({ readings }, source) => [...readings.columns[source].values];

function decode(files, own = book) {
  const [faults, notes] = [[], []];
  const onFault = ({ message }) => faults.push(message);
  return {
    ...decodeReadings(own, files, { onFault, onNote: (note) => notes.push(noteText(note)) }),
    faults,
    notes,
  };
}

it("refuses a clock that was reset, but not a year's outage in a long log", () => {
  const log = timed(1000, 1100);
  log.times.values[0] = 0;
  expect(() => file("s0", log)).toThrow("jump from 1970-01-01T00:00:00 to 2026-01-01T16:41:00");
  const days = [0, 100, 500].map((day) => START + day * 1440 * MINUTE);
  const sparse = { columns: [{ source: "s0", values: [1, 2, 3] }], times: { kind: "date", values: days } };
  expect(valuesOf(decode([file("s0", sparse)]), 0).filter(Number.isFinite)).toEqual([1, 2, 3]);
});

it("streams that lie years apart have no rows between them", () => {
  const parts = [timed(1000, 1100, -20e6), timed(1100, 1200)];
  const decoded = decode(parts.map((part) => file("s0", part)));
  expect([...decoded.readings.times.values]).toEqual(parts.flatMap(({ times }) => times.values));
  expect(valuesOf(decoded, 0)).toEqual(rounded(columns[0].slice(1000, 1200)));
  expect(decoded.notes).toEqual([expect.stringContaining("20000000 empty samples")]);
});

it("a damaged parcel, a stranger or a contradiction loses nothing else", () => {
  const days = [1000, 1100, 1200].map((from) => file("s0", timed(from, from + 100)).bytes);
  const joined = { name: "s0", bytes: Buffer.concat(days.with(1, days[1].subarray(0, 30))) };
  const others = [
    { ...file("s1", timed(1000, 1100), {}, bookOf({ blockLength: 64 })), name: "stranger" },
    { ...file("s0", timed(1300, 1400, -300)), name: "twin" },
    { ...file("s2", asLog(ids, columns, 0, 9)), name: "untimed" },
  ];
  const decoded = decode([joined, ...others]);
  expect(valuesOf(decoded, 0)).toEqual(rounded(columns[0].slice(1000, 1300)).fill(Number.NaN, 100, 200));
  expect(decoded.faults.map((fault) => fault.split(":")[0]).sort()).toEqual([
    "s0",
    "stranger",
    "twin",
    "untimed",
  ]);
  expect(() => decodeReadings(book, [joined])).toThrow(`s0: from byte ${days[0].length} on`);
});

it("logs that share a bin decode, with the first part's mean and a warning", () => {
  const binned = bookOf({ bin: "1min" });
  const parts = [timed(1000, 1050), timed(1300, 1301, -251), timed(1400, 1401, -351), timed(1050, 1100, -1)];
  const decoded = decode(parts.map((part) => file("s0", part, {}, binned)).toReversed(), binned);
  expect(valuesOf(decoded, 0)).toEqual(rounded(columns[0].slice(1000, 1100)).toSpliced(50, 1));
  expect([decoded.faults, decoded.notes]).toEqual([[], [expect.stringContaining("split inside a bin")]]);
  expect(
    decode(
      [parts[0], timed(1050, 1100, -9)].map((part) => file("s0", part, {}, binned)),
      binned,
    ).faults,
  ).toHaveLength(1);
});

it("names a sensor that falls silent, and takes one that says it has nothing", () => {
  const log = timed(1000, 1256);
  const nothing = file("s2", { columns: [] }, { allowEmpty: true });
  const { notes, requests } = decode([nothing, file("s0", timed(1000, 1128)), file("s1", log)]);
  expect(notes).toEqual([expect.stringMatching(/"s0".*"s2" sent no readings/)]);
  expect(requests.missing).toEqual([]);
  expect(valuesOf(decode([nothing]), 2)).toEqual([]);
  expect(() => file("s2", { columns: [] })).toThrow("allowEmpty");
});

it.each([-1, 3, 1000])("a gain that changes to %d takes at most four rounds of requests", (gain) => {
  const log = timed(1000, 1256);
  log.columns[2].values = log.columns[2].values.map((value, at) => (at < 70 ? value : gain * value));
  const files = ids.map((id) => file(id, log, id === "s2" ? { margin: 0.1 } : {}));
  for (let round = 0; round < 4; round++) files.push(file("s2", log, { requests: decode(files).requests }));
  expect(valuesOf(decode(files), 2)).toEqual(rounded(log.columns[2].values));
});

describe("limits", () => {
  const forged = (pieces, key = book.key) => [
    { name: "forged", bytes: packParcel({ key, source: 0, pieces }) },
  ];
  const piece = (first, count = 128) => ({ first, count, offset: 0, bytes: new Uint8Array(6) });
  const blocks = (length) => Array.from({ length }, (_, at) => piece(128 * at));

  it.each([
    ["a quarter of the bytes", () => forged(blocks(2100))],
    ["samples are more than the limit of 16000000", () => forged(blocks(125_001))],
    ["empty samples between", () => forged([piece(0), piece(128e5)], (book.key ^ 1) >>> 0)],
  ])("refuses a stream: %s", (message, files) => {
    expect(() => decode(files())).toThrow(message);
  });

  it.each([
    ["terms", 257, { source: 0, lag: 1, weight: 0 }],
    ["widths", 6, 0],
  ])("refuses a codebook with too many %s", (field, length, item) => {
    const bell = { tails: 0, ownTails: 0, terms: [], widths: [], [field]: Array(length).fill(item) };
    expect(() =>
      parseCodebook({ ...book, guides: book.guides.with(1, { ...book.guides[1], bell }) }),
    ).toThrow(`guides[1].bell.${field}: ${length} entries are more than the limit of ${length - 1}`);
  });
});

it("mutated blocks in sound parcels give the true readings, gaps or an input error", () => {
  const log = timed(1000, 1200);
  const parcels = ids.map((id) => unpackParcels(file(id, log).bytes)[0]);
  const truth = log.columns.map(({ values }) => rounded(values));
  const random = seededRandom(7);
  const below = (count) => Math.floor(count * random());
  const mutations = [
    ({ bytes }) => ({
      bytes: bytes.map((byte, at) => (random() < (at < 8 ? 0.3 : 0.02) ? below(256) : byte)),
    }),
    ({ bytes }) => ({ bytes: bytes.map((byte, at) => (at < 4 ? byte : 255)) }),
    ({ bytes }) => ({ bytes: bytes.subarray(0, 1 + below(bytes.length)) }),
    () => ({ count: 1 + below(200) }),
    () => ({ first: below(2 ** below(30)) - 64 }),
    () => ({ offset: below(2 ** below(31)) }),
  ];
  let checked = 0;
  for (let trial = 0; trial < 150; trial++) {
    const files = parcels.map((parcel) => {
      const pieces = parcel.pieces.map((each) =>
        random() < 0.3 ? { ...each, ...mutations[below(6)](each) } : each,
      );
      return { name: "fuzzed", bytes: packParcel({ ...parcel, pieces }) };
    });
    let readings = { columns: [] };
    try {
      ({ readings } = decode(files));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      continue;
    }
    const wrong = readings.columns.some(({ values }, source) =>
      values.some((value, row) => {
        if (Number.isNaN(value)) return false;
        checked++;
        return value !== truth[source][(readings.times.values[row] - START) / MINUTE - 1000];
      }),
    );
    expect([trial, wrong]).toEqual([trial, false]);
  }
  expect(checked).toBeGreaterThan(20_000);
});

// npm run bench -- frames [--readings WIDE.csv --step S]
// Bits per sample on the air, with a codebook from a log's first half and a replay of its second. Then speed.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Encoder, fitFrameCodebook, Gateway, simulateAir } from "@rateflow/frames";
import { seededRandom } from "@rateflow/graph";
import { median, table } from "./measure.js";

/** Hourly autoregressions whose innovations share `shared` of their variance. */
export function madeUpLog(count, length, shared) {
  const random = seededRandom(1);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const common = Array.from({ length }, normal);
  const sources = Array.from({ length: count }, (_, place) => {
    let level = 0;
    const values = common.map((shock) => {
      level = 0.8 * level + 8 * (Math.sqrt(shared) * shock + Math.sqrt(1 - shared) * normal());
      return Math.round(level);
    });
    return { id: `s${place}`, values };
  });
  return { sources, period: 3_600_000 };
}

function wideLog(path) {
  const bytes = readFileSync(path);
  const [header, ...rows] = String(path.endsWith(".gz") ? gunzipSync(bytes) : bytes)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return {
    sources: header
      .slice(1)
      .map((id, at) => ({ id, values: rows.map((row) => Number.parseFloat(row[at + 1])) })),
    period: Date.parse(rows[1][0]) - Date.parse(rows[0][0]),
  };
}

/** A codebook from the log's first half, and its second half. */
export function halves({ sources, period }, options) {
  const half = sources[0].values.length >> 1;
  const part = (first, from, to) => ({
    first,
    sources: sources.map(({ id, values }) => ({ id, values: values.slice(from, to) })),
  });
  const clock = { kind: "date", origin: Date.UTC(2024, 0, 1), period };
  return { book: fitFrameCodebook(part(-half, 0, half), { clock, ...options }), later: part(0, half) };
}

/** The median of five runs, since the first ones compile the code. */
function cpuSeconds(run) {
  const once = () => {
    const before = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  };
  return median(Array.from({ length: 5 }, once));
}

function measure(log, step, wait, payload) {
  const { book, later } = halves(log, { step, wait, payload });
  const samples = later.sources[0].values.length;
  const sum = (counts, of) => counts.reduce((total, count) => total + of(count), 0);
  const bits = (counts) =>
    (8 * sum(counts, ({ up, down }) => up.bytes + down.bytes + book.overhead * (up.frames + down.frames))) /
    samples;
  const ups = [];
  const joint = simulateAir(book, later, { onFrame: (frame) => frame.direction === "up" && ups.push(frame) });
  const lossy = simulateAir(book, later, { loss: 0.2 });
  const readings = sum(joint, (count) => count.readings);
  const encoding = cpuSeconds(() => {
    for (const { id, values } of later.sources) {
      const encoder = new Encoder(book, id);
      for (let sample = 0; sample < samples; sample++)
        if (!Number.isNaN(values[sample]))
          encoder.push((book.clock.origin + sample * log.period) / 1000, values[sample]);
    }
  });
  const decoding = cpuSeconds(() => {
    const gateway = new Gateway(book);
    for (const frame of ups) gateway.receive(frame);
  });
  return [
    `${wait}`,
    `${payload}`,
    ...[joint, ...["alone", "plain"].map((code) => simulateAir(book, later, { code }))].map((counts) =>
      bits(counts).toFixed(1),
    ),
    `${((100 * sum(lossy, (count) => count.delivered)) / readings).toFixed(1)}%`,
    ...[encoding, decoding].map((seconds) => (readings / seconds / 1e6).toFixed(2)),
  ];
}

export function frames({ readings, step = 1 }) {
  const log = readings ? wideLog(readings) : madeUpLog(10, 16_384, 0.9);
  const limits = [
    [256, 222],
    [24, 222],
    [256, 51],
    [24, 11],
  ];
  const row = table(
    "wait",
    "payload",
    "bits",
    "each alone",
    "plain",
    "back at 20% loss",
    "encoded, M/s",
    "decoded, M/s",
  );
  for (const [wait, payload] of limits) row(...measure(log, Number(step), wait, payload));
}

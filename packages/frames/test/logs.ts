import { seededRandom } from "@rateflow/graph";
import { fitFrameCodebook, parseFrameCodebook, simulateAir } from "../src/index.ts";

export const clock = { kind: "date", origin: Date.UTC(2024, 0, 1), period: 3_600_000 };
export const secondsOf = (sample) => (clock.origin + sample * clock.period) / 1000;

/** Autoregressions whose innovations have a deviation of 8 and share `shared` of their variance. */
export function columns(count, length, { shared = 0.95, seed = 1 } = {}) {
  const random = seededRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const common = Array.from({ length }, normal);
  return Array.from({ length: count }, () => {
    let level = 0;
    return Float64Array.from(common, (shock) => {
      level = 0.8 * level + 8 * (Math.sqrt(shared) * shock + Math.sqrt(1 - shared) * normal());
      return Math.round(level) + 0;
    });
  });
}

export const logOf = (values, first = 0) => ({
  first,
  sources: values.map((each, at) => ({ id: "abcdef"[at], values: each })),
});

/** Through JSON, as a file would hold it. */
export const bookOf = (values, options) =>
  parseFrameCodebook(
    JSON.stringify(fitFrameCodebook(logOf(values, -values[0].length), { clock, step: 1, ...options })),
  );

export function onAir(book, values, options) {
  const frames = [];
  const counts = simulateAir(book, logOf(values), { onFrame: (frame) => frames.push(frame), ...options });
  const total = (field) => counts.reduce((sum, count) => sum + count[field], 0);
  return {
    frames,
    ups: frames.filter(({ direction, lost }) => direction === "up" && !lost),
    downs: frames.filter(({ direction }) => direction === "down"),
    back: total("delivered") / total("readings"),
    bits: (8 * frames.reduce((sum, { bytes }) => sum + bytes.length + book.overhead, 0)) / values[0].length,
  };
}

/** Readings as lines that can be sorted and compared. */
export const linesOf = (readings) =>
  readings.map(({ source, time, value }) => `${source} ${time} ${value}`).sort();
export const truthOf = (values) =>
  linesOf(
    logOf(values).sources.flatMap(({ id, values: each }) =>
      [...each].flatMap((value, t) =>
        Number.isNaN(value) ? [] : { source: id, time: 1000 * secondsOf(t), value },
      ),
    ),
  );

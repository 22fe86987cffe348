import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Encoder, simulateAir } from "@rateflow/frames";
import { expect, it } from "vitest";
import { bookOf, columns, logOf, secondsOf } from "../../frames/test/logs.ts";
import { madeBook, withKey } from "./books.ts";
import { sanitizers, written } from "./build.ts";
import { hex, requestOf } from "./calls.ts";

function hostOf(book) {
  const { folder, run } = written(book);
  run(`CFLAGS='${sanitizers}' make host && grep -q __asan_init host`);
  return (lines) => spawnSync(join(folder, "host"), { input: lines.join("\n"), encoding: "utf8" });
}

it("fed a log and a replay's requests, the host gives the replay's uplinks at their times", () => {
  const book = bookOf(columns(2, 2560));
  // Every third block lacks its last readings.
  const values = columns(2, 12_800, { seed: 2 }).map((each) =>
    each.map((value, t) => (t % 768 > 760 ? Number.NaN : value)),
  );
  const frames = [];
  simulateAir(book, logOf(values), {
    loss: 0.2,
    onFrame: (frame) => frame.source === "b" && frames.push(frame),
  });
  const downs = frames.filter(({ direction, lost }) => direction === "down" && !lost);
  const events = [
    ...[...values[1]].flatMap((value, t) =>
      Number.isNaN(value) ? [] : [[secondsOf(t), `${secondsOf(t)} ${value}`]],
    ),
    ...downs.map(({ at, bytes }) => [at, `down ${hex(bytes)}`]),
  ].sort(([a], [b]) => a - b);
  const { status, stdout, stderr } = hostOf(book)([...events.map(([, line]) => line), "flush"]);
  expect([book.sources[1].binning.margin < 63, downs.length > 5, status, stderr]).toEqual([
    true,
    true,
    0,
    "",
  ]);
  expect(stdout.trim().split("\n").sort()).toEqual(
    frames.flatMap(({ at, direction, bytes }) => (direction === "up" ? `${at} ${hex(bytes)}` : [])).sort(),
  );
});

it("the host rounds as the TypeScript encoder does, and skips bad lines", () => {
  const made = madeBook({ wait: 24, zero: -3 });
  const book = withKey({ ...made, sources: made.sources.map((source) => ({ ...source, step: 0.1 })) });
  const encoder = new Encoder(book, "b");
  const readings = [0.05, -0.05, 0.15, -0.25, 0.35, 0.049999999999999996, 1e-9, -838_861, 838_860.4];
  const times = Array.from(
    { length: 60 },
    (_, at) => book.clock.origin / 1000 + 60 * (at - 30) + [-30, 29.9][at % 2],
  );
  const request = requestOf(book, 16, 0, [{ start: -30, count: 3 }]);
  const good = times.flatMap((time, at) => [
    `${time} ${readings[at % 9]}\r`,
    ...(at === 40 ? [`down ${hex(request)}`] : []),
  ]);
  const expected = times.flatMap((time, at) => [
    ...encoder.push(time, readings[at % 9]),
    ...(at === 40 ? encoder.hear(request) : []),
  ]);
  const bad = [
    `${times[0]} 1`,
    `${times[50]} 838860.5`,
    "1e300 1",
    "1 nan",
    "1 2 3",
    "down 0",
    "down zz",
    "x".repeat(9000),
    "\0",
  ];
  const { status, stdout, stderr } = hostOf(book)([
    ...good.slice(0, 9),
    ...bad,
    "",
    "down 00",
    ...good.slice(9),
    "flush",
  ]);
  expect(stdout.match(/\w+$/gm)).toEqual([...expected, ...encoder.flush()].map(hex));
  expect([status, stderr.match(/(?<=^line )\d+/gm).map(Number)]).toEqual([2, bad.map((_, at) => 10 + at)]);
});

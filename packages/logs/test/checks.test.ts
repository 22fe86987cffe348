import { expect, it } from "vitest";
import { csv, normals, readLog } from "./samples.ts";

const time = (seconds) => new Date(1.7e12 + 1000 * seconds).toISOString();
const wideOf = (count, value) =>
  csv([
    ["time", "a", "b", "c"],
    ...Array.from({ length: count }, (_, t) => [time(60 * t), ...[0, 1, 2].map((i) => value(t, i))]),
  ]);
const longOf = (heading, kinds) =>
  csv([
    ["time", "sensor", heading, "value"],
    ...kinds.flatMap((kind) => Array.from({ length: 400 }, (_, t) => [time(t), "a", kind, t % 9])),
  ]);

it("several quantities are noticed, however late the second starts", async () => {
  await expect(readLog(longOf("parameter", ["no2", "o3"]))).rejects.toThrow('`where: {"parameter":"no2"}`');
  expect((await readLog(longOf("Units", ["C", "F"]))).warnings).toContain('`where: {"Units":"C"}`');
  expect((await readLog(longOf("was", ["x", "y"]))).warnings).toContain("`where");
  expect((await readLog(longOf("parameter", ["no2", "o3"]), { where: { parameter: "o3" } })).warnings).toBe(
    "",
  );
  await expect(readLog({ "a.csv": "time,temp,rh\n1,2,3\n" })).rejects.toThrow(
    'say which of "temp", "rh" holds the readings, as with `valueColumn: "temp"`',
  );
  const units = { "a.csv": "time,Temp (C)\n1,2\n", "b.csv": "time,Temp (F)\n1,2\n" };
  expect((await readLog(units)).warnings).toContain("head their readings differently");
});

it.each([
  [[0, 7, 19], "the sensors share"],
  [[0, 0, 19], '"c" share'],
  [[0, 0, 19, 19], '"c", "d" share'],
])("clocks that are %j s off draw a width that mends them", async (offsets, who) => {
  const ids = ["a", "b", "c", "d"];
  const rows = offsets.flatMap((offset, i) =>
    Array.from({ length: 50 }, (_, t) => [time(60 * t + offset), ids[i], t % 7]),
  );
  expect((await readLog(csv(rows), {}, ids)).warnings).toMatch(new RegExp(`${who} .* .bin: "1min"`));
  expect((await readLog(csv(rows), { bin: "1min" }, ids)).warnings).toBe("");
});

it("sensors with different rates or lifetimes draw no warning", async () => {
  const log = wideOf(600, (t, i) => ((i === 1 && t % 30 > 0) || (i === 2 && t < 560) ? "" : t % 7));
  expect((await readLog(log)).warnings).toBe("");
});

it("dates that could be either way round draw a warning", async () => {
  const log = "date,a\n01/02/2024,1\n01/03/2024,2\n";
  expect((await readLog(log)).warnings).toContain("`dateOrder");
  expect((await readLog(log, { dateOrder: "mdy" })).warnings).toBe("");
});

it.each([
  ["a spike", (t, i, value) => (t === 70 && i === 1 ? 85 : value)],
  ["a dip", (t, i, value) => (t === 70 && i === 1 ? -127 : value)],
  [
    "batteries that drift and then stick",
    (t, i, value) => Math.min(122.153, value + Math.max(0, t - 700 - 20 * i)),
  ],
])("%s draws a range that keeps the sound readings", async (_, spoil) => {
  const normal = normals(1);
  const { warnings } = await readLog(wideOf(1000, (t, i) => spoil(t, i, 20 + 3 * normal()).toFixed(3)));
  const [min, max] = /`range: {"min":(\S+),"max":(\S+)}`/.exec(warnings).slice(1).map(Number);
  expect([min > -30, min < 10, max > 30, max < 70]).toEqual([true, true, true, true]);
});

it("a sensor that sticks among the rest draws a warning", async () => {
  const normal = normals(1);
  const { warnings } = await readLog(wideOf(200, (t, i) => (i === 2 && t >= 150 ? 21.5 : normal() + 20)));
  expect(warnings).toContain('"c" sticks at 21.5 for 50 readings');
});

it.each([
  ["rain", (normal) => (normal() < 1.2 ? 0 : 0.2 * Math.ceil(Math.exp(1.3 * normal())))],
  ["wind", (normal) => 5 * Math.hypot(normal(), normal())],
  ["pollution", (normal) => Math.ceil(Math.exp(3 + 1.1 * normal()))],
  ["vibration", (normal) => normal() / Math.hypot(...Array.from({ length: 5 }, normal))],
  ["daylight", (normal, t) => Math.max(0, Math.sin(t / 20)) * Math.exp(6 + normal())],
  ["humidity", (normal, t) => Math.min(100, Math.round(90 + 20 * Math.sin(t / 30) + normal()))],
  ["a coarse thermometer", (normal, t) => Math.round(20 + 2 * Math.sin(t / 200) + 0.1 * normal())],
])("%s draws no warning", async (_, draw) => {
  for (let seed = 1; seed <= 30; seed++) {
    const normal = normals(seed);
    const log = wideOf([30, 200, 2000][seed % 3], (t) => draw(normal, t).toFixed(2));
    expect((await readLog(log)).warnings, `seed ${seed}`).toBe("");
  }
});

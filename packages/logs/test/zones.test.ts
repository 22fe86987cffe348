import { expect, it } from "vitest";
import { at, readLog } from "./samples.ts";

const timesOf = async (log, options) => (await readLog(log, options)).samples.map(([time]) => time);

it.each([
  ["time,a\n2024-05-13 20:00:00 EDT,1", {}],
  ["time,a\nMon May 13 19:00:00 CDT 2024,1.5", {}],
  ["time,a\n2024-05-13 8:00 PM EDT,1", {}],
  ["time,a\n2024-05-14T02:00+02:00[Europe/Berlin],1", {}],
  ["Date-Time (EDT),a\n2024-05-13 20:00,1", {}],
  ["Date-Time (EST/EDT),a\n2024-05-13 20:00,1", {}],
  ['"Time, GMT-05:00",a\n2024-05-13T19:00:00.000,1', {}],
  ["datetime,tz_cd,a\n2024-05-13 20:00,EDT,1", {}],
  ["time,utc_offset,a\n2024-05-14 05:30,5.5,1", {}],
  ["time,zone,a\n2024-05-14 00:00,3,1", {}],
  ["time,a\n2024-05-14 02:00,1", { zone: "Europe/Berlin" }],
  ["time,a\n2024-05-14 00:00Z,1", { zone: "Europe/Berlin" }],
  ["time,a\n2024-05-14 05:30 IST,1", { zone: "+05:30" }],
  ["time,a\n2024-05-14 08:00 CST,1", { zone: "Asia/Shanghai" }],
])("%j with %j is midnight in UTC", async (log, options) => {
  expect(await timesOf(log, options)).toEqual([at("2024-05-14T00:00")]);
});

it.each([
  ["2024-10-26T22:00", 60],
  ["2024-10-26T23:00", 30],
  ["2024-03-30T23:00", 30],
])("follows the change of clocks after %s, every %d minutes, in either order", async (start, minutes) => {
  const instants = Array.from({ length: 9 }, (_, k) => at(start) + 60_000 * minutes * k);
  const local = (time) => new Date(time).toLocaleString("sv", { timeZone: "Europe/Berlin" });
  const rows = instants.map((time, k) => `${local(time)},a,${k}\n${local(time)},b,${k}`);
  for (const ordered of [rows, rows.toReversed()]) {
    const { samples } = await readLog(["time,sensor,value", ...ordered].join("\n"), {
      zone: "Europe/Berlin",
    });
    expect(samples).toEqual(instants.map((time, k) => [time, { a: k, b: k }]));
  }
});

it("reads elapsed times past a day", async () => {
  expect(await timesOf("time,a\n23:30:00,1\n24:00:00,2\n100:00:00,3")).toEqual(
    [23.5, 24, 100].map((hours) => 36e5 * hours),
  );
});

it("says what it guessed, and refuses a zone that it cannot", async () => {
  const warningsOf = async (log) => (await readLog(log)).warnings;
  expect(
    await warningsOf({ "x.csv": "time,a\n2024-05-14 00:00,1", "y.csv": "time,b\n2024-05-14T00:00Z,1" }),
  ).toContain("`zone`");
  expect(await warningsOf("time,a\n2024-05-14 00:00 CST,1")).toContain("North America");
  expect(await warningsOf("time,a\n5/4/2026 10:00,1\n5/4/2026 11:00,2")).toContain("`dateOrder`");
  expect(await warningsOf("time,a\nweek 3 at 10:00,1")).toContain("only labels");
  await expect(readLog("time,a\n2024-05-14 00:00 IST,1")).rejects.toThrow(/line 2: the zone "IST".*`zone/);
  await expect(readLog("time,a\n1,1", { zone: "Mars/Olympus" })).rejects.toThrow("zone: expected");
});

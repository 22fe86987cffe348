import { seededRandom } from "@rateflow/graph";
import { expect, it } from "vitest";
import { gatherSamples } from "../src/samples.ts";
import { at, csv, readLog } from "./samples.ts";

const truth = [
  [at("2024-05-13T22:00"), { a: 1.5, b: 4 }],
  [at("2024-05-13T23:00"), { a: 2.5, b: 5 }],
  [at("2024-05-14T00:00"), { a: 3.5, b: 6 }],
];
const iso = (time) => new Date(time).toISOString();
const lines = (spell) => truth.map(([time, { a, b }], row) => `${spell(time, a, b, row)}\n`).join("");
const longLines = (spell) =>
  lines((time, a, b, row) => `${spell(time, "a", a, row)}\n${spell(time, "b", b, row)}`);
const clock = (time) => iso(time).slice(11, 16);
const dayOf = (time) => iso(time).slice(8, 10);
const hobo = (serial, zone, rows) =>
  `"Plot Title: creek"\n"#","Date Time, GMT${zone}","Temp, °C (LGR S/N: ${serial}, SEN S/N: ${serial})","Stopped (LGR S/N: ${serial})"\n${rows}`;

it.each([
  [
    "a date and a clock",
    `Datum;Uhrzeit;a;b\n${lines((t, a, b) => `${dayOf(t)}.05.2024;${clock(t)};${a};${b}`)}`,
  ],
  [
    "a dotted clock",
    `Date;Time;a;b\n${lines((t, a, b) => `${dayOf(t)}/05/2024;${clock(t).replace(":", ".")}.00;${a};${b}`)}`,
  ],
  [
    "parts of a date",
    `hour,day,month,year,a,b\n${lines((t, a, b) => `${iso(t).slice(11, 13)},${dayOf(t)},5,2024,${a},${b}`)}`,
  ],
  ["a day of the year", "year,doy,hhmm,a,b\n2024,134,2200,1.5,4\n2024,134,2300,2.5,5\n2024,134,2400,3.5,6\n"],
  ["Unix seconds", `ts,a,b\n${lines((t, a, b) => `${t / 1000},${a},${b}`)}`],
  ["Unix nanoseconds", `time,a,b\n${lines((t, a, b) => `${t}000000,${a},${b}`)}`],
  ["compact hours", `date,a,b\n${lines((t, a, b) => `${iso(t).replace(/\D/g, "").slice(0, 10)},${a},${b}`)}`],
  [
    "hours from 1 to 24 under a commented header",
    `${"# remark, and more\n".repeat(90)}# STN,YYYYMMDD,   HH,   DD,    T\n\n${longLines((_, id, v, row) => `  ${id},20240513,   ${22 + row},   20,  ${v}`)}`,
    { valueColumn: "T" },
  ],
  [
    "TOA5",
    `"TOA5","x","CR300","1"\n"TIMESTAMP","RECORD","a","b"\n"TS","RN","C","C"\n"","","Avg","Smp"\n${lines((t, a, b, row) => `"${iso(t)}",${row},${a},${b}`)}`,
  ],
  [
    "a TOA5 file per station",
    Object.fromEntries(
      ["a", "b"].map((id, k) => [
        `table${k}.dat`,
        `"TOA5","${id}","CR300","9"\n"TIMESTAMP","RECORD","AirT"\n"TS","RN","C"\n"","","Avg"\n${lines((t, a, b, row) => `"${iso(t)}",${row},${[a, b][k]}`)}`,
      ]),
    ),
  ],
  [
    "HOBO files in two time zones",
    {
      "one.csv": hobo(
        "a",
        "-07:00",
        "1,05/13/24 03:00:00 PM,1.5\n2,05/13/24 04:00:00 PM,2.5,\n3,05/13/24 05:00:00 PM,3.5,\n4,05/13/24 05:00:09 PM,,Logged\n",
      ),
      "two.csv": hobo(
        "b",
        "+01:00",
        "1,05/13/24 11:00:00 PM,4,\n2,05/14/24 12:00:00 AM,5,\n3,05/14/24 01:00:00 AM,6,\n",
      ),
    },
  ],
  [
    "InfluxDB's tables",
    ["rh", "temp"]
      .map(
        (field) =>
          `#group,false,false,true,false,false,true,true\n#datatype,string,long,dateTime,dateTime,double,string,string\n#default,_result,,,,,,\n,result,table,_start,_time,_value,_field,host\n${longLines((t, id, v) => `,,0,2024-05-01T10:00:00Z,${iso(t)},${field === "rh" ? 70 : v},${field},${id}`)}\n`,
      )
      .join(""),
    { where: { _field: "temp" } },
  ],
  [
    "OpenAQ's columns, with a row of units",
    `location_id,sensors_id,location,datetime,lat,lon,parameter,units,value\n,,,UTC,deg,deg,,,ppm\n${longLines((t, id, v) => `71,908,${id},${iso(t)},1.5,2.5,no2,ppm,${v}`)}`,
  ],
  [
    "EPA's columns",
    `State Code,POC,Date Local,Time Local,Sample Measurement,Local Site Name,Date of Last Change\n${longLines((t, id, v) => `01,1,${iso(t).slice(0, 10)},${clock(t)},${v},${id},2024-09-01`)}`,
    { valueColumn: "sample measurement" },
  ],
  [
    "quantities above sensors",
    `,rh,,temp,\n,a,b,a,b\ntime,,,,\n${lines((t, a, b) => `${iso(t)},7,8,${a},${b}`)}`,
    { valueColumn: "temp" },
  ],
  [
    "sensors above quantities",
    `sensor,a,a,b,b\nkind,rh,temp,rh,temp\n${lines((t, a, b) => `${iso(t)},7,${a},8,${b}`)}`,
    { valueColumn: "temp" },
  ],
  ["a row per sensor", `id,lat,${truth.map(([t]) => iso(t))}\na,47.5,1.5,2.5,3.5\nb,47.6,4,5,6\n`],
  [
    "files that follow each other, given backwards",
    Object.fromEntries(
      truth.map(([t, { a, b }], k) => [`part${k}.csv`, `time,b,a\n${iso(t)},${b},${a}\n`]).reverse(),
    ),
  ],
  [
    "sensors within the names of files and folders",
    {
      "x/site_a_2024-05.csv.gz": `time,temp\n${lines((t, a) => `${iso(t)},${a}`)}`,
      "b/may.csv": lines((t, _, b) => `${iso(t)},${b}`),
    },
  ],
])("reads %s", async (_, files, options) => {
  expect(await readLog(files, options)).toMatchObject({ samples: truth, dated: true, warnings: "" });
});

it("a reading in a sensor's own file is not taken for an id", async () => {
  const file = (shift) => `id,time,temp\n${[1, 2, 3].map((k) => `${k},${10 * k},${k + shift}\n`).join("")}`;
  const { samples } = await readLog({ "1.csv": file(0), "2.csv": file(1) }, {}, ["1", "2", "3"]);
  expect(samples).toEqual([1, 2, 3].map((k) => [10 * k, { 1: k, 2: k + 1 }]));
});

it("a raw dump loses its broken rows, and an empty cell shifts nothing", async () => {
  const row = (minute, rest) => `2024-05-13 22:${minute}:01.5 7 ${rest}\n`;
  const good = Array.from({ length: 20 }, (_, k) => row(10 + k, `1 ${k} 40.5 90 2.7`)).join("");
  const odd = [
    row(40, "1    2.7"),
    row(41, "1 21 40.5  2.7"),
    row(42, "1"),
    row(43, "1 2x 40 90 2.7"),
    row(44, "6485 1 1 1 1"),
  ];
  const options = { timeColumns: ["1", "2"], sensorColumn: "4", valueColumn: "5" };
  const { samples, warnings } = await readLog(good + odd.join(""), options, ["1"]);
  expect(samples.map(([, values]) => values[1])).toEqual([...Array(20).keys(), 21]);
  expect(warnings).toMatch(/left out 2 of 25 rows.*line 23/);
  await expect(readLog(good + odd[2].repeat(9), options, ["1"])).rejects.toThrow("line 21: expected 8 cells");
});

it("bins start at multiples of their width, and average what the range and the rows leave", async () => {
  const rows = [
    ["00:59", 1, "ok"],
    ["01:00", 2, "ok"],
    ["01:30", 99, "ok"],
    ["01:40", 9, "bad"],
    ["01:59", 4, "fair"],
  ];
  const log = csv([
    ["time", "a", "flag"],
    ...rows.map(([time, ...rest]) => [`2024-05-13 00:${time}`, ...rest]),
  ]);
  const { samples } = await readLog(log, { bin: "60s", range: { max: 9 }, where: { flag: ["ok", "fair"] } });
  expect(samples).toEqual([
    [at("2024-05-13T00:00"), { a: 1 }],
    [at("2024-05-13T00:01"), { a: 3 }],
  ]);
});

it("a log without dates keeps its order, across files too", async () => {
  const counted = await readLog({ "x.csv": "a,b\n1,2\n\n3,4\n", "y.csv": "a,b\n5,6\n" });
  expect(counted).toMatchObject({
    dated: false,
    samples: [
      [0, { a: 1 }],
      [1, { a: 3 }],
      [2, { a: 5 }],
    ],
  });
  const labelled = await readLog("time,a\nspring,1\nsummer,2\nautumn,3\nwinter,4\n");
  expect(labelled.samples.map(([, { a }]) => a)).toEqual([1, 2, 3, 4]);
  const turned = await readLog("sensor,name,t0,t1,t2\na,x,1,2,3\nb,y,4,5,6\n");
  expect(turned.samples).toEqual([0, 1, 2].map((k) => [k, { a: k + 1, b: k + 4 }]));
});

it.each([0, 3, 300, 1e5, -1])("times rise, and notes come once, with a disorder of %d", async (disorder) => {
  const random = seededRandom(1);
  const times = Array.from({ length: 3000 }, (_, time) => [
    disorder < 0 ? -time : time + disorder * random(),
    time,
  ])
    .sort(([a], [b]) => a - b)
    .map(([, time]) => time);
  const sorted = times.map((_, time) => [time, { a: time % 7 }]);
  const { samples, gather, notes } = await readLog(
    csv([["t", "a", "z"], ...times.map((time) => [time, time % 7, 0])]),
  );
  expect(samples).toEqual(sorted);
  expect(await gather()).toEqual(sorted);
  expect(notes).toEqual([expect.stringContaining('left out "z"')]);

  const source = { scan: async (_, take) => times.every((time) => take(time, 0, 0)) };
  const seen = () => ({
    times: [],
    add(_, __, time) {
      this.times.push(time);
    },
  });
  const { sink } = await gatherSamples(source, { makeSink: seen, average: true, budget: 400 });
  expect(sink.times).toEqual([...times.keys()]);
});

it.each([
  [{ where: { kind: "x" } }, 'no column "kind"'],
  [{ where: { b: "7" } }, '"b" is never "7", but "2"'],
  [{ where: ["b=2"] }, "where: expected text"],
  [{ range: { min: 5, max: 1 } }, "range: expected a min"],
  [{ range: { min: 5 } }, "all 2 readings lie outside `range"],
  [{ bin: "5kg" }, "bin: expected a time"],
  [{ bin: "1h" }, "needs times that are dates or numbers"],
  [{ timeColumn: "1", timeColumns: ["1"] }, "not both"],
])("refuses %j", async (options, message) => {
  await expect(readLog("time,a,b\nnoon,1,2\n", options)).rejects.toThrow(message);
});

it.each([
  ["2024-02-29", "2024-02-30"],
  ["28/02/2023", "29/02/2023"],
  ["2024-04-30T12:00:00Z", "2024-04-31T12:00:00Z"],
])("reads the day %s, and refuses %s", async (real, unreal) => {
  const log = `time,a\n${real},1\n`;
  expect((await readLog(log)).samples).toHaveLength(1);
  await expect(readLog(`${log}${unreal},2\n`)).rejects.toThrow(
    `line 3: "${unreal.toLowerCase()}" is not a time`,
  );
});

it("finds the sensors by their ids in the first of three columns", async () => {
  const { samples } = await readLog("tag,date,level\na,Jan 1 2000,1\na,Feb 1 2000,2\nb,Jan 1 2000,3\n");
  expect(samples).toEqual([
    [Date.UTC(2000, 0), { a: 1, b: 3 }],
    [Date.UTC(2000, 1), { a: 2 }],
  ]);
});

it("an unordered log beyond the memory budget takes more passes and loses nothing", async () => {
  let passes = 0;
  const readings = {
    async scan(_, take) {
      passes++;
      for (const sensor of [0, 1])
        for (let time = 0; time < 2000; time++) if (!take(1e12 + 1000 * time, sensor, time)) return false;
      return true;
    },
  };
  const makeSink = () => ({
    seen: [],
    add(_, values) {
      this.seen.push(values);
    },
  });
  const { sink } = await gatherSamples(readings, { makeSink, average: true, budget: 500 });
  expect(sink.seen).toEqual(Array.from({ length: 2000 }, (_, time) => [time, time]));
  expect(passes).toBeGreaterThan(8);
});

it("takes the clock of a workbook or Parquet file, with its milliseconds, beside a date", async () => {
  const { samples } = await readLog("date,time,a\n2024-05-13,06:00:00.000,1.5\n2024-05-14,00:00:00.000,2\n");
  expect(samples).toEqual([
    [at("2024-05-13T06:00"), { a: 1.5 }],
    [at("2024-05-14T00:00"), { a: 2 }],
  ]);
});

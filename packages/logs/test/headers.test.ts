import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, it } from "vitest";
import { at, readLog } from "./samples.ts";

const [early, late] = ["2024-05-13 06:00", "2024-05-13 06:10"];
const truth = [
  [at("2024-05-13T06:00"), { a: 1.5, b: 2.5 }],
  [at("2024-05-13T06:10"), { a: 3.5, b: 4.5 }],
];
const rows = `${early},1.5,2.5\n${late},3.5,4.5\n`;
const pairs = `${early},80,1.5,81,2.5\n${late},82,3.5,83,4.5\n`;
const own = (first, second) => `time,temp\n${early},${first}\n${late},${second}\n`;

it.each([
  [
    "numbers above the ids and words below",
    `,1,2\n,a,b\n,dust,dust\n,10m,10m\n,ug/m3,ug/m3\nat,a-x,b-x\n${rows}`,
    {},
  ],
  [
    "three rows",
    `logger,a,a,b,b\n120,P7,P7,P7,P7\nTimestamp,RH,T,RH,T\n${pairs}`.replace("120", "n"),
    { valueColumn: "T" },
  ],
  ["ids that were merged", `time,a,,b,\n,RH,temp,RH,temp\n${pairs}`, { valueColumn: "temp" }],
  ["ids within headings", `time,a - Temp (°C),b - Temp (°C)\n${rows}`, {}],
  ["ids and quantities within headings", `time,a_rh,a_temp,b_rh,b_temp\n${pairs}`, { valueColumn: "temp" }],
  ["units in the readings", `time,a,b\n${rows.replaceAll(".5", ".5 °C")}`, {}],
  ["a stated header", `a,b,c\ntime,a,b\n2024-01-01,7,8\n${rows}`, { header: "2-3" }],
  ["no header", `${early},a,1.5\n${early},b,2.5\n${late},a,3.5\n${late},b,4.5\n`, { header: "none" }],
  ["an archive", zipSync({ "a.csv": strToU8(own(1.5, 3.5)), "x/b.csv": strToU8(own(2.5, 4.5)) }), {}],
  ["partitions", { "sensor=a/half=0/d.csv": own(1.5, 3.5), "sensor=b/half=1/d.csv": own(2.5, 4.5) }, {}],
  [
    "a row of units under a remark",
    Object.fromEntries(
      [
        ["a", 1.5, 3.5],
        ["b", 2.5, 4.5],
      ].map(([id, x, y]) => [
        `${id}.txt`,
        `#YY MM DD hh mm DPD WTMP\n#yr mo dy hr mn sec degC\n2024 05 13 06 00 6 ${x}\n2024 05 13 06 10 9 ${y}\n`,
      ]),
    ),
    { valueColumn: "7" },
  ],
])("reads %s", async (_, log, options) => {
  expect((await readLog(log, options)).samples).toEqual(truth);
});

it.each([
  `time,a,time,b\n${early},1.5,${late},4.5\n${late},3.5,,\n`,
  `a,time,b,time\n1.5,${early},4.5,${late}\n3.5,${late},,\n`,
  `a,,b,\ntime,temp,time,temp\n${early},1.5,${late},4.5\n${late},3.5,,\n`,
])("keeps each of the loggers side by side on its own times: %#", async (log) => {
  expect((await readLog(log)).samples).toEqual([[truth[0][0], { a: 1.5 }], truth[1]]);
});

it.each([
  ["1,1936483200000,0,3,14.9\n2,1936483200000,0,1,15.1\n3,1936483800000,600,2,14.4\n", "`sensorColumn`"],
  ["1,100,3,14,OK\n2,100,1,15,OK\n3,700,2,14,OK\n", "`sensorColumn`"],
  [`time,1,,2,\n,RH,temp,RH,temp\n${pairs}`, "several quantities"],
  [`time,1,2\n${early},999 W,1 W\n${late},1.2 kW,2 W\n`, 'it has the unit "kW", and they have the unit "W"'],
  [`time,1,2\n${early},9,1\n${late},12e,2\n`, "they have no unit"],
  ["date,time,1,2\n2024-05-13,06:00,1,2\n,07:00,3,4\n", "has no date"],
])("refuses what it would misread: %#", async (log, message) => {
  await expect(readLog(log, {}, ["1", "2", "3"])).rejects.toThrow(message);
});

it("a damaged header or time is read or refused with an InputError", async () => {
  const logs = [
    `t,a,,b,\n,RH,T,RH,T\n${pairs}`,
    `time,tz,a_x,b_x\n${rows.replaceAll(":00,", ":00,EDT,").replace(":10,", ":10,-4,")}`,
    `time,a,time,b\n${early},1,${late},4\n`,
  ];
  const piece = fc.constantFrom(",", "\n", "a", "0", ":", " ", '"', "#", "-", "/", "Z", "");
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...logs),
      fc.array(fc.tuple(fc.nat(90), fc.nat(4), piece), { maxLength: 4 }),
      async (log, edits) => {
        const text = edits.reduce(
          (all, [from, cut, added]) => all.slice(0, from) + added + all.slice(from + cut),
          log,
        );
        const outcome = await readLog(text, { valueColumn: log.includes("RH") ? "T" : undefined }).then(
          ({ samples }) =>
            samples.every(([time, values]) => [time, ...Object.values(values)].every(Number.isFinite)),
          (error) => error.name === "InputError" || error,
        );
        expect(outcome).toBe(true);
      },
    ),
    { seed: 3, numRuns: 400 * Number(process.env.RATEFLOW_SEEDS ?? 1) },
  );
});

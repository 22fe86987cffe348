import fc from "fast-check";
import { expect, it } from "vitest";
import { importProblem } from "../src/index.ts";
import { csv, day, factorSamples, importLog, long, near, nodeRows, sampleCovariance, wide } from "./logs.ts";

const ids = ["007", "Café €", "n;3", "12"];
const samples = factorSamples([0.1, 0.2, 0.3, 0.4], 40);
const truth = sampleCovariance(samples);

const dates = [
  (iso) => iso,
  (iso) => `${iso}T01:00:00+01:00`,
  (iso) => iso.split("-").reverse().join("."),
  (iso) => `${Number(iso.slice(5, 7))}/${Number(iso.slice(8))}/${iso.slice(0, 4)} 12:00 AM`,
  (iso) => new Date(iso).toUTCString(),
  (iso) => String(Date.parse(iso) / 1000),
];

const encodings = [
  (text) => text,
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
  (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  (text) =>
    async function* () {
      const bytes = Buffer.from(text);
      for (let at = 0; at < bytes.length; at += 7) yield bytes.subarray(at, at + 7);
    },
];

const dialects = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t", "  ", "|"),
  end: fc.constantFrom("\n", "\r\n", "\r", "\n\n"),
  comma: fc.boolean(),
  quoteAll: fc.boolean(),
  upper: fc.boolean(),
  title: fc.boolean(),
  date: fc.constantFrom(...dates),
  encode: fc.constantFrom(...encodings),
});

function save([header, ...body], { delimiter, end, comma, quoteAll, upper, title, date, encode }) {
  const spell = (cell) =>
    typeof cell === "number"
      ? String(cell).replace(".", comma ? "," : ".")
      : /^\d{4}-/.test(cell)
        ? date(cell)
        : cell;
  const quote = (text) =>
    quoteAll || text.includes(delimiter[0]) || text.includes(";") ? `"${text}"` : text;
  const rows = [upper ? header.map((cell) => cell.toUpperCase()) : header, ...body].map((cells) =>
    cells.map((cell) => quote(spell(cell))),
  );
  return encode((title ? `Survey of the site${end}${end}` : "") + csv(rows, delimiter, end));
}

it("any way of saving the files gives the problem of the clean ones", async () => {
  const read = async (nodes, log) =>
    (await importLog(ids, log, { nodes: { name: "nodes.csv", data: nodes } })).problem;
  const clean = await read(csv(nodeRows(ids)), csv(wide(ids, samples)));
  expect(clean.model.covariance).toEqual(near(truth));
  expect(clean.nodes.map(({ id }) => id)).toEqual(ids);
  const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
  const property = fc.asyncProperty(
    dialects,
    dialects,
    fc.constantFrom(wide, long),
    order,
    async (first, second, layout, columns) => {
      const pick = (cells) => columns.map((i) => cells[i]);
      const problem = await read(
        save(nodeRows(ids), first),
        save(layout(pick(ids), samples.map(pick)), second),
      );
      expect(problem).toEqual({ ...clean, model: { ...clean.model, covariance: near(truth) } });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

it("a damaged log is read or refused with an InputError", async () => {
  const texts = fc.constantFrom(csv(wide(ids, samples)), csv(long(ids, samples)));
  const property = fc.asyncProperty(
    texts,
    fc.nat(200),
    fc.nat(30),
    fc.string({ unit: fc.constantFrom(...'",;\n\t#-.e19 a') }),
    (text, at, cut, added) =>
      importLog(ids, text.slice(0, at) + added + text.slice(at + cut)).then(
        ({ problem }) => problem.sources.length > 0,
        (error) => error.name === "InputError",
      ),
  );
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

it("a log sorted by sensor, across many chunks and with mixed date spellings, groups by instant", async () => {
  const many = factorSamples([0.1, 0.2, 0.3, 0.4], 3000);
  const [header, ...rows] = long(ids, many).map(([time, id, value]) => [
    id === "12" ? dates[3](time) : time,
    id,
    value,
  ]);
  const { problem } = await importLog(
    ids,
    Buffer.from(csv([header, ...rows.sort((a, b) => a[1].localeCompare(b[1]))])),
  );
  expect(problem.model.covariance).toEqual(near(sampleCovariance(many)));
});

it("repeated timestamps are averaged, and dead, constant and unknown sensors left out", async () => {
  const rows = wide(
    [...ids, "dead", "flat", "other"],
    samples.map((sample, t) => [...sample, ["", "NA", "NaN", -999][t % 4], 5, t]),
  );
  const twice = [1, -1].map((shift) => [day(3), ...samples[3].map((value) => value + shift), "", 5, 0]);
  const { problem, notes } = await importLog([...ids, "dead", "flat"], csv([...rows, ...twice]), {
    missing: ["-999.0"],
  });
  expect(problem).toMatchObject({ sources: ids, model: { covariance: near(truth) } });
  for (const said of [
    /10 readings repeat/,
    /constant or too few: "dead", "flat"/,
    /left out "other"/,
    /over time/,
  ])
    expect(notes.join("\n")).toMatch(said);
});

it("warns of a sentinel that was not stated", async () => {
  const { notes } = await importLog(ids, csv(wide(ids, samples.with(2, [1, 2, -9999, 3]))));
  expect(notes.join("\n")).toMatch(/`missing: \["-9999"\]`/);
});

it("numbers for ids need a flag only when the layout is really ambiguous", async () => {
  const numeric = ["1", "2", "3", "4"];
  const rows = samples.flatMap((sample, t) => sample.map((value, i) => [t + 1, i + 1, value]));
  for (const [table, layout] of [
    [wide(numeric, samples)],
    [long(numeric, samples)],
    [rows, "long"],
    [rows],
  ]) {
    expect((await importLog(numeric, csv(table), { layout })).problem.model.covariance).toEqual(near(truth));
  }
  // Here the first row could as well be a header of the sensors 1, 2 and 3.
  await expect(importLog(numeric, csv([[1, 2, 3], ...rows]))).rejects.toThrow(/log.csv, line 1: .* `layout/);
});

it.each([
  ["date,a,b\n2024-01-01,1,2\n2024-01-02,x,3\n", 'line 3: the reading, "x", is not a number'],
  ["date,a,b\n2024-01-01,1,2\n2024-01-02,3\n2024-01-03,1,2\n", "line 3: expected 3 cells, found 2"],
  ["date,a,b\n2024-01-01,1,2\nMean,1,2\n", 'line 3: "mean" is not a time'],
  ["date,a,A\n2024-01-01,1,2\n", 'line 1: sensor "A" has two columns'],
  [
    'date,a,b\n2024-01-01,"1,234",2\n',
    'line 2: the reading, "1,234", could have a decimal mark or a thousands separator',
  ],
  ["date;a;b\n2024-01-01;1,5;2.5\n", 'line 2: the reading, "2.5", does not use ","'],
  ['date,a,b\n2024-01-01,1,2\n2024-01-02,"1,2\n', "line 3: a quote opens here"],
  [
    "time,sensor,value\n01/02/2024,a,1\n2024-01-02,b,1\n",
    'line 2: "01/02/2024" could have its day or its month first',
  ],
  ["time,sensor,wind,rain\n1,a,1,2\n", "line 1: say which of"],
  ["date,p,q\n2024-01-01,1,2\n", "line 1: expected a header with a column per node id"],
])("refuses log %#", async (log, message) => {
  await expect(importLog(["a", "b"], log)).rejects.toThrow(`log.csv, ${message}`);
});

it("refuses mixed encodings and other scripts instead of garbling them", async () => {
  for (const bytes of [
    Buffer.concat([Buffer.from("é"), Buffer.from([0xe9])]),
    Buffer.from([0xc2, 0xe5, 0xf2, 0xe0]),
  ]) {
    const data = Buffer.concat([Buffer.from("id,x,y\n"), bytes, Buffer.from(",0,0\n")]);
    await expect(importProblem({ nodes: { name: "n", data }, radius: 1, terminals: ["a"] })).rejects.toThrow(
      /`encoding/,
    );
  }
});

import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, it } from "vitest";
import { openTable } from "../src/index.ts";

async function cellsOf(data, options) {
  const table = await openTable({ name: "log.csv", data }, options);
  const rows = [];
  for await (const batch of table.rowsFrom(1, table.sample[0].cells.length))
    for (const { cells } of batch) rows.push(cells);
  return rows;
}

const zip = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, strToU8(text)])));
const text = `t,a,b\n${Array.from({ length: 30_000 }, (_, t) => `${t},${(t * t) % 9973},${t % 13}\n`).join("")}`;

function workbook(...sheets) {
  const each = (spell) => sheets.map((_, k) => spell(k)).join("");
  return zip({
    "xl/workbook.xml": `<workbook><sheets>${each((k) => `<sheet name="S${k}" r:id="r${k}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((k) => `<Relationship Id="r${k}" Target="worksheets/${k}.xml"/>`)}</Relationships>`,
    "xl/styles.xml":
      '<styleSheet><numFmt numFmtId="164" formatCode="0.0 &quot;deg&quot;"/><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    "xl/sharedStrings.xml":
      "<sst><si><r><t>da</t></r><r><t>te</t></r></si><si><t>a</t><rPh><t>ah</t></rPh></si></sst>",
    ...Object.fromEntries(
      sheets.map((rows, k) => [
        `xl/worksheets/${k}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  });
}
const word = (content) => `<c t="inlineStr"><is><t>${content}</t></is></c>`;

it("packed text gives the cells of the plain", async () => {
  const plain = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const members = Buffer.concat([gzipSync(text.slice(0, 1000)), gzipSync(text.slice(1000))]);
  for (const data of [text, gzipSync(text), members, zip({ "log.csv": text })])
    expect(await cellsOf(data)).toEqual(plain);
});

it("a workbook's dates, clocks, formulas and empty cells are read, from the sheet that is asked for", async () => {
  const data = workbook(
    `<row>${word("Notes")}</row>`,
    `<row r="2"><c r="B2" t="s"><v>0</v></c>${word("time")}<c t="s"><v>1</v></c>${word("b")}</row>
     <row r="3"><c r="B3" s="1"><v>45425</v></c><c s="2"><v>0.25</v></c><c s="3"><f>1+0.5</f><v>1.5</v></c></row>
     <row r="4"><c r="B4" s="1"><v>45426</v></c><c s="2"><v>0</v></c><c r="E4"><v>2E-3</v></c></row>`,
  );
  expect(await cellsOf(data, { sheet: "s1" })).toEqual([
    ["date", "time", "a", "b"],
    ["2024-05-13", "06:00:00.000", "1.5", ""],
    ["2024-05-14", "00:00:00.000", "", "0.002"],
  ]);
  await expect(cellsOf(data, { sheet: "x" })).rejects.toThrow('no sheet "x" among "S0", "S1"');
  const notes = [];
  expect(await cellsOf(data, { onNote: (note) => notes.push(note) })).toEqual([["Notes"]]);
  expect(notes).toMatchObject([{ code: "first-sheet", severity: "warning", option: "sheet" }]);
});

const hours = Array.from({ length: 700 }, (_, hour) => Date.UTC(2024, 4, 13) + 36e5 * hour);
const parquet = new Uint8Array(
  parquetWriteBuffer({
    rowGroupSize: 250,
    columnData: [
      { name: "a", type: "FLOAT", data: hours.map((_, k) => (k === 3 ? -999.9 : k / 10)) },
      { name: "b", type: "INT64", data: hours.map((_, k) => (k === 5 ? null : BigInt(k))) },
      { name: "__index_level_0__", type: "TIMESTAMP", data: hours.map((time) => new Date(time)) },
    ],
  }),
);

it("Parquet is read across its row groups", async () => {
  const [header, ...rows] = await cellsOf(parquet);
  expect(header).toEqual(["a", "b", "__index_level_0__"]);
  expect(rows.map(([a, b, time]) => [a, b, Date.parse(time)])).toEqual(
    hours.map((time, k) => [String(k === 3 ? -999.9 : k / 10), k === 5 ? "" : String(k), time]),
  );
});

function withStatedSize(size) {
  const bytes = Buffer.from(zip({ "log.csv": text }));
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

it.each([
  ["gzip file is damaged", gzipSync(text).subarray(0, 5000)],
  [
    "wrong checksum",
    Buffer.from(gzipSync(text, { level: 0 }).toString("latin1").replace("\n7,49", "\n7,48"), "latin1"),
  ],
  [
    "log.csv has a wrong checksum",
    Buffer.from(
      Buffer.from(zipSync({ "log.csv": strToU8(text) }, { level: 0 }))
        .toString("latin1")
        .replace("\n7,49", "\n7,48"),
      "latin1",
    ),
  ],
  ["JSON records", '[\n  {"time": 1, "a": 2},\n  {"time": 2, "a": 3}\n]'],
  ["JSON records", '{"time": 1, "a": 2}\n{"time": 2, "a": 3}\n'],
  ["archive is damaged", zip({ "log.csv": text }).subarray(0, 5000)],
  ["not of its stated size", withStatedSize(100)],
  [
    "larger than the limit of 128 MiB",
    zipSync({ "xl/workbook.xml": new Uint8Array(2 ** 27 + 1) }, { level: 1 }),
  ],
  ['an archive of "x.csv", "y.csv"', zip({ "x.csv": "a", "y.csv": "b" })],
  ["workbook is damaged", workbook("<row>")],
  ["Parquet file is damaged", parquet.subarray(0, 2000)],
])("refuses a file with: %s", async (message, data) => {
  await expect(cellsOf(data).catch(String)).resolves.toMatch(
    new RegExp(`^InputError: log.csv: .*${message}`),
  );
});

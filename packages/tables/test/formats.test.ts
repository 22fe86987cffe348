import { gzipSync } from "node:zlib";
import { strToU8, Zip, ZipPassThrough, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, it } from "vitest";
import { cellsOf, word, workbook, zip } from "./files.ts";

const text = `t,a,b\n${Array.from({ length: 30_000 }, (_, t) => `${t},${(t * t) % 9973},${t % 13}\n`).join("")}`;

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
    "log.csv: Invalid CRC32",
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
  ["archive is damaged", withStatedSize(100)],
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

it("checks every member of a gzip file, wherever its end falls in a chunk", async () => {
  for (const length of [20, 65_505, 65_510, 65_513, 65_520]) {
    const members = [text.slice(0, length), text.slice(length)].map((part) => gzipSync(part, { level: 0 }));
    expect(await cellsOf(Buffer.concat(members))).toHaveLength(30_001);
    members[0][members[0].indexOf("0,0,0")] ^= 1;
    await expect(cellsOf(Buffer.concat(members))).rejects.toThrow("wrong checksum");
  }
});

it("reads a zip that was written to a pipe, and whose bytes hold a signature", async () => {
  const chunks = [];
  const archive = new Zip((_, chunk) => chunks.push(chunk));
  const entry = new ZipPassThrough("log.csv");
  archive.add(entry);
  entry.push(strToU8("a,b\nPK\x07\x08,2\n"), true);
  archive.end();
  expect((await cellsOf(Buffer.concat(chunks)))[1]).toEqual(["PK\x07\x08", "2"]);
});

import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { joinHeader, openTable, sectionsOf } from "../src/index.ts";
import { cellsOf, word, workbook, zip } from "./files.ts";

it("cuts aligned columns whose names have spaces or whose cells are empty", async () => {
  const text = `id lat name state
hub   47.0 Hub            Nord
elm   47.1 Elm Tree Farm  Nord
oak        Oak            Sued
ash  -47.3 Ash Hill       Nord`;
  expect((await cellsOf(text)).map(String)).toEqual([
    "id,lat,name,state",
    "hub,47.0,Hub,Nord",
    "elm,47.1,Elm Tree Farm,Nord",
    "oak,,Oak,Sued",
    "ash,-47.3,Ash Hill,Nord",
  ]);
});

it("takes the header from the lines that are named, however far down", async () => {
  const data = `${"remark,1\n".repeat(400)}pos,pos\nx,y\nft,ft\n1,2\n`;
  const { header, sample } = await openTable({ name: "t", data }, { header: "401-403" });
  expect(joinHeader(header)).toEqual({ line: 403, cells: ["x (ft)", "y (ft)"] });
  expect(sample.at(-1)).toEqual({ line: 404, cells: ["1", "2"] });
  for (const header of ["3-2", 0, "top", 999])
    await expect(openTable({ name: "t", data }, { header })).rejects.toMatchObject({
      note: { option: "header" },
    });
});

it("opens the sections of a text, with the file's line numbers", async () => {
  const [, edges] = await sectionsOf({ name: "g", data: "NODES 1\nid\na\n\n[edges]\nfrom;to\na;a\n" });
  expect((await edges.open()).sample).toEqual([
    { line: 6, cells: ["from", "to"] },
    { line: 7, cells: ["a", "a"] },
  ]);
  expect(await sectionsOf({ name: "g", data: "id\nNODES 1\n" })).toEqual([]);
});

it("gives back any cells that were written as CSV", async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab1,;"\n é') }).map((text) => `x${text}x`);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(cell, cell), { minLength: 1 }), async (rows) => {
      const text = rows
        .map((cells) => cells.map((each) => `"${each.replaceAll('"', '""')}"`).join(","))
        .join("\r\n");
      const blankLines = (each) => each.replace(/\n\s*\n/g, "\n");
      expect((await cellsOf(text, { delimiter: "," })).flat().map(blankLines)).toEqual(
        rows.flat().map(blankLines),
      );
    }),
    { seed: 1, numRuns: 150 },
  );
});

const plain = 'time;"a b";c\n1;2,5;3\n2;"4";5\n';
const sheet = workbook(
  `<row r="1">${word("a")}<c r="B1" s="1"><v>4</v></c></row></sheetData><mergeCell ref="A1:A2"/>`,
);
const inSheet = (change) => {
  const parts = unzipSync(sheet);
  return zipSync({ ...parts, "xl/worksheets/0.xml": change(parts["xl/worksheets/0.xml"]) });
};

it.each([
  ["text", (change) => change(strToU8(plain))],
  ["aligned text", (change) => change(strToU8("id n x\na  Elm Tree  1\nb  Oak       2\n"))],
  ["gzip", (change) => change(gzipSync(plain))],
  ["zip", (change) => change(zip({ "t.csv": plain }))],
  ["a sheet", inSheet],
])("damaged %s is read or refused with an InputError", async (_, make) => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const data = make((bytes) => {
        const all = [...bytes];
        for (const [at, cut, added] of changes) all.splice(at % all.length, cut, ...added);
        return Uint8Array.from(all);
      });
      expect(
        await cellsOf(data).then(
          () => "InputError",
          ({ name }) => name,
        ),
      ).toBe("InputError");
    }),
    { seed: 2, numRuns: 100 * Number(process.env.RATEFLOW_SEEDS ?? 1) },
  );
});

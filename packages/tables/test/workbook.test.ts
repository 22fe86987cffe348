import { expect, it } from "vitest";
import { sectionsOf } from "../src/index.ts";
import { cellsOf, word, workbook } from "./files.ts";

const number = (value, style = 0, at = "") => `<c ${at && `r="${at}"`} s="${style}"><v>${value}</v></c>`;

it("spreads a merged cell over its range, but not a title", async () => {
  const merges = ["A1:C1", "B2:C2", "A3:A4"].map((ref) => `<mergeCell ref="${ref}"/>`).join("");
  const data = workbook(
    `<row>${word("Title")}</row><row>${word("day")}${word("elm")}</row><row>${number(7)}${number(1)}${number(2)}</row>
     <row>${number(3, 0, "B4")}${number(4)}</row><row>${number(5, 0, "B5")}</row></sheetData><mergeCells>${merges}</mergeCells>`,
  );
  expect((await cellsOf(data)).map(String)).toEqual(["Title,,", "day,elm,elm", "7,1,2", "7,3,4", ",5,"]);
});

it("tells durations, 24:00 and dates apart, and gives them no zone", async () => {
  const cells = [number(2.5, 4), number(1, 2), number(45425.25, 2), number(45425.5, 1)];
  expect(await cellsOf(workbook(`<row>${cells.join("")}</row>`))).toEqual([
    ["60:00:00.000", "24:00:00.000", "2024-05-13T06:00:00.000", "2024-05-13T12:00:00.000"],
  ]);
});

it("reads an inline string once, and warns of a formula with no result", async () => {
  const notes = [];
  const data = workbook(
    '<row><c t="inlineStr"><v>15</v><is><t>15</t></is></c><c><f>A1*2</f></c><c><v>1</v></c></row>',
  );
  expect(await cellsOf(data, { onNote: ({ code }) => notes.push(code) })).toEqual([["15", "", "1"]]);
  expect(notes).toEqual(["formula-without-value"]);
});

it("opens each sheet as a section", async () => {
  const sections = await sectionsOf({
    name: "w",
    data: workbook(`<row>${number(1)}</row>`, `<row>${number(2)}</row>`),
  });
  const tables = await Promise.all(sections.map((section) => section.open()));
  expect(tables.map(({ fileName, sample }) => [fileName, ...sample[0].cells])).toEqual([
    ["w/S0", "1"],
    ["w/S1", "2"],
  ]);
});

it.each([
  ["empty cells for each filled one", `<row>${number(1, 0, "XFD1")}</row>`.repeat(500)],
  ["levels of nesting", "<a>".repeat(100)],
  ["characters in one cell", `<row>${number("1".repeat(2 ** 21))}</row>`],
  [
    "characters in one cell",
    `<row><c><is>${`<r><t>${"x".repeat(1000)}</t></r>`.repeat(2000)}</is></c></row>`,
  ],
  ["characters in one cell", `<!--${"<".repeat(2 ** 21)}-->`],
  ["no shared string 9", '<row><c t="s"><v>9</v></c></row>'],
])("refuses a sheet with too many %s", async (message, rows) => {
  await expect(cellsOf(workbook(rows))).rejects.toThrow(message);
});

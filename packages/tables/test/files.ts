import { strToU8, zipSync } from "fflate";
import { openTable } from "../src/index.ts";

export async function cellsOf(data, options) {
  const table = await openTable({ name: "log.csv", data }, options);
  const rows = [];
  for await (const batch of table.rowsFrom(1, table.sample[0].cells.length))
    for (const { cells } of batch) rows.push(cells);
  return rows;
}

export const zip = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, strToU8(text)])));

/** Styles 1 to 4 are a date, a clock, a number and a duration. What follows `</sheetData>` in a sheet goes after its rows. */
export function workbook(...sheets) {
  const each = (spell) => sheets.map((_, k) => spell(k)).join("");
  return zip({
    "xl/workbook.xml": `<workbook><sheets>${each((k) => `<sheet name="S${k}" r:id="r${k}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((k) => `<Relationship Id="r${k}" Target="worksheets/${k}.xml"/>`)}</Relationships>`,
    "xl/styles.xml":
      '<styleSheet><numFmt numFmtId="164" formatCode="0.0 &quot;deg&quot;"/><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/><xf numFmtId="164"/><xf numFmtId="46"/></cellXfs></styleSheet>',
    "xl/sharedStrings.xml":
      "<sst><si><r><t>da</t></r><r><t>te</t></r></si><si><t>a</t><rPh><t>ah</t></rPh></si></sst>",
    ...Object.fromEntries(
      sheets.map((rows, k) => [
        `xl/worksheets/${k}.xml`,
        `<worksheet><sheetData>${rows.includes("</sheetData>") ? rows : `${rows}</sheetData>`}</worksheet>`,
      ]),
    ),
  });
}
export const word = (content) => `<c t="inlineStr"><is><t>${content}</t></is></c>`;

import { InputError, option, quote } from "@rateflow/model/notes";
import type { Row } from "./records.ts";

/** A heading without its case, accents, unit and punctuation. */
export function headingOf(cell: string): string {
  return cell
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[([].*/, "")
    .replace(/[^\p{L}\p{N}#]/gu, "");
}

/** The first and last line that a `header` option names. With `"none"`, both are 0. */
export function headerLines(header: number | string): readonly [first: number, last: number] {
  if (header === "none") return [0, 0];
  const [, first, last = first] = (/^(\d+)(?:\s*[-–:]\s*(\d+))?$/.exec(String(header).trim()) ?? []).map(
    (digits) => (digits === undefined ? undefined : Number(digits)),
  );
  if (first && last && first <= last) return [first, last];
  throw new InputError(
    option("header"),
    `expected a line such as 3, lines such as 2-4, or none; found ${quote(header)}`,
  );
}

/** A column's width and type in USGS files, or a rule under a heading. */
const LAYOUT = /^(\d+[sdn]|[-=]{2,})$/;
const BASE =
  "[kmcnµμuh]?(m|g|l|s|v|a|w|j|pa|ah|wh|hz|bar|mol|bit|bps)[23²³]?|sec|min|h|ft|mi|in|nmi|kn?ots?|mph";
const UNIT = new RegExp(
  `^[#([]*(°\\s?[cfknew]?|deg[\\w ]*|%\\s?(rh)?|pp[mbt]|dbm?|lux|yr|mo|dy|hr|mn|(${BASE})(/(${BASE}))*)[)\\]]?$`,
  "i",
);

/** Whether most of a row's cells are units or column widths, as under a header. Short ids look like units too. */
export function looksLikeUnits({ cells }: Row): boolean {
  const filled = cells.filter(Boolean);
  return 2 * filled.filter((cell) => UNIT.test(cell) || LAYOUT.test(cell)).length > filled.length;
}

/** Several header rows as one, on the line of the last. A column is headed by its lowest name, and then its unit. */
export function joinHeader(rows: readonly Row[]): Row {
  const units = rows.filter((row, at) => at > 0 && looksLikeUnits(row));
  const names = rows.filter((row) => !units.includes(row));
  const width = Math.max(...names.map(({ cells }) => cells.length));
  const cells = Array.from({ length: width }, (_, column) => {
    const name = names.findLast(({ cells }) => cells[column])?.cells[column] ?? "";
    const unit = units.map(({ cells }) => cells[column] ?? "").find((cell) => UNIT.test(cell));
    return name && unit && !/[([]/.test(name) ? `${name} (${unit.replace(/[#()[\]]/g, "")})` : name;
  });
  return { line: rows[rows.length - 1].line, cells };
}

import { InputError, type Readings, type TimeKind } from "@rateflow/model";
import { type Cell, formatCsv } from "./csv.ts";
import { DAY } from "./units.ts";

/** A little under the longest string of any engine. */
const MAX_CHARACTERS = 500_000_000;

/** A wide table: the time if there is one, and a column per source. A gap is an empty cell. */
export function readingsToCsv({ times, columns }: Readings): string {
  let heading = "time";
  while (columns.some(({ source }) => source === heading)) heading += "_";
  const stamps = times && timeCells(times);
  let text = formatCsv([[...(stamps ? [heading] : []), ...columns.map(({ source }) => source)]]);
  let lines: string[] = [];
  for (let row = 0; row < (columns[0]?.values.length ?? 0); row++) {
    const cells = columns.map(({ values, symbols }): Cell => {
      if (Number.isNaN(values[row])) return undefined;
      return symbols ? symbols[values[row]] : values[row];
    });
    const line = formatCsv([stamps ? [stamps(row), ...cells] : cells]);
    // Readers pass over a blank line.
    lines.push(line === "\n" ? '""\n' : line);
    // Joined in batches, since a line of its own takes several times its length.
    if (lines.length < 1024) continue;
    const batch = lines.join("");
    if (text.length + batch.length > MAX_CHARACTERS)
      throw new InputError(
        "readings",
        "their CSV is longer than the limit of 500 MB; give them in parts",
        "limit-exceeded",
      );
    text += batch;
    lines = [];
  }
  return text + lines.join("");
}

function timeCells({ kind, values }: NonNullable<Readings["times"]>): (row: number) => Cell {
  const write = timeWriter(kind, Array.from(values));
  return (row) => write(values[row]);
}

/** Writes times as ISO 8601 in UTC, with no more digits than all of `examples` need. Plain numbers stay numbers. */
export function timeWriter(kind: TimeKind, examples: readonly number[]): (time: number) => string | number {
  if (kind === "number" || !examples.every((time) => Math.abs(time) < 2e14)) return (time) => time;
  const whole = (unit: number): boolean => examples.every((time) => Math.round(time) % unit === 0);
  const [from, to] = [
    kind === "date" ? 0 : 11,
    kind === "date" && whole(1000 * DAY) ? 10 : whole(1000) ? 19 : 23,
  ];
  const zone = kind === "date" && to > 10 ? "Z" : "";
  return (time) => new Date(Math.round(time)).toISOString().slice(from, to) + zone;
}

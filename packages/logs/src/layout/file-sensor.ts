import { headingOf, type IdMatcher, type Table } from "@rateflow/tables";
import { SENSOR } from "./columns.ts";
import { TIME } from "./time-columns.ts";

export interface FileSensor {
  readonly id: string;
  /** Whether it is the file's whole name. */
  readonly exact: boolean;
}

const ENDING = /(\.(csv|tsv|txt|dat|log|tab|xlsx|parquet|gz|zip))+$/i;
const DATE = /(?<!\d)(19|20)\d\d[-_.]\d\d([-_.]\d\d)?(?!\d)/g;

/** The longest ids that stand in a name as whole words. */
export function idsWithin(name: string, ids: IdMatcher): string[] {
  const text = name.replace(DATE, "/").replace(/\(\d+\)$/, "");
  const words = [...text.matchAll(/\p{L}+|\p{N}+/gu)].slice(0, 40);
  const spans = words.flatMap((first, at) =>
    words.slice(at).map((last) => ({ from: first.index, to: last.index + last[0].length })),
  );
  const known = spans.filter(({ from, to }) => ids.knows(text.slice(from, to)));
  return known
    .filter(
      (span) => !known.some((other) => other !== span && other.from <= span.from && other.to >= span.to),
    )
    .map(({ from, to }) => text.slice(from, to));
}

/** The nearest folder, or in a path such as `sensor=elm/month=5` the level whose key says that it is the sensor. */
function folderId(folders: readonly string[], ids: IdMatcher): string | undefined {
  const levels = folders.map((folder) => /^(\w+)=(.*)$/.exec(folder)).filter((level) => level !== null);
  if (levels.length === 0 || !folders[0].includes("=")) return folders[0];
  const keyed = levels.find(([, key]) => SENSOR.test(headingOf(key)));
  const known = levels.filter(([, key, value]) => ids.knows(value) && !TIME.test(headingOf(key)));
  return (keyed ?? (known.length === 1 ? known[0] : undefined))?.[2];
}

/** The node that a whole file is about: by its name, its logger's header, its folder or a word of its name. */
export function sensorOfFile(table: Table, ids: IdMatcher): FileSensor | undefined {
  const [base, ...folders] = table.fileName.split(/[\\/]/).reverse();
  const stem = base.replace(ENDING, "");
  const whole = [stem, stem.replace(/\.\w+$/, "")].find((name) => ids.knows(name));
  if (whole !== undefined) return { id: whole, exact: true };
  const [{ cells }] = table.top;
  const opening = table.top.slice(0, 2).flatMap((row) => row.cells);
  const stated =
    cells[0] === "TOA5"
      ? [cells[1], cells[3]]
      : opening.map((cell) => /(?:^Plot Title:|LGR S\/N:)\s*([^,)]+)/.exec(cell)?.[1]);
  const within = new Set(idsWithin(stem, ids));
  const id = [...stated, folderId(folders, ids), within.size === 1 ? [...within][0] : undefined].find(
    (name) => name && ids.knows(name),
  );
  return id === undefined ? undefined : { id, exact: false };
}

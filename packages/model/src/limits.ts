import { InputError } from "./input-error.ts";

/** The sizes that input may have. */
export interface Limits {
  readonly nodes: number;
  readonly linksTimesTerminals: number;
  readonly nodesTimesTerminals: number;
  readonly sources: number;
  readonly jsonBytes: number;
  readonly jsonDepth: number;
}

/** The largest input that Rateflow accepts. */
export const limits: Limits = {
  nodes: 100_000,
  linksTimesTerminals: 2_000_000,
  nodesTimesTerminals: 2_000_000,
  sources: 5_000,
  jsonBytes: 256 * 2 ** 20,
  jsonDepth: 64,
};

const subjects: Record<keyof Limits, string> = {
  nodes: "nodes",
  linksTimesTerminals: "links × terminals",
  nodesTimesTerminals: "nodes × terminals",
  sources: "sources",
  jsonBytes: "bytes of JSON",
  jsonDepth: "levels of nesting",
};

/** Throws an `InputError` at `path` when `count` is past a limit. Call it before allocating. */
export function checkLimit(limit: keyof Limits, count: number, path: string): void {
  if (count <= limits[limit]) return;
  const [found, most] = [count, limits[limit]].map((value) => value.toLocaleString("en-US"));
  throw new InputError(
    path,
    `${found} ${subjects[limit]} are more than the limit of ${most}`,
    "limit-exceeded",
  );
}

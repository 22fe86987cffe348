import { InputError } from "@rateflow/model/notes";

/** What a graph file may hold, beside the limits on its text, its nodes and its links. */
const graphLimits = {
  /** Each takes some 60 bytes of memory, and as few as 3 of the file. */
  "objects and lists": 8_000_000,
  "items in one node or edge": 100_000,
} as const;

export function checkGraphLimit(things: keyof typeof graphLimits, count: number, place: string): void {
  if (count > graphLimits[things])
    throw new InputError(
      place,
      `there are more than the limit of ${graphLimits[things].toLocaleString("en-US")} ${things}`,
      "over-limit",
    );
}

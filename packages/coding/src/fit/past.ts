import { InputError, listed, type NoteListener, warning } from "@rateflow/model/notes";
import { countPresent, type Series } from "../codebook/series.ts";
import { sum } from "../sum.ts";

/**
 * The fit takes the latest samples. The readings of all models together bound its time. `least` samples still give
 * about a hundred to each weight of a large model, and more than `most` would gain little.
 */
export const FITTED = { readings: 1_000_000, least: 4096, most: 65_536 } as const;

/** Samples in which nobody has a reading do not count. */
export function latest({ first, length, values }: Series, wanted: number): Series {
  let from = length;
  for (let left = Math.min(FITTED.most, Math.max(FITTED.least, wanted)); left > 0 && from > 0; from--)
    if (values.some((column) => !Number.isNaN(column[from - 1]))) left--;
  return {
    first: first + from,
    length: length - from,
    values: values.map((column) => column.subarray(from)),
  };
}

export function noteCoverage(
  ids: readonly string[],
  { values }: Series,
  name: string,
  note: NoteListener,
): void {
  const counts = values.map(countPresent);
  if (sum(counts) === 0)
    throw new InputError(name, `it has no readings of the sources, ${listed(ids)}`, "no-readings");
  const few = ids.filter((_, source) => counts[source] < 100);
  if (few.length > 0)
    note(
      warning(
        "few-readings",
        `${name} has under 100 recent readings of ${listed(few)}, too few to save much.`,
      ),
    );
}

import { type Codebook, InputError, type Readings } from "@rateflow/model";
import { type NoteListener, option, type Phrase, phrase } from "@rateflow/model/notes";
import { checkSpan, periodText, placeOf, samplesOf } from "./clock.ts";

/** A log on the codebook's clock: each source's values from sample `first` on, with NaN for gaps. */
export interface Series {
  readonly first: number;
  readonly length: number;
  readonly values: readonly Float64Array[];
}

/** From a reading to what is kept of it, or the reason why it cannot be. */
export type Convert = (
  reading: number | string,
  sample: number,
) => number | { readonly fault: string | Phrase };

/** Puts the sources' readings in their places. A source without a column has only gaps. */
export function seriesOf(
  clock: Codebook["clock"],
  readings: Readings,
  sources: readonly { readonly id: string; readonly convert: Convert }[],
  note: NoteListener,
): Series {
  const { name = "readings" } = readings;
  const samples = samplesOf(clock, readings, note);
  if (samples.length === 0) throw new InputError(name, "it has no readings", "no-readings");
  const first = samples[0];
  const length = samples[samples.length - 1] - first + 1;
  checkSpan(name, length, sources.length);
  const columns = new Map(readings.columns.map((column) => [column.source, column]));
  const values = sources.map(({ id, convert }) => {
    const placed = new Float64Array(length).fill(Number.NaN);
    const { values: cells = [], symbols } = columns.get(id) ?? {};
    const fault = (row: number, reason: string | Phrase, code: string): InputError =>
      new InputError(`${name}, ${JSON.stringify(id)} at ${placeOf(readings, row)}`, reason, code);
    if (cells.length > samples.length)
      throw new InputError(name, `${JSON.stringify(id)} has more values than times`);
    for (let row = 0; row < cells.length; row++) {
      if (Number.isNaN(cells[row])) continue;
      if (clock && !Number.isNaN(placed[samples[row] - first])) {
        const remedy = phrase`make the codebook with ${option("bin")}, which averages them`;
        throw fault(
          row,
          phrase`two readings fall in one sample, which lasts ${periodText(clock)}; ${remedy}`,
          "readings-share-sample",
        );
      }
      const value = convert(symbols ? symbols[cells[row]] : cells[row], samples[row]);
      if (typeof value !== "number") throw fault(row, value.fault, "reading-not-codable");
      placed[samples[row] - first] = value;
    }
    return placed;
  });
  return { first, length, values };
}

/** `count` values from sample `from` on, with NaN beyond the series. */
export function windowOf(
  { first, values }: Series,
  source: number,
  from: number,
  count: number,
): Float64Array {
  const window = new Float64Array(count).fill(Number.NaN);
  const start = Math.max(from, first);
  if (start < from + count)
    window.set(values[source].subarray(start - first, from + count - first), start - from);
  return window;
}

export const isPresent = (value: number): boolean => !Number.isNaN(value);

export const countPresent = (values: Float64Array): number =>
  values.reduce((count, value) => count + Number(isPresent(value)), 0);

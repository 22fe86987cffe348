import { type Codebook, InputError } from "@rateflow/model";
import { type NoteListener, warning } from "@rateflow/model/notes";
import { checkSpan } from "../codebook/clock.ts";
import type { SampleRange } from "../codebook/side-information.ts";

/** Half a year of a reading a second, whose CSV is about as long as a string can be. */
const MAX_ROWS = 16_000_000;

/** With more empty rows than these, and than filled ones, a table with times leaves them out. */
const MANY_EMPTY_ROWS = 100_000;

/** A table without times cannot leave rows out, so this bounds what a few bytes can unpack to. */
const MAX_EMPTY_ROWS = 2_000_000;

/** Blocks times the codebook's block length, since side information is computed for a whole block each time. */
const MAX_WORK = 1e9;

/** Refuses blocks that are too much to decode at once. */
export function checkSize(name: string, book: Codebook, rows: number, blocks: number, sources: number): void {
  checkSpan(name, rows, sources);
  const excess =
    rows > MAX_ROWS
      ? `${rows} samples are more than the limit of ${MAX_ROWS}`
      : blocks * book.blockLength > MAX_WORK &&
        `${blocks} blocks are more than the limit of ${Math.floor(MAX_WORK / book.blockLength)}`;
  if (excess) throw new InputError(name, `${excess}; give them in parts`, "limit-exceeded");
}

/** The samples of the decoded table's rows, rising: all from the first block to the last, unless most are empty. */
export function rowSamples(
  book: Codebook,
  blocks: readonly SampleRange[],
  timed: boolean,
  note: NoteListener,
): Int32Array {
  let runs: { from: number; to: number }[] = [];
  for (const { first, count } of blocks.toSorted((a, b) => a.first - b.first)) {
    const last = runs.at(-1);
    if (last && first <= last.to) last.to = Math.max(last.to, first + count);
    else runs.push({ from: first, to: first + count });
  }
  const whole = { from: runs[0]?.from ?? 0, to: runs.at(-1)?.to ?? 0 };
  const filled = runs.reduce((sum, { from, to }) => sum + to - from, 0);
  const empty = whole.to - whole.from - filled;
  const sparse = timed && empty > Math.max(MANY_EMPTY_ROWS, filled);
  if (!timed && empty > Math.max(MAX_EMPTY_ROWS, filled))
    throw new InputError(
      "streams",
      `${empty} empty samples between their blocks are more than the limit of ${MAX_EMPTY_ROWS}; give them in parts`,
      "limit-exceeded",
    );
  const rows = sparse ? filled : filled + empty;
  checkSize("streams", book, rows, blocks.length, book.sources.length);
  if (sparse) {
    const text = `the streams lie far apart in time, so the ${empty} empty samples between them have no rows. Check the sensors' clocks.`;
    note(warning("empty-rows-omitted", text));
  } else runs = [whole];
  const samples = new Int32Array(rows);
  let row = 0;
  for (const { from, to } of runs) for (let sample = from; sample < to; sample++) samples[row++] = sample;
  return samples;
}

/** The row of a sample that has one. */
export function rowOf(samples: Int32Array, sample: number): number {
  let [low, high] = [0, samples.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (samples[middle] < sample) low = middle + 1;
    else high = middle;
  }
  return low;
}

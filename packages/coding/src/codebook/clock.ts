import { fitGrid } from "@rateflow/fit";
import { type Codebook, InputError, type Readings } from "@rateflow/model";
import { type NoteListener, warning } from "@rateflow/model/notes";

type Clock = NonNullable<Codebook["clock"]>;

/** Samples times sources, at eight bytes each: 800 MB, which leaves room in memory for the rest. */
const MAX_CELLS = 100_000_000;

/** A grid for the past's times. Its sample 0 follows their last, so that a log which carries on starts a block. */
export function fitClock({ times, name = "readings" }: Readings, bin?: number | string): Codebook["clock"] {
  if (!times) return undefined;
  const grid = fitGrid(times.values, bin !== undefined);
  if (!grid) throw new InputError(name, "one sample is too few to fit a codebook", "too-few-samples");
  return { kind: times.kind, ...grid, ...(bin !== undefined && { bin }) };
}

export function timeOf({ origin, period }: Clock, sample: number): number {
  return Number((origin + sample * period).toPrecision(15));
}

/** The number of each row's sample. */
export function samplesOf(clock: Codebook["clock"], readings: Readings, note: NoteListener): Float64Array {
  const { times, columns, name = "readings" } = readings;
  const rows = times?.values.length ?? Math.max(0, ...columns.map(({ values }) => values.length));
  if (!times) {
    if (clock)
      note(
        warning(
          "log-without-times",
          `${name} has no times, unlike the codebook's readings; its rows count as samples.`,
        ),
      );
    return new Float64Array(rows).map((_, row) => row);
  }
  if (!clock || clock.kind !== times.kind) {
    const kinds = { date: "dates", clock: "times of day", number: "numbers for times" };
    const had = clock ? kinds[clock.kind] : "no times";
    throw new InputError(
      name,
      `it has ${kinds[times.kind]}, but the codebook's readings had ${had}`,
      "time-kind-differs",
    );
  }
  const samples = new Float64Array(rows);
  let moved = 0;
  for (let row = 0, before = -Infinity; row < rows; row++) {
    const exact = (times.values[row] - clock.origin) / clock.period;
    samples[row] = Math.round(exact);
    if (!(Math.abs(samples[row]) < 2 ** 30))
      throw new InputError(
        name,
        `${placeOf(readings, row)} is too far from the codebook's readings`,
        "time-out-of-range",
      );
    if (exact <= before)
      throw new InputError(name, `${placeOf(readings, row)} is out of order`, "time-out-of-order");
    moved = Math.max(moved, Math.abs(exact - samples[row]));
    before = exact;
  }
  if (moved > 0.01) {
    const by = `${Math.round(100 * moved)}% of the ${periodText(clock)} between samples`;
    note(
      warning(
        "times-moved",
        `${name}: times are moved to the nearest sample, by up to ${by}. Only those are sent.`,
      ),
    );
  }
  return samples;
}

/** A clock that was reset jumps by decades: over a year, or a million samples where times are no dates. */
const JUMP = { milliseconds: 366 * 86_400_000, samples: 1e6 };

/** Refuses a log with one such jump that is ten times as long as all the rest of it. */
export function checkClockJumps(clock: Codebook["clock"], readings: Readings): void {
  const { times, name = "readings" } = readings;
  if (!clock || times?.kind !== clock.kind) return;
  const { values } = times;
  const span = values[values.length - 1] - values[0];
  const least = clock.kind === "date" ? JUMP.milliseconds : JUMP.samples * clock.period;
  for (let row = 1; row < values.length; row++) {
    const jump = values[row] - values[row - 1];
    if (jump > least && jump > 10 * Math.max(span - jump, clock.period))
      throw new InputError(
        name,
        `its times jump from ${placeOf(readings, row - 1)} to ${placeOf(readings, row)}, as when a clock is reset; mend or remove the stray rows, or encode the two parts apart`,
        "clock-jump",
      );
  }
}

export function periodText({ kind, period }: Clock): string {
  return kind === "number" ? String(period) : `${Number((period / 1000).toPrecision(6))} s`;
}

/** A row, as its log's author would find it. */
export function placeOf({ times }: Readings, row: number): string {
  if (!times) return `sample ${row + 1}`;
  const time = times.values[row];
  if (times.kind === "number" || !(Math.abs(time) < 8e15)) return `time ${time}`;
  return new Date(time).toISOString().slice(times.kind === "date" ? 0 : 11, 19);
}

export function checkSpan(name: string, samples: number, sources: number): void {
  if (samples * sources > MAX_CELLS)
    throw new InputError(
      name,
      `${samples} samples from first to last are too many at once; give them in parts`,
      "span-too-long",
    );
}

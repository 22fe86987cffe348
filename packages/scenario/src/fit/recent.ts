import { fitGrid } from "@rateflow/fit";
import type { SampleSink } from "@rateflow/logs";

/** The readings that are kept, and the fewest and most samples. A codebook is fitted on as many. */
const KEPT = { readings: 1_000_000, least: 4096, most: 65_536 };

const DAY = 86_400_000;

/** A log's latest samples on a regular grid, with `NaN` for a gap. */
export interface Gridded {
  readonly columns: readonly Float64Array[];
  readonly first: number;
  /** The samples in a day, or 0. */
  readonly season: number;
}

/** Keeps the latest samples of a log, in bounded memory. */
export class RecentSamples implements SampleSink {
  #rows: { time: number; sensors: Uint16Array; values: Float64Array }[] = [];
  #sensors = 1;
  #all = 0;

  add(sensors: readonly number[], values: readonly number[], time: number): void {
    this.#all++;
    this.#sensors = Math.max(this.#sensors, sensors.length);
    this.#rows.push({ time, sensors: Uint16Array.from(sensors), values: Float64Array.from(values) });
    if (this.#rows.length > 1.25 * this.#most) this.#rows = this.#rows.slice(-this.#most);
  }

  /** How many samples are used, if that is not all. */
  get cutTo(): number | undefined {
    return this.#all > this.#most ? this.#most : undefined;
  }

  /** Where times keep to no grid, each row is a sample. Long outages are shortened by whole days. */
  onGrid(wanted: readonly number[], inMilliseconds: boolean, binned: boolean): Gridded {
    const rows = this.#rows.slice(-this.#most);
    const grid = fitGrid(
      rows.map(({ time }) => time),
      binned,
    );
    const exact = rows.map(({ time }) => (grid ? Math.round((time - grid.origin) / grid.period) : 0));
    const regular = grid && exact.every((sample, row) => row === 0 || sample > exact[row - 1]);
    const perDay = regular && inMilliseconds ? DAY / grid.period : 0;
    const season = Number.isInteger(perDay) && perDay <= rows.length ? perDay : 0;
    const cycle = Math.max(1, season) * Math.ceil(256 / Math.max(1, season));
    const places = [0];
    for (let row = 1; row < rows.length; row++) {
      const skipped = regular ? exact[row] - exact[row - 1] - 1 : 0;
      places.push(places[row - 1] + 1 + (places[row - 1] < 4 * rows.length ? skipped % cycle : 0));
    }
    const columns = new Map(
      wanted.map((sensor) => [sensor, new Float64Array(places[rows.length - 1] + 1).fill(Number.NaN)]),
    );
    rows.forEach(({ sensors, values }, row) => {
      sensors.forEach((sensor, at) => {
        const column = columns.get(sensor);
        if (column) column[places[row]] = values[at];
      });
    });
    return { columns: [...columns.values()], first: regular ? exact[0] : 0, season };
  }

  get #most(): number {
    return Math.min(KEPT.most, Math.max(KEPT.least, Math.floor(KEPT.readings / this.#sensors)));
  }
}

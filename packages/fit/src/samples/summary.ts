import { PairwiseMoments } from "./pairwise-moments.ts";
import { Subsample } from "./subsample.ts";

/**
 * What fitting needs of a log, gathered in one pass and in memory that does not grow with its length: the moments of
 * every pair of sensors, and up to a million readings from all through it. Sensors are numbered from 0.
 */
export class SampleSummary {
  /** @internal */
  readonly moments: PairwiseMoments = new PairwiseMoments();
  /** @internal */
  readonly subsample: Subsample = new Subsample();

  /** From a column per sensor, with `NaN` for a gap. */
  static of(columns: readonly ArrayLike<number>[]): SampleSummary {
    const summary = new SampleSummary();
    const length = columns.reduce((most, column) => Math.max(most, column.length), 0);
    for (let row = 0; row < length; row++) {
      const sensors = [...columns.keys()].filter((i) => !Number.isNaN(columns[i][row] ?? Number.NaN));
      summary.add(
        sensors,
        sensors.map((i) => columns[i][row]),
      );
    }
    return summary;
  }

  /** Takes the readings of the next instant: `values[i]` belongs to `sensors[i]`. */
  add(sensors: readonly number[], values: readonly number[]): void {
    this.moments.add(sensors, values);
    this.subsample.add(sensors, values);
  }

  /** Of all of a sensor's readings, with divisor n − 1; 0 for fewer than two. */
  variance(sensor: number): number {
    return this.moments.count(sensor) > 1 ? this.moments.variance(sensor) : 0;
  }

  /** Whether a sensor has three or more readings, and they differ. Only such sensors can be fitted. */
  varies(sensor: number): boolean {
    return this.moments.count(sensor) >= 3 && this.moments.variance(sensor) > 0;
  }
}

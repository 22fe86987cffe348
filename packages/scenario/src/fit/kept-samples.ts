import type { SampleSink } from "@rateflow/logs";

/** Samples are kept or dropped in runs of this many, so that most kept ones have their past beside them. */
const RUN = 64;

/** The readings to keep, unless that is fewer than this many samples per sensor. */
const MOST_READINGS = 1_000_000;
const PER_SENSOR = 6;

interface Run {
  readonly number: number;
  /** For each sample: its count of readings, then a sensor and a value for each. */
  data: number[] | Float64Array;
}

/** A log's samples in memory: all of them, or of a long log runs from all over it. */
export class KeptSamples implements SampleSink {
  #runs: Run[] = [];
  #samples = 0;
  #size = 0;
  #sensors = 0;
  /** A run is kept if its lot is below this. */
  #share = 1;

  get whole(): boolean {
    return this.#share === 1;
  }

  add(sensors: readonly number[], values: readonly number[]): void {
    const number = Math.floor(this.#samples++ / RUN);
    if (lotOf(number) >= this.#share) return;
    if (this.#runs.at(-1)?.number !== number) this.#startRun(number);
    const data = this.#runs[this.#runs.length - 1].data as number[];
    data.push(sensors.length);
    for (let i = 0; i < sensors.length; i++) data.push(sensors[i], values[i]);
    this.#sensors = Math.max(this.#sensors, sensors.length);
    this.#size += 1 + 2 * sensors.length;
  }

  /** Feeds a sink the kept samples in order. `onJump` comes before each that does not follow the last. */
  replay<Sink extends SampleSink>(sink: Sink, onJump?: () => void): Sink {
    for (const [at, { number, data }] of this.#runs.entries()) {
      if (at > 0 && this.#runs[at - 1].number !== number - 1) onJump?.();
      for (let next = 0, time = number * RUN; next < data.length; time++) {
        const [sensors, values]: number[][] = [[], []];
        for (let left = data[next++]; left > 0; left--) {
          sensors.push(data[next++]);
          values.push(data[next++]);
        }
        sink.add(sensors, values, time);
      }
    }
    return sink;
  }

  #startRun(number: number): void {
    const last = this.#runs.at(-1);
    if (last) last.data = Float64Array.from(last.data);
    while (this.#size > 2 * Math.max(MOST_READINGS, PER_SENSOR * this.#sensors ** 2)) {
      this.#share *= 0.9;
      this.#runs = this.#runs.filter((run) => lotOf(run.number) < this.#share);
      this.#size = this.#runs.reduce((size, { data }) => size + data.length, 0);
    }
    this.#runs.push({ number, data: [] });
  }
}

/** Multiples of the golden ratio spread evenly, and keep step with no day or week. */
function lotOf(run: number): number {
  return (run * 0.6180339887498949) % 1;
}

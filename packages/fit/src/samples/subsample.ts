/** Takes the readings of one instant: `values[i]` belongs to `sensors[i]`. */
interface SampleSink {
  add(sensors: readonly number[], values: readonly number[]): void;
}

/** Samples are kept or dropped in runs of this many, which keeps the bookkeeping small. */
const RUN_LENGTH = 64;

/** The readings to keep: 16 MB, and enough for a covariance of hundreds of sensors. */
const MAX_READINGS = 1_000_000;
/** More are kept where that would be too few for the sample covariance, which takes five samples per sensor. */
const MIN_SAMPLES_PER_SENSOR = 6;

interface Run {
  readonly number: number;
  /** For each sample: its count of readings, then a sensor and a value for each. */
  data: number[] | Float64Array;
}

/** A log's samples in memory: all of them, or of a long log runs from all over it. */
export class Subsample implements SampleSink {
  #runs: Run[] = [];
  #samples = 0;
  #size = 0;
  #sensors = 0;
  /** A run is kept if its priority is below this. */
  #share = 1;

  add(sensors: readonly number[], values: readonly number[]): void {
    const number = Math.floor(this.#samples++ / RUN_LENGTH);
    if (priorityOf(number) >= this.#share) return;
    if (this.#runs.at(-1)?.number !== number) this.#startRun(number);
    const data = this.#runs[this.#runs.length - 1].data as number[];
    data.push(sensors.length);
    for (let i = 0; i < sensors.length; i++) data.push(sensors[i], values[i]);
    this.#sensors = Math.max(this.#sensors, sensors.length);
    this.#size += 1 + 2 * sensors.length;
  }

  /** Feeds a sink the kept samples in order. */
  replay<Sink extends SampleSink>(sink: Sink): Sink {
    for (const { data } of this.#runs) {
      for (let next = 0; next < data.length; ) {
        const [sensors, values]: number[][] = [[], []];
        for (let left = data[next++]; left > 0; left--) {
          sensors.push(data[next++]);
          values.push(data[next++]);
        }
        sink.add(sensors, values);
      }
    }
    return sink;
  }

  #startRun(number: number): void {
    const last = this.#runs.at(-1);
    if (last) last.data = Float64Array.from(last.data);
    while (this.#size > 2 * Math.max(MAX_READINGS, MIN_SAMPLES_PER_SENSOR * this.#sensors ** 2)) {
      this.#share *= 0.9;
      this.#runs = this.#runs.filter((run) => priorityOf(run.number) < this.#share);
      this.#size = this.#runs.reduce((size, { data }) => size + data.length, 0);
    }
    this.#runs.push({ number, data: [] });
  }
}

/** A low-discrepancy sequence: multiples of the golden ratio spread evenly, and alias with no daily or weekly cycle. */
function priorityOf(run: number): number {
  return (run * 0.6180339887498949) % 1;
}

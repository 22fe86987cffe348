import type { Observer } from "../samples.ts";

const KEPT = 512;

/** A sample of a stream, of bounded size. */
class Subsample {
  #items: number[] = [];
  #stride = 1;
  #wait = 0;
  #seed = 1;

  add(item: number): void {
    if (this.#wait-- > 0) return;
    if (this.#items.push(item) === KEPT) {
      this.#items = this.#items.filter((_, at) => ((at ^ (Math.imul(at >> 1, 0x9e3779b1) >>> 31)) & 1) === 0);
      this.#stride *= 2;
    }
    // Even steps would keep one phase of a daily cycle.
    this.#seed = (this.#seed * 48271) % 2147483647;
    this.#wait = this.#seed % (2 * this.#stride - 1);
  }

  sorted(): number[] {
    return this.#items.toSorted((a, b) => a - b);
  }
}

export function quantile(sorted: readonly number[], share: number): number {
  return sorted[Math.round(share * (sorted.length - 1))];
}

const float = new Float32Array(1);
const floatBits = new Uint32Array(float.buffer);

/** What the checks need to know of one sensor. */
export class SensorSummary {
  readonly values: Subsample = new Subsample();
  /** The times between its readings. */
  readonly steps: Subsample = new Subsample();
  /** The least and greatest reading in each eighth of an octave. They show gaps that a sample would invent. */
  readonly extents: Map<number, [number, number]> = new Map();
  /** The longest run of one value, and the length of the longest of any other. */
  readonly run: { value: number; length: number; runnerUp: number } = {
    value: Number.NaN,
    length: 0,
    runnerUp: 0,
  };
  readings = 0;
  repeats = 0;
  samples = 0;
  first = 0;
  last = 0;
  /** The other sensors in its samples, summed. */
  coincident = 0;
  /** Its samples that sensor 0 is in. */
  withFirst = 0;
  #time = Number.NaN;
  #value = Number.NaN;
  #length = 0;

  add(time: number, value: number): void {
    if (time === this.#time) this.repeats++;
    else if (this.readings > 0) this.steps.add(time - this.#time);
    this.readings++;
    this.#time = time;
    this.values.add(value);

    float[0] = value;
    const extent = this.extents.get(floatBits[0] >>> 20);
    if (!extent) this.extents.set(floatBits[0] >>> 20, [value, value]);
    else if (value < extent[0]) extent[0] = value;
    else if (value > extent[1]) extent[1] = value;

    const { run } = this;
    this.#length = value === this.#value ? this.#length + 1 : 1;
    this.#value = value;
    if (this.#length > run.length) {
      if (value !== run.value) run.runnerUp = run.length;
      run.value = value;
      run.length = this.#length;
    } else if (value !== run.value && this.#length > run.runnerUp) run.runnerUp = this.#length;
  }
}

/** Summarises a log for the checks, in memory that does not grow with it. */
export class Survey implements Observer {
  /** By sensor. One whose readings were all gaps has none. */
  readonly summaries: (SensorSummary | undefined)[] = [];

  add(time: number, sensor: number, value: number): void {
    this.summaries[sensor] ??= new SensorSummary();
    this.summaries[sensor].add(time, value);
  }

  sample(sensors: readonly number[], time: number): void {
    const withFirst = Number(sensors.includes(0));
    for (const sensor of sensors) {
      const summary = this.summaries[sensor];
      if (!summary) continue;
      if (summary.samples++ === 0) summary.first = time;
      summary.last = time;
      summary.coincident += sensors.length - 1;
      summary.withFirst += withFirst;
    }
  }
}

export interface NamedSummary {
  readonly name: string;
  readonly summary: SensorSummary;
}

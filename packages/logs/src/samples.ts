import { feedInOrder, type Receiver, Sorter, type Source } from "./order.ts";
import type { DateOrder } from "./time/parse.ts";
import { WrongDateOrder } from "./time/reader.ts";

/** Takes the readings of one instant: `values[i]` belongs to `sensors[i]`. */
export interface SampleSink {
  /** Takes one sample: the sensors that were heard, and their readings. */
  add(sensors: readonly number[], values: readonly number[], time: number): void;
}

/** Sees each reading before it is merged, and the sensors of each sample. */
export interface Observer extends Receiver {
  sample(sensors: readonly number[], time: number): void;
}

/** What a gathering learns of a log, which saves the next one passes. */
export interface Learnt {
  dateOrder?: DateOrder;
  sorter?: Sorter;
}

export interface Gathering<Sink, Watcher> {
  makeSink(): Sink;
  makeObserver?(): Watcher;
  /** Whether a sensor's readings within a sample are averaged. Otherwise the first one counts. */
  readonly average: boolean;
  /** The time of the sample that a reading belongs to. Default: its own. */
  readonly binOf?: (time: number) => number;
  readonly learnt?: Learnt;
  /** The most readings to hold at once from a log that is not in time order. */
  readonly budget?: number;
}

export interface Gathered<Sink, Watcher> {
  readonly sink: Sink;
  readonly observer: Watcher | undefined;
}

/** Groups a log's readings into samples, in rising order of time and in bounded memory. */
export async function gatherSamples<Sink extends SampleSink, Watcher extends Observer>(
  source: Source,
  gathering: Gathering<Sink, Watcher>,
): Promise<Gathered<Sink, Watcher>> {
  const { learnt = {} } = gathering;
  for (;;) {
    const merger = new Merger(gathering);
    try {
      if (learnt.sorter) await learnt.sorter.feed(source, learnt.dateOrder, merger);
      else if (!(await feedInOrder(source, learnt.dateOrder, merger))) {
        learnt.sorter = new Sorter(gathering.budget);
        continue;
      }
      merger.flush();
      return merger;
    } catch (error) {
      if (!(error instanceof WrongDateOrder)) throw error;
      learnt.dateOrder = error.other;
      learnt.sorter = undefined;
    }
  }
}

/** Merges the readings of an instant or a bin on their way to a sink. */
class Merger<Sink extends SampleSink, Watcher extends Observer> implements Receiver {
  readonly sink: Sink;
  readonly observer: Watcher | undefined;
  readonly #average: boolean;
  readonly #binOf: ((time: number) => number) | undefined;
  /** Where each sensor last stood in a sample. */
  readonly #slots: number[] = [];
  readonly #counts: number[] = [];
  #sensors: number[] = [];
  #values: number[] = [];
  #time = Number.NaN;

  constructor({ makeSink, makeObserver, average, binOf }: Gathering<Sink, Watcher>) {
    this.sink = makeSink();
    this.observer = makeObserver?.();
    this.#average = average;
    this.#binOf = binOf;
  }

  add(time: number, sensor: number, value: number): void {
    const bin = this.#binOf ? this.#binOf(time) : time;
    if (bin !== this.#time) this.flush();
    this.#time = bin;
    this.observer?.add(time, sensor, value);
    const slot = this.#slots[sensor] ?? 0;
    if (this.#sensors[slot] !== sensor) {
      this.#slots[sensor] = this.#sensors.push(sensor) - 1;
      this.#counts[this.#values.push(value) - 1] = 1;
    } else if (this.#average) this.#values[slot] += (value - this.#values[slot]) / ++this.#counts[slot];
  }

  flush(): void {
    if (this.#sensors.length === 0) return;
    this.observer?.sample(this.#sensors, this.#time);
    this.sink.add(this.#sensors, this.#values, this.#time);
    this.#sensors = [];
    this.#values = [];
  }
}

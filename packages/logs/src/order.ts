import type { InputError } from "@rateflow/model/notes";
import type { DateOrder } from "./time/parse.ts";

/** Takes a reading, and says whether to go on. */
export type Take = (time: number, sensor: number, value: number) => boolean;

export interface Source {
  /** Reads the whole log, or until `take` returns false. */
  scan(dateOrder: DateOrder | undefined, take: Take): Promise<boolean>;
  fault(reason: string, code: string): InputError;
}

/** Takes single readings in rising order of time. Those of one instant keep the log's order. */
export interface Receiver {
  add(time: number, sensor: number, value: number): void;
}

/** The instants that stay open, so that a log may be a little out of order. */
const WINDOW = 256;

/** Reads a log once. Gives up, with `false`, if it is too far out of order. */
export async function feedInOrder(
  source: Source,
  dateOrder: DateOrder | undefined,
  receiver: Receiver,
): Promise<boolean> {
  const open: { time: number; pairs: number[] }[] = [];
  let closed = -Infinity;
  const close = (count: number): void => {
    for (const { time, pairs } of open.splice(0, count)) {
      for (let at = 0; at < pairs.length; at += 2) receiver.add(time, pairs[at], pairs[at + 1]);
      closed = time;
    }
  };
  const inOrder = await source.scan(dateOrder, (time, sensor, value) => {
    if (time < closed) return false;
    let at = open.length;
    while (at > 0 && open[at - 1].time > time) at--;
    if (at > 0 && open[at - 1].time === time) {
      // A log whose time stands still must not fill the memory.
      if (open[at - 1].pairs.push(sensor, value) > 2 ** 15) close(at);
    } else {
      open.splice(at, 0, { time, pairs: [sensor, value] });
      if (open.length >= 2 * WINDOW) close(WINDOW);
    }
    return true;
  });
  if (inOrder) close(open.length);
  return inOrder;
}

/** Sorts a log in bounded memory. Each pass keeps the earliest readings that are yet to be fed. */
export class Sorter {
  readonly #times: Float64Array;
  readonly #sensors: Uint16Array;
  readonly #values: Float64Array;
  #count = 0;
  /** The order of the held readings if they are the whole log, which then need not be read again. */
  #whole: Uint32Array | undefined;

  /** `budget` is the most readings to hold at once. */
  constructor(budget: number = 2 ** 21) {
    this.#times = new Float64Array(budget);
    this.#sensors = new Uint16Array(budget);
    this.#values = new Float64Array(budget);
  }

  async feed(source: Source, dateOrder: DateOrder | undefined, receiver: Receiver): Promise<void> {
    const [times, sensors, values] = [this.#times, this.#sensors, this.#values];
    for (let low = -Infinity, high = Infinity; low < Infinity; [low, high] = [high, Infinity]) {
      let order = this.#whole;
      if (!order) {
        this.#count = 0;
        await source.scan(dateOrder, (time, sensor, value) => {
          if (time < low || time >= high) return true;
          if (this.#count === times.length) high = this.#dropLatest(source);
          if (time >= high) return true;
          times[this.#count] = time;
          sensors[this.#count] = sensor;
          values[this.#count++] = value;
          return true;
        });
        order = new Uint32Array(this.#count).map((_, at) => at).sort((a, b) => times[a] - times[b] || a - b);
        if (low === -Infinity && high === Infinity) this.#whole = order;
      }
      for (const at of order) receiver.add(times[at], sensors[at], values[at]);
    }
  }

  /** Makes room by dropping about an eighth. Gives the time from which nothing is held. */
  #dropLatest(source: Source): number {
    const times = this.#times;
    const stride = Math.ceil(times.length / 1021);
    const probes = times.filter((_, at) => at % stride === 0).sort();
    const eighth = probes[Math.floor(0.875 * probes.length)];
    const cut = eighth > probes[0] ? eighth : times.reduce((a, b) => Math.max(a, b));
    let kept = 0;
    for (let at = 0; at < times.length; at++) {
      if (times[at] >= cut) continue;
      times[kept] = times[at];
      this.#sensors[kept] = this.#sensors[at];
      this.#values[kept++] = this.#values[at];
    }
    if (kept === 0) throw source.fault(`more than ${times.length} readings share one time`, "over-limit");
    this.#count = kept;
    return cut;
  }
}

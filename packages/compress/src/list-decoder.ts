import type { Likelihood } from "./likelihood.ts";
import { scramble, transform } from "./polar.ts";
import { CERTAIN_LLR, type Received, SHORTENED, UNSENT } from "./received.ts";

/**
 * A path this many nats behind the best, 60,000 times less likely, is pruned. Easy blocks then keep a short list, and
 * decode quickly.
 */
const PRUNING_THRESHOLD = 11;

/** The Jacobian logarithm's correction ln(1 + e^−x), in steps of 1/16 up to x = 8, where it is under 0.0004. */
const JACOBIAN_TABLE = new Float32Array(129).map((_, at) =>
  at < 128 ? Math.log1p(Math.exp(-(at + 0.5) / 16)) : 0,
);

const jacobianCorrection = (size: number): number => JACOBIAN_TABLE[size < 8 ? (size * 16) | 0 : 128];

/** Successive-cancellation list decoding, with one list through all the planes. The likeliest candidate comes first. */
export function decodeWithList(received: Received, likelihood: Likelihood, listSize: number): Int32Array[] {
  const { size, places } = received.shape;
  const list = new PathList(size, listSize);
  let candidates: Int32Array[] = [new Int32Array(places.length)];
  received.planes.forEach((known, plane) => {
    const { llr, bits } = list.root;
    llr.fill(CERTAIN_LLR, 0, candidates.length * size);
    candidates.forEach((low, path) => {
      for (let at = 0; at < low.length; at++)
        llr[path * size + places[at]] = likelihood.llr(at, plane, low[at]);
    });
    const parents = list.decodePlane(known);
    candidates = Array.from(parents, (parent, path) => {
      const values = candidates[parent].slice();
      for (let at = 0; at < values.length; at++) values[at] |= bits[path * size + places[at]] << plane;
      return values;
    });
  });
  return [...candidates.keys()]
    .sort((a, b) => list.metrics[a] - list.metrics[b])
    .map((path) => candidates[path]);
}

/** A level of the code's tree. Each array has a row per path. */
interface Level {
  readonly llr: Float32Array;
  /** The node's word once it is decoded, and the path that each one was on the way in. */
  readonly bits: Uint8Array;
  readonly parents: Int32Array;
  /** The same for its first half. */
  readonly firstBits: Uint8Array;
  readonly firstParents: Int32Array;
}

class PathList {
  /** Path metrics: minus the logarithm of each path's probability. */
  metrics: Float64Array;
  #states: Int32Array;
  #count = 1;
  readonly #listSize: number;
  readonly #levels: Level[] = [];
  #known: Uint8Array = new Uint8Array(0);
  /** Before each place: how many are unsent, and how many are sent. */
  readonly #unsent: Int32Array;
  readonly #sent: Int32Array;
  readonly #spare: Uint8Array;
  readonly #forks: Float64Array;
  readonly #ranked: Float64Array;
  #nextStates: Int32Array;

  constructor(size: number, listSize: number) {
    this.#listSize = listSize;
    for (let width = 1; width <= size; width *= 2) {
      this.#levels.push({
        llr: new Float32Array(listSize * width),
        bits: new Uint8Array(listSize * width),
        parents: new Int32Array(listSize),
        firstBits: new Uint8Array((listSize * width) >> 1),
        firstParents: new Int32Array(listSize),
      });
    }
    this.metrics = new Float64Array(listSize);
    [this.#states, this.#nextStates] = [new Int32Array(listSize), new Int32Array(listSize)];
    [this.#unsent, this.#sent] = [new Int32Array(size + 1), new Int32Array(size + 1)];
    [this.#forks, this.#ranked] = [new Float64Array(2 * listSize), new Float64Array(2 * listSize)];
    this.#spare = new Uint8Array(size);
  }

  get root(): Level {
    return this.#levels[this.#levels.length - 1];
  }

  /** Decodes the root's LLRs into its bits, and returns the path that each new one comes from. */
  decodePlane(known: Uint8Array): Int32Array {
    this.#known = known;
    for (let at = 0; at < known.length; at++) {
      this.#unsent[at + 1] = this.#unsent[at] + (known[at] === UNSENT ? 1 : 0);
      this.#sent[at + 1] = this.#sent[at] + (known[at] < UNSENT ? 1 : 0);
    }
    this.#decode(this.#levels.length - 1, 0);
    return this.root.parents.subarray(0, this.#count);
  }

  #decode(depth: number, start: number): void {
    const size = 1 << depth;
    const level = this.#levels[depth];
    if (this.#unsent[start + size] === this.#unsent[start]) this.#decodeFrozen(level, start, size);
    else if (depth === 0) this.#fork(level);
    else if (this.#sent[start + size] > this.#sent[start] || !this.#decodeRateOne(level, start, size))
      this.#split(depth, start);
  }

  #split(depth: number, start: number): void {
    const half = 1 << (depth - 1);
    const { llr, bits, parents, firstBits, firstParents } = this.#levels[depth];
    const { llr: below, bits: belowBits, parents: belowParents } = this.#levels[depth - 1];
    for (let path = 0, to = 0; path < this.#count; path++) {
      for (let from = 2 * half * path, end = from + half; from < end; from++) {
        const a = llr[from];
        const b = llr[from + half];
        const sum = Math.abs(a + b);
        const difference = Math.abs(a - b);
        below[to++] = 0.5 * (sum - difference) + jacobianCorrection(sum) - jacobianCorrection(difference);
      }
    }
    this.#decode(depth - 1, start);
    for (let path = 0, to = 0; path < this.#count; path++) {
      firstParents[path] = belowParents[path];
      for (let from = 2 * half * belowParents[path], end = from + half; from < end; from++, to++) {
        firstBits[to] = belowBits[to];
        below[to] = llr[from + half] + (1 - 2 * belowBits[to]) * llr[from];
      }
    }
    this.#decode(depth - 1, start + half);
    for (let path = 0, second = 0; path < this.#count; path++) {
      parents[path] = firstParents[belowParents[path]];
      let first = half * belowParents[path];
      for (let to = 2 * half * path, end = to + half; to < end; to++, second++) {
        bits[to] = firstBits[first++] ^ belowBits[second];
        bits[to + half] = belowBits[second];
      }
    }
  }

  /** A rate-0 node: all its bits are frozen, by the stream or by shortening. */
  #decodeFrozen({ llr, bits, parents }: Level, start: number, size: number): void {
    const known = this.#known;
    const { metrics } = this;
    let best = Infinity;
    for (let path = 0; path < this.#count; path++) {
      const row = path * size;
      let state = this.#states[path];
      for (let at = 0; at < size; at++) {
        const sent = known[start + at];
        const bit = sent === SHORTENED ? 0 : sent ^ (state & 1);
        if (sent !== SHORTENED) state = scramble(state, bit);
        bits[row + at] = bit;
      }
      transform(bits, row, size);
      let metric = metrics[path];
      for (let at = row; at < row + size; at++) {
        const reliability = Math.abs(llr[at]);
        metric += jacobianCorrection(reliability) + 0.5 * (reliability - (1 - 2 * bits[at]) * llr[at]);
      }
      this.#states[path] = state;
      metrics[path] = metric;
      best = Math.min(best, metric);
    }
    let kept = 0;
    for (let path = 0; path < this.#count; path++) {
      if (metrics[path] > best + PRUNING_THRESHOLD) continue;
      if (kept < path) {
        for (let at = 0; at < size; at++) bits[kept * size + at] = bits[path * size + at];
        metrics[kept] = metrics[path];
        this.#states[kept] = this.#states[path];
      }
      parents[kept++] = path;
    }
    this.#count = kept;
  }

  /**
   * A rate-1 node, of which nothing was sent, takes hard decisions. Returns false if a flipped bit could stay in the
   * list.
   */
  #decodeRateOne({ llr, bits, parents }: Level, start: number, size: number): boolean {
    const { metrics } = this;
    const count = this.#count;
    let [best, worst] = [Infinity, -Infinity];
    for (let path = 0; path < count; path++) {
      best = Math.min(best, metrics[path]);
      worst = Math.max(worst, metrics[path]);
    }
    const threshold = count === this.#listSize ? worst : best + PRUNING_THRESHOLD;
    for (let path = 0; path < count; path++) {
      const least = threshold - metrics[path];
      for (let at = path * size; at < (path + 1) * size; at++) if (Math.abs(llr[at]) < least) return false;
    }
    const spare = this.#spare;
    for (let path = 0; path < count; path++) {
      let metric = metrics[path];
      for (let at = 0, from = path * size; at < size; at++, from++) {
        spare[at] = bits[from] = llr[from] < 0 ? 1 : 0;
        metric += jacobianCorrection(Math.abs(llr[from]));
      }
      transform(spare, 0, size);
      let state = this.#states[path];
      for (let at = 0; at < size; at++)
        if (this.#known[start + at] === UNSENT) state = scramble(state, spare[at]);
      this.#states[path] = state;
      metrics[path] = metric;
      parents[path] = path;
    }
    return true;
  }

  /** An unsent bit: each path goes both ways, and the likeliest stay. */
  #fork({ llr, bits, parents }: Level): void {
    const { metrics } = this;
    const [forks, ranked] = [this.#forks, this.#ranked];
    const both = 2 * this.#count;
    let best = Infinity;
    for (let path = 0; path < this.#count; path++) {
      const reliability = Math.abs(llr[path]);
      forks[2 * path] = metrics[path] + jacobianCorrection(reliability);
      forks[2 * path + 1] = forks[2 * path] + reliability;
      best = Math.min(best, forks[2 * path]);
    }
    let threshold = best + PRUNING_THRESHOLD;
    let within = 0;
    for (let fork = 0; fork < both; fork++) if (forks[fork] <= threshold) ranked[within++] = forks[fork];
    if (within > this.#listSize) threshold = select(ranked, within, this.#listSize - 1);
    let ties = this.#listSize;
    for (let fork = 0; fork < both; fork++) if (forks[fork] < threshold) ties--;
    const [states, next] = [this.#states, this.#nextStates];
    let kept = 0;
    for (let fork = 0; fork < both; fork++) {
      if (forks[fork] > threshold || (forks[fork] === threshold && ties-- <= 0)) continue;
      const path = fork >> 1;
      bits[kept] = (llr[path] < 0 ? 1 : 0) ^ (fork & 1);
      next[kept] = scramble(states[path], bits[kept]);
      metrics[kept] = forks[fork];
      parents[kept++] = path;
    }
    this.#states = next;
    this.#nextStates = states;
    this.#count = kept;
  }
}

/** The value of this rank among the first `count`, by quickselect. It reorders them. */
function select(values: Float64Array, count: number, rank: number): number {
  for (let low = 0, high = count - 1; low < high; ) {
    const pivot = values[rank];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const held = values[i];
      values[i++] = values[j];
      values[j--] = held;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
  return values[rank];
}

import { createGraph, type Graph } from "./graph.ts";
import { seededRandom } from "./random.ts";

/** How points are linked. */
export interface GeometricOptions {
  /** Nodes at most this far apart are linked. */
  readonly radius: number;
  /** Link each pair both ways. By default links run from the lower node number to the higher. */
  readonly twoWay?: boolean;
  /** Throw a `RangeError` as soon as there are more links than this. */
  readonly maxLinks?: number;
}

/** A graph in the plane. Its links are sorted by `from`, then by `to`. */
export interface GeometricGraph {
  readonly graph: Graph;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Each link's Euclidean length. */
  readonly length: Float64Array;
}

/** Links the given points that lie within a radius of each other. */
export function geometricGraph(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  options: GeometricOptions,
): GeometricGraph {
  const { radius, twoWay = false, maxLinks = Infinity } = options;
  if (!(radius >= 0)) throw new RangeError(`the radius must be at least 0, found ${radius}`);
  const [xs, ys] = [Float64Array.from(x), Float64Array.from(y)];
  if (xs.length !== ys.length || !xs.every(Number.isFinite) || !ys.every(Number.isFinite)) {
    throw new RangeError("every point needs a finite x and y");
  }
  // Sweeping along the longer side leaves the fewest points to compare.
  const [along, across] = extent(xs) >= extent(ys) ? [xs, ys] : [ys, xs];
  const sweep = Int32Array.from(xs.keys()).sort((a, b) => along[a] - along[b]);
  const count = xs.length;
  const pairs: number[] = [];
  for (let i = 0; i < count; i++) {
    const a = sweep[i];
    for (let j = i + 1; j < count && along[sweep[j]] - along[a] <= radius; j++) {
      const b = sweep[j];
      if (Math.abs(across[a] - across[b]) > radius || Math.hypot(xs[a] - xs[b], ys[a] - ys[b]) > radius)
        continue;
      if (twoWay || a < b) pairs.push(a * count + b);
      if (twoWay || b < a) pairs.push(b * count + a);
    }
    if (pairs.length > maxLinks) throw new RangeError(`the radius gives more than ${maxLinks} links`);
  }
  const sorted = Float64Array.from(pairs).sort();
  const from = sorted.map((pair) => Math.floor(pair / count));
  const to = sorted.map((pair) => pair % count);
  const length = from.map((a, link) => Math.hypot(xs[a] - xs[to[link]], ys[a] - ys[to[link]]));
  return { graph: createGraph(count, from, to), x: xs, y: ys, length };
}

/** Uniform points in the unit square, numbered from left to right, so one-way links point right. */
export function randomGeometricGraph(
  options: GeometricOptions & { readonly nodeCount: number; readonly seed: number },
): GeometricGraph {
  const random = seededRandom(options.seed);
  const x = Float64Array.from({ length: options.nodeCount }, random).sort();
  const y = Float64Array.from({ length: options.nodeCount }, random);
  return geometricGraph(x, y, options);
}

function extent(values: Float64Array): number {
  return (
    values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity)
  );
}

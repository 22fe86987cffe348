/** The links at each node: those of node `v` are `links[start[v]]` up to `links[start[v + 1]]`. */
export interface Adjacency {
  readonly start: Int32Array;
  readonly links: Int32Array;
}

/** A directed multigraph. Nodes and links are numbered from 0; their data live in arrays beside it. */
export interface Graph {
  readonly nodeCount: number;
  readonly linkCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly outgoing: Adjacency;
  readonly incoming: Adjacency;
}

/** Builds the graph whose link `e` runs from `from[e]` to `to[e]`. */
export function createGraph(nodeCount: number, from: ArrayLike<number>, to: ArrayLike<number>): Graph {
  if (from.length !== to.length) throw new RangeError("from and to differ in length");
  return {
    nodeCount,
    linkCount: from.length,
    outgoing: groupByNode(nodeCount, from),
    incoming: groupByNode(nodeCount, to),
    from: Int32Array.from(from),
    to: Int32Array.from(to),
  };
}

export function checkNode(nodeCount: number, node: number): void {
  if (!Number.isInteger(node) || node < 0 || node >= nodeCount) {
    throw new RangeError(`${node} is not one of the ${nodeCount} nodes`);
  }
}

/** Checks that there are `count` values, none negative or NaN. */
export function checkAmounts(values: ArrayLike<number>, count: number, name: string): void {
  if (values.length !== count) throw new RangeError(`${name} needs ${count} entries, found ${values.length}`);
  for (let i = 0; i < count; i++) {
    if (!(values[i] >= 0)) throw new RangeError(`${name}[${i}] must be at least 0, found ${values[i]}`);
  }
}

function groupByNode(nodeCount: number, ends: ArrayLike<number>): Adjacency {
  const start = new Int32Array(nodeCount + 1);
  for (let link = 0; link < ends.length; link++) {
    checkNode(nodeCount, ends[link]);
    start[ends[link] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) start[node + 1] += start[node];
  const next = start.slice();
  const links = new Int32Array(ends.length);
  for (let link = 0; link < ends.length; link++) links[next[ends[link]]++] = link;
  return { start, links };
}

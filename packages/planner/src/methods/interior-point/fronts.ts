import { minimumDegree } from "./minimum-degree.ts";

/** The places of a sparse matrix's entries: column j has the distinct rows `row[start[j]]` up to `row[start[j + 1]]`. */
export interface Pattern {
  readonly rowCount: number;
  readonly start: Int32Array;
  readonly row: Int32Array;
}

/** A dense piece of a sparse factorisation: it eliminates its pivots, and leaves an update of its border to its parent. */
export interface Front {
  pivots: number[];
  readonly border: number[];
  children: Front[];
  /** The columns of A whose products are added here, where the first of their rows is eliminated. */
  columns: number[];
}

/** A child joins its parent if that adds at most this many zeros to the factor, or a few more if the child is large. */
const MOST_ZEROS = 24;

/** The fronts of A·Aᵀ. Each comes right after its descendants, and lists its rows in the order of their elimination. */
export function frontsOf(pattern: Pattern): Front[] {
  const { rowCount, start, row } = pattern;
  const groups = minimumDegree(neighboursOf(pattern));
  const groupOf = new Int32Array(rowCount);
  for (const [at, group] of groups.entries()) for (const pivot of group) groupOf[pivot] = at;
  const fronts = groups.map((pivots): Front => ({ pivots, border: [], children: [], columns: [] }));
  for (let column = 0; column + 1 < start.length; column++) {
    let first = groups.length;
    for (let at = start[column]; at < start[column + 1]; at++) first = Math.min(first, groupOf[row[at]]);
    if (first < groups.length) fronts[first].columns.push(column);
  }

  const roots: Front[] = [];
  const seen = new Int32Array(rowCount).fill(-1);
  for (const [group, front] of fronts.entries()) {
    let parent = groups.length;
    const reach = (other: number): void => {
      if (groupOf[other] <= group || seen[other] === group) return;
      seen[other] = group;
      front.border.push(other);
      parent = Math.min(parent, groupOf[other]);
    };
    for (const column of front.columns)
      for (let at = start[column]; at < start[column + 1]; at++) reach(row[at]);
    for (const { border } of front.children) for (const other of border) reach(other);
    amalgamate(front);
    (parent < groups.length ? fronts[parent].children : roots).push(front);
  }

  const order: Front[] = [];
  for (let front = roots.pop(); front; front = roots.pop()) {
    order.push(front);
    for (const child of front.children) roots.push(child);
  }
  order.reverse();
  const position = new Int32Array(rowCount);
  let next = 0;
  for (const { pivots } of order) for (const pivot of pivots) position[pivot] = next++;
  for (const { border } of order) border.sort((a, b) => position[a] - position[b]);
  return order;
}

/** Merges the children that are nearly as wide as their parent into it, which saves copying their updates. */
function amalgamate(front: Front): void {
  const kept: Front[] = [];
  for (const child of front.children.sort((a, b) => b.border.length - a.border.length)) {
    const { length } = child.pivots;
    const zeros = length * (front.pivots.length + front.border.length - child.border.length);
    if (zeros > MOST_ZEROS + 0.1 * length * child.border.length + ((child.border.length ** 2) >> 5)) {
      kept.push(child);
      continue;
    }
    front.pivots = child.pivots.concat(front.pivots);
    front.columns = child.columns.concat(front.columns);
    for (const grandchild of child.children) kept.push(grandchild);
  }
  front.children = kept;
}

/** Per row: the other rows that share a column with it. */
function neighboursOf({ rowCount, start, row }: Pattern): number[][] {
  const columnsOf = Array.from({ length: rowCount }, (): number[] => []);
  for (let column = 0; column + 1 < start.length; column++)
    for (let at = start[column]; at < start[column + 1]; at++) columnsOf[row[at]].push(column);
  const seen = new Int32Array(rowCount).fill(-1);
  return columnsOf.map((columns, own) => {
    const neighbours: number[] = [];
    seen[own] = own;
    for (const column of columns) {
      for (let at = start[column]; at < start[column + 1]; at++) {
        if (seen[row[at]] !== own) neighbours.push(row[at]);
        seen[row[at]] = own;
      }
    }
    return neighbours;
  });
}

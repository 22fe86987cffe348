/**
 * An elimination order with little fill, by the approximate minimum degree algorithm of Amestoy, Davis and Duff. Each
 * group of the result holds nodes that are eliminated together. `neighbours` is symmetric, and lists no node twice.
 */
export function minimumDegree(neighbours: readonly (readonly number[])[]): number[][] {
  const graph = new QuotientGraph(neighbours);
  const groups: number[][] = [];
  for (let pivot = graph.nextPivot(); pivot !== undefined; pivot = graph.nextPivot())
    groups.push(graph.eliminate(pivot));
  return groups;
}

/** What is left of a graph. An eliminated node stays as an _element_, which stands for the clique of its neighbours. */
class QuotientGraph {
  readonly #neighbours: number[][];
  readonly #elements: number[][];
  /** Per element. One that another has absorbed has no clique. */
  readonly #cliques: (number[] | undefined)[];
  readonly #cliqueWeight: Int32Array;
  /** Nodes with the same neighbours are merged into one. Its weight counts them, and is 0 once it has gone. */
  readonly #members: number[][];
  readonly #weight: Int32Array;
  readonly #degree: Int32Array;
  /** Nodes by degree. An entry is stale if the node's degree has changed since. */
  readonly #buckets: number[][];
  /** The last pivot whose clique held the node, or met the element. */
  readonly #marks: Int32Array;
  /** Per element: the weight of its clique outside that pivot's. */
  readonly #outside: Int32Array;
  #lowest = 0;
  #left: number;

  constructor(neighbours: readonly (readonly number[])[]) {
    const size = neighbours.length;
    this.#neighbours = neighbours.map((list) => list.slice());
    this.#elements = neighbours.map(() => []);
    this.#cliques = neighbours.map(() => undefined);
    this.#cliqueWeight = new Int32Array(size);
    this.#members = neighbours.map((_, node) => [node]);
    this.#weight = new Int32Array(size).fill(1);
    this.#degree = Int32Array.from(neighbours, ({ length }) => length);
    this.#buckets = neighbours.map(() => []);
    this.#marks = new Int32Array(size).fill(-1);
    this.#outside = new Int32Array(size);
    this.#left = size;
    for (let node = 0; node < size; node++) this.#buckets[this.#degree[node]].push(node);
  }

  nextPivot(): number | undefined {
    while (this.#left > 0) {
      const node = this.#buckets[this.#lowest].pop();
      if (node === undefined) this.#lowest++;
      else if (this.#weight[node] > 0 && this.#degree[node] === this.#lowest) return node;
    }
    return undefined;
  }

  /** Returns the pivot's members, with those of every node that has no neighbour outside its clique. */
  eliminate(pivot: number): number[] {
    const [weight, degree] = [this.#weight, this.#degree];
    const group = this.#members[pivot];
    weight[pivot] = 0;
    const clique = this.#cliqueOf(pivot);
    this.#measureElements(pivot, clique);
    const byHash = new Map<number, number>();
    let cliqueWeight = 0;
    for (const node of clique) {
      const external = this.#prune(node, pivot);
      if (external === 0) {
        for (const member of this.#members[node]) group.push(member);
        weight[node] = 0;
        continue;
      }
      cliqueWeight += weight[node];
      degree[node] = Math.min(degree[node], external);
      const hash = this.#hashOf(node);
      const twin = byHash.get(hash);
      if (twin !== undefined && this.#alike(twin, node)) this.#merge(twin, node);
      else byHash.set(hash, node);
    }
    this.#left -= group.length;
    keep(clique, (node) => weight[node] > 0);
    for (const node of clique) {
      this.#elements[node].push(pivot);
      degree[node] = Math.min(this.#left, degree[node] + cliqueWeight) - weight[node];
      this.#buckets[degree[node]].push(node);
      this.#lowest = Math.min(this.#lowest, degree[node]);
    }
    this.#cliques[pivot] = clique;
    this.#cliqueWeight[pivot] = cliqueWeight;
    return group;
  }

  /** Marks the pivot's neighbours, and absorbs its elements. */
  #cliqueOf(pivot: number): number[] {
    const clique: number[] = [];
    const take = (nodes: readonly number[] = []): void => {
      for (const node of nodes) {
        if (this.#weight[node] === 0 || this.#marks[node] === pivot) continue;
        this.#marks[node] = pivot;
        clique.push(node);
      }
    };
    take(this.#neighbours[pivot]);
    for (const element of this.#elements[pivot]) {
      take(this.#cliques[element]);
      this.#cliques[element] = undefined;
    }
    return clique;
  }

  #measureElements(pivot: number, clique: readonly number[]): void {
    for (const node of clique) {
      for (const element of this.#elements[node]) {
        if (this.#marks[element] !== pivot) this.#outside[element] = this.#cliqueWeight[element];
        this.#marks[element] = pivot;
        this.#outside[element] -= this.#weight[node];
      }
    }
  }

  /** Drops what the pivot's clique covers from a node's lists. Returns a bound on the weight of what they still reach. */
  #prune(node: number, pivot: number): number {
    const [elements, neighbours] = [this.#elements[node], this.#neighbours[node]];
    let [external, kept] = [0, 0];
    for (const element of elements) {
      if (this.#outside[element] === 0) this.#cliques[element] = undefined;
      if (!this.#cliques[element]) continue;
      external += this.#outside[element];
      elements[kept++] = element;
    }
    elements.length = kept;
    kept = 0;
    for (const other of neighbours) {
      if (this.#weight[other] === 0 || this.#marks[other] === pivot) continue;
      external += this.#weight[other];
      neighbours[kept++] = other;
    }
    neighbours.length = kept;
    return external;
  }

  #hashOf(node: number): number {
    let hash = 0;
    for (const element of this.#elements[node]) hash += element + 1;
    for (const other of this.#neighbours[node]) hash += other + 1;
    return hash;
  }

  #alike(a: number, b: number): boolean {
    return [this.#elements, this.#neighbours].every(
      (lists) => lists[a].length === lists[b].length && lists[a].every((item) => lists[b].includes(item)),
    );
  }

  #merge(into: number, node: number): void {
    for (const member of this.#members[node]) this.#members[into].push(member);
    this.#weight[into] += this.#weight[node];
    this.#weight[node] = 0;
  }
}

function keep(list: number[], wanted: (item: number) => boolean): void {
  let kept = 0;
  for (const item of list) if (wanted(item)) list[kept++] = item;
  list.length = kept;
}

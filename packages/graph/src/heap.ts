/** A binary min-heap of nodes, ordered by an array of keys that may only fall while a node is inside. */
export class NodeHeap {
  size = 0;
  readonly #keys: Float64Array;
  readonly #nodes: Int32Array;
  readonly #slots: Int32Array;

  constructor(keys: Float64Array) {
    this.#keys = keys;
    this.#nodes = new Int32Array(keys.length);
    this.#slots = new Int32Array(keys.length).fill(-1);
  }

  /** Inserts the node, or moves it up after its key fell. */
  update(node: number): void {
    let slot = this.#slots[node] < 0 ? this.size++ : this.#slots[node];
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (this.#keys[this.#nodes[parent]] <= this.#keys[node]) break;
      this.#place(this.#nodes[parent], slot);
      slot = parent;
    }
    this.#place(node, slot);
  }

  pop(): number {
    const keys = this.#keys;
    const nodes = this.#nodes;
    const least = nodes[0];
    const last = nodes[--this.size];
    let slot = 0;
    for (let child = 1; child < this.size; child = 2 * slot + 1) {
      if (child + 1 < this.size && keys[nodes[child + 1]] < keys[nodes[child]]) child++;
      if (keys[last] <= keys[nodes[child]]) break;
      this.#place(nodes[child], slot);
      slot = child;
    }
    this.#place(last, slot);
    this.#slots[least] = -1;
    return least;
  }

  #place(node: number, slot: number): void {
    this.#nodes[slot] = node;
    this.#slots[node] = slot;
  }
}

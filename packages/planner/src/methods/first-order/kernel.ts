import { kernelBase64 } from "./kernel-bytes.ts";

/** Offsets in the record of a node and four terminals. Each field holds a number per terminal. */
export const NODE = {
  potential: 0,
  outflow: 4,
  anchor: 8,
  step: 12,
  supply: 16,
  keep: 20,
  size: 24,
} as const;

/**
 * Offsets in the record of four links. Each field holds a number per link. `from` and `to` are the byte
 * addresses of nodes. From `flows` on, each terminal has its flows and then their anchors.
 */
export const QUAD = {
  from: 0,
  to: 4,
  step: 8,
  weight: 12,
  capacity: 16,
  proximal: 20,
  sent: 24,
  anchor: 28,
  reflected: 32,
  level: 36,
  flows: 40,
} as const;

/** The next iterate, as multiples of the step's result, the last iterate and the anchor. */
export type Blend = readonly [ofNew: number, ofOld: number, ofAnchor: number];

export interface KernelSize {
  readonly nodes: number;
  readonly links: number;
  readonly terminals: number;
}

/** Below this many flows, a WebAssembly memory costs more to make than it saves. */
const SIMD_FROM = 200;

let compiled: WebAssembly.Module | undefined;

/** The primal-dual step in 32-bit floats. It only guides the search: plans and bounds are computed apart from it. */
export class FlowKernel {
  readonly floats: Float32Array;
  readonly integers: Int32Array;
  /** The quads in use. */
  quads = 0;
  readonly #terminals: number;
  readonly #groups: number;
  readonly #scratch: number;
  readonly #firstQuad: number;
  readonly #quadSize: number;
  readonly #simd: Record<"stepLinks" | "stepNodes", (...numbers: number[]) => void> | undefined;

  constructor({ nodes, links, terminals }: KernelSize, simd: boolean = links * terminals >= SIMD_FROM) {
    this.#terminals = terminals;
    this.#groups = Math.ceil(terminals / 4);
    this.#scratch = nodes * this.#groups * NODE.size;
    this.#firstQuad = this.#scratch + 16 * this.#groups;
    this.#quadSize = QUAD.flows + 32 * this.#groups;
    const length = this.quadAt(Math.ceil(links / 4));
    const made = simd ? instantiate(length) : undefined;
    this.#simd = made?.exports as never;
    this.floats = made ? new Float32Array(made.buffer, 0, length) : new Float32Array(length);
    this.integers = new Int32Array(this.floats.buffer, 0, length);
  }

  get usesSimd(): boolean {
    return this.#simd !== undefined;
  }

  nodeAt(node: number, terminal: number): number {
    return (node * this.#groups + (terminal >> 2)) * NODE.size + (terminal & 3);
  }

  quadAt(quad: number): number {
    return this.#firstQuad + quad * this.#quadSize;
  }

  /** Moves each flow along its drop in potential, and clips a link's flows at the level that its weight pays for. */
  stepLinks([ofNew, ofOld, ofAnchor]: Blend): void {
    const { floats: data, integers } = this;
    const [terminals, scratch] = [this.#terminals, this.#scratch];
    if (this.#simd) {
      const first = 4 * this.#firstQuad;
      this.#simd.stepLinks(first, this.quads, terminals, this.#groups, 4 * scratch, ofNew, ofOld, ofAnchor);
      return;
    }
    for (let slot = 0; slot < 4 * this.quads; slot++) {
      const at = this.quadAt(slot >> 2) + (slot & 3);
      const from = integers[at + QUAD.from] >> 2;
      const to = integers[at + QUAD.to] >> 2;
      const step = data[at + QUAD.step];
      for (let k = 0; k < terminals; k++) {
        const lane = this.nodeAt(0, k);
        data[scratch + k] = data[at + QUAD.flows + 8 * k] + step * (data[from + lane] - data[to + lane]);
      }
      const level = this.#waterLevel(at);
      const sent = data[at + QUAD.sent];
      data[at + QUAD.level] = level;
      data[at + QUAD.reflected] = 2 * level - sent;
      data[at + QUAD.sent] = ofNew * level + ofOld * sent + ofAnchor * data[at + QUAD.anchor];
      for (let k = 0; k < terminals; k++) {
        const flow = at + QUAD.flows + 8 * k;
        const clipped = Math.min(level, Math.max(0, data[scratch + k]));
        const outflow = this.nodeAt(0, k) + NODE.outflow;
        data[from + outflow] += 2 * clipped - data[flow];
        data[to + outflow] -= 2 * clipped - data[flow];
        data[flow] = ofNew * clipped + ofOld * data[flow] + ofAnchor * data[flow + 4];
      }
    }
  }

  /** Raises the potential of each node that sends less than its supply. */
  stepNodes([ofNew, ofOld, ofAnchor]: Blend): void {
    if (this.#simd) {
      this.#simd.stepNodes(4 * this.#scratch, ofNew, ofOld, ofAnchor);
      return;
    }
    const data = this.floats;
    for (let record = 0; record < this.#scratch; record += NODE.size) {
      for (let at = record; at < record + 4; at++) {
        const lack = data[at + NODE.supply] - data[at + NODE.outflow];
        const raised = data[at + NODE.keep] * data[at] + data[at + NODE.step] * lack;
        data[at] = ofNew * raised + ofOld * data[at] + ofAnchor * data[at + NODE.anchor];
        data[at + NODE.outflow] = 0;
      }
    }
  }

  /** Newton's method from the last level. After its first step it only rises. */
  #waterLevel(at: number): number {
    const data = this.floats;
    const proximal = data[at + QUAD.proximal];
    const base = proximal * data[at + QUAD.sent] - data[at + QUAD.step] * data[at + QUAD.weight];
    for (let level = data[at + QUAD.level], floor = 0; ; level = floor) {
      let sum = base;
      let count = proximal;
      for (let k = this.#scratch; k < this.#scratch + this.#terminals; k++) {
        if (!(data[k] > level)) continue;
        sum += data[k];
        count++;
      }
      if (sum / count > floor) floor = Math.min(data[at + QUAD.capacity], sum / count);
      if (floor === level) return level;
    }
  }
}

function instantiate(floats: number): { buffer: ArrayBuffer; exports: WebAssembly.Exports } | undefined {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(kernelBase64), (byte) => byte.charCodeAt(0)));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(floats / 16_384) });
    return {
      buffer: memory.buffer,
      exports: new WebAssembly.Instance(compiled, { env: { memory } }).exports,
    };
  } catch {
    // No SIMD, a content security policy, or no address space left for another memory.
    return undefined;
  }
}

import type { Instance } from "../../instance/instance.ts";
import { demandFor, type Iterate, type RoundSetting, type Scale } from "./iterate.ts";
import { type Blend, FlowKernel, NODE, QUAD } from "./kernel.ts";
import { ResourceSteps } from "./resource-steps.ts";

/**
 * A link without flow is in the active set while the terminals would pay this share of its weight. Most links are far
 * from that, and are skipped.
 */
const ACTIVE_SHARE = 0.85;
/** Rounds for which a link stays active after that, so that noise in the potentials does not switch it on and off. */
const ACTIVE_ROUNDS = 2;

/** The ratio of primal to dual step sizes, before the adaptive primal weight corrects it. */
const STEP_RATIO = 2;

/**
 * A link's step is sized for its flow plus this share of its tail's outflow, so that an unused link at a busy node can
 * fill quickly.
 */
const OUTFLOW_SHARE = 0.05;

/**
 * The least weight of the proximal term on a link's sent rate. It keeps the water level unique when no flow is
 * clipped.
 */
const LEAST_PROXIMAL = 0.02;

/**
 * What the sources supply in a round: `rates`, less `inversePenalty` for each unit by which a potential is above
 * `prices`.
 */
export interface Supply {
  /** Per terminal and source. */
  readonly rates: readonly Float64Array[];
  readonly prices: readonly Float64Array[];
  readonly inversePenalty: number;
}

/** Primal-dual hybrid gradient with reflected Halpern steps, on the links that are in use or nearly so. */
export class FlowSteps {
  /** Per link: its step in the last round, in bits per price. */
  readonly stepOf: Float64Array;
  readonly #instance: Instance;
  readonly #kernel: FlowKernel;
  readonly #active: Uint8Array;

  constructor(instance: Instance) {
    const { graph, terminals } = instance;
    this.#instance = instance;
    this.#kernel = new FlowKernel({
      nodes: graph.nodeCount,
      links: graph.linkCount,
      terminals: terminals.length,
    });
    this.#active = new Uint8Array(graph.linkCount);
    this.stepOf = new Float64Array(graph.linkCount);
  }

  /**
   * Moves the iterate, in place. Returns the ratio of the primal to the dual distance moved, each in the norm of its
   * step sizes.
   */
  run(iterate: Iterate, supply: Supply, setting: RoundSetting): number {
    const kernel = this.#kernel;
    const links = this.#activeLinks(iterate, setting);
    kernel.quads = Math.ceil(links.length / 4);
    // Neighbours in the list share a node, and go to different quads so that their sums need not wait on each other.
    const slots = links.map((_, at) => kernel.quadAt(at % kernel.quads) + Math.floor(at / kernel.quads));
    this.#loadLinks(iterate, links, slots, setting);
    this.#loadNodes(iterate, links, supply, setting.scale);
    const resourceSteps =
      this.#instance.resources.length > 0
        ? new ResourceSteps(
            this.#instance,
            kernel.floats,
            { links, slots, stepOf: this.stepOf },
            iterate.shadowPrices,
            setting,
          )
        : undefined;
    for (let step = 1; step <= setting.steps; step++) {
      const share = step / (step + 1);
      const blend: Blend = step === setting.steps ? [1, 0, 0] : [2 * share, -share, 1 - share];
      kernel.stepLinks(blend);
      kernel.stepNodes(blend);
      resourceSteps?.step(blend);
      if (step % 32 === 0) this.#instance.clock.check();
    }
    resourceSteps?.store();
    this.#store(iterate, links, slots, setting.scale);
    return Math.sqrt(
      this.#primalDistance(slots) / (this.#dualDistance() + (resourceSteps?.squaredDistance ?? 0)),
    );
  }

  #primalDistance(slots: Int32Array): number {
    const data = this.#kernel.floats;
    const end = QUAD.flows + 8 * this.#instance.terminals.length;
    let squaredDistance = 0;
    for (const at of slots) {
      for (let flow = at + QUAD.flows; flow < at + end; flow += 8)
        squaredDistance += (data[flow] - data[flow + 4]) ** 2 / data[at + QUAD.step];
    }
    return squaredDistance;
  }

  #dualDistance(): number {
    const { graph, terminals } = this.#instance;
    const data = this.#kernel.floats;
    let squaredDistance = 0;
    for (let node = 0; node < graph.nodeCount; node++) {
      for (let k = 0; k < terminals.length; k++) {
        const at = this.#kernel.nodeAt(node, k);
        if (data[at + NODE.step] > 0)
          squaredDistance += (data[at] - data[at + NODE.anchor]) ** 2 / data[at + NODE.step];
      }
    }
    return squaredDistance;
  }

  /** Also renews the steps: a link that carries more, or may soon, takes longer ones. */
  #activeLinks(iterate: Iterate, { length, scale }: RoundSetting): Int32Array {
    const { graph, capacity } = this.#instance;
    const { level } = iterate;
    const outflow = new Float64Array(graph.nodeCount);
    for (let link = 0; link < level.length; link++) outflow[graph.from[link]] += level[link];
    const links: number[] = [];
    for (let link = 0; link < level.length; link++) {
      const expected = level[link] + OUTFLOW_SHARE * outflow[graph.from[link]];
      this.stepOf[link] =
        ((STEP_RATIO / 2) * scale.rate * Math.sqrt(1 + expected / scale.rate)) / scale.price;
      if (capacity[link] === 0 || graph.from[link] === graph.to[link]) continue;
      if (level[link] > 0 || demandFor(this.#instance, iterate, link) >= ACTIVE_SHARE * length[link])
        this.#active[link] = ACTIVE_ROUNDS;
      else if (this.#active[link] > 0) this.#active[link]--;
      if (this.#active[link] > 0) links.push(link);
    }
    return Int32Array.from(links);
  }

  #loadLinks({ flows, level }: Iterate, links: Int32Array, slots: Int32Array, setting: RoundSetting): void {
    const { graph, goal, capacity, delivery } = this.#instance;
    const kernel = this.#kernel;
    const { floats: data, integers } = kernel;
    const { rate, price } = setting.scale;
    data.fill(0, kernel.quadAt(0), kernel.quadAt(kernel.quads));
    for (let slot = 0; slot < 4 * kernel.quads; slot++)
      data[kernel.quadAt(slot >> 2) + (slot & 3) + QUAD.proximal] = LEAST_PROXIMAL;
    links.forEach((link, index) => {
      const at = slots[index];
      integers[at + QUAD.from] = 4 * kernel.nodeAt(graph.from[link], 0);
      integers[at + QUAD.to] = 4 * kernel.nodeAt(graph.to[link], 0);
      data[at + QUAD.step] = (this.stepOf[link] * price) / rate;
      data[at + QUAD.weight] = goal.cost[link] / delivery[link] / price;
      data[at + QUAD.capacity] = (capacity[link] * delivery[link] * (1 - setting.margin)) / rate;
      data[at + QUAD.sent] = data[at + QUAD.anchor] = data[at + QUAD.level] = level[link] / rate;
      for (let k = 0; k < flows.length; k++)
        data[at + QUAD.flows + 8 * k] = data[at + QUAD.flows + 8 * k + 4] = flows[k][link] / rate;
    });
  }

  #loadNodes({ potentials }: Iterate, links: Int32Array, supply: Supply, { rate, price }: Scale): void {
    const { graph, terminals, sources } = this.#instance;
    const kernel = this.#kernel;
    const data = kernel.floats;
    // Diagonal preconditioning: dual steps of 1 ÷ (2 Σ the links' steps) keep the method convergent. The 0.1 bounds
    // the step of a node with no active link.
    const diagonal = new Float64Array(graph.nodeCount).fill(0.1);
    for (const link of links) {
      diagonal[graph.from[link]] += (2 * this.stepOf[link] * price) / rate;
      diagonal[graph.to[link]] += (2 * this.stepOf[link] * price) / rate;
    }
    const inversePenalty = (supply.inversePenalty * price) / rate;
    for (const [k, terminal] of terminals.entries()) {
      for (let node = 0; node < graph.nodeCount; node++) {
        const at = kernel.nodeAt(node, k);
        data[at] = data[at + NODE.anchor] = potentials[k][node] / price;
        data[at + NODE.outflow] = data[at + NODE.supply] = 0;
        data[at + NODE.step] = 1 / diagonal[node];
        data[at + NODE.keep] = 1;
      }
      sources.forEach((node, i) => {
        const at = kernel.nodeAt(node, k);
        data[at + NODE.supply] = (supply.rates[k][i] + supply.inversePenalty * supply.prices[k][i]) / rate;
        data[at + NODE.step] = 1 / (diagonal[node] + inversePenalty);
        data[at + NODE.keep] = diagonal[node] / (diagonal[node] + inversePenalty);
      });
      data[kernel.nodeAt(terminal, k) + NODE.step] = 0;
    }
  }

  #store({ flows, level, potentials }: Iterate, links: Int32Array, slots: Int32Array, scale: Scale): void {
    const kernel = this.#kernel;
    const data = kernel.floats;
    links.forEach((link, index) => {
      level[link] = data[slots[index] + QUAD.sent] * scale.rate;
      for (let k = 0; k < flows.length; k++)
        flows[k][link] = data[slots[index] + QUAD.flows + 8 * k] * scale.rate;
    });
    potentials.forEach((potential, k) => {
      for (let node = 0; node < potential.length; node++)
        potential[node] = data[kernel.nodeAt(node, k)] * scale.price;
    });
  }
}

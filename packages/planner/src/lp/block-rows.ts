import type { Bounds } from "@rateflow/lp";
import { type Chain, createChain, type RankOracle } from "@rateflow/polymatroid";
import { indices, sum } from "../numbers/vectors.ts";
import type { Handle, Program } from "./program.ts";

/** Rounds for which a row may stay slack. */
const MOST_IDLE_ROUNDS = 6;

/** Sources that are decoded together, after those of the blocks before them. */
export class Block {
  readonly members: readonly number[];
  /** The entropy of the members given the earlier blocks. Its element `j` is `members[j]`. A lone source needs none. */
  readonly minor: RankOracle | undefined;
  readonly total: number;
  /** Per member. */
  readonly bounds: readonly Bounds[];
  readonly #chain: Chain | undefined;

  constructor(members: readonly number[], total: number, minor?: RankOracle) {
    this.members = members;
    this.minor = minor;
    this.total = total;
    this.#chain = minor && createChain(minor);
    this.bounds = members.map((_, j) => this.boundsOf([j]));
  }

  /** The least and the most that these elements of the minor have together in any base. */
  boundsOf(part: readonly number[]): Bounds {
    const [{ members, total }, chain] = [this, this.#chain];
    if (!chain || part.length === members.length) return { lower: total, upper: total };
    const inside = new Set(part);
    const rest = indices(members.length).filter((j) => !inside.has(j));
    const [lower, upper] = [rest.concat(part), part.concat(rest)].map((order) => {
      const corner = chain.corner(order);
      return sum(part.map((j) => corner[j]));
    });
    return { lower: Math.min(lower, upper), upper };
  }
}

interface SetRow {
  readonly set: readonly number[];
  readonly row: Handle;
  bounds: Bounds;
  idle: number;
}

/**
 * Holds the rates of each block within bounds on sets of its sources. Any set has bounds under any blocks, so a row
 * outlives a change of the blocks, and the LP keeps its basis.
 */
export class BlockRows {
  readonly #program: Program;
  readonly #rates: readonly Handle[];
  readonly #rows = new Map<string, SetRow>();
  /** Per source: its block, and its element there. */
  readonly #places: { block: Block; element: number }[] = [];

  constructor(program: Program, rates: readonly Handle[]) {
    this.#program = program;
    this.#rates = rates;
  }

  /** Bounds every rate and row for these blocks, and drops the rows that have long been of no use. */
  setBlocks(blocks: readonly Block[]): void {
    const { rateUnit } = this.#program;
    for (const block of blocks)
      for (const [element, source] of block.members.entries()) this.#places[source] = { block, element };
    this.#program.setBounds(
      this.#rates,
      this.#places.map(({ block, element }) => block.bounds[element]),
    );
    const dropped: Handle[] = [];
    for (const [key, held] of this.#rows) {
      const sent = sum(held.set.map((source) => this.#rates[source].value));
      const slack = Math.min(held.bounds.upper - sent, sent - held.bounds.lower) > 1e-6 * rateUnit;
      const { block } = this.#places[held.set[0]];
      const split = held.set.some((source) => this.#places[source].block !== block);
      const whole = !split && held.set.length === block.members.length;
      held.idle = !whole && (slack || (split && held.row.value === 0)) ? held.idle + 1 : 0;
      if (held.idle <= MOST_IDLE_ROUNDS) held.bounds = this.#boundsOf(held.set);
      else {
        dropped.push(held.row);
        this.#rows.delete(key);
      }
    }
    this.#program.removeRows(dropped);
    const kept = [...this.#rows.values()];
    this.#program.setRowBounds(
      kept.map(({ row }) => row),
      kept.map(({ bounds }) => bounds),
    );
    for (const { members } of blocks) this.#add(members);
  }

  /** Adds the row of a part of a block, or of the rest if that is shorter. Returns false if it is there already. */
  cut(part: readonly number[]): boolean {
    if (2 * part.length <= this.#places[part[0]].block.members.length) return this.#add(part);
    const inside = new Set(part);
    return this.#add(this.#places[part[0]].block.members.filter((source) => !inside.has(source)));
  }

  clear(): void {
    this.#program.removeRows([...this.#rows.values()].map(({ row }) => row));
    this.#rows.clear();
  }

  #add(sources: readonly number[]): boolean {
    const set = sources.toSorted((a, b) => a - b);
    const key = set.join();
    if (set.length < 2 || this.#rows.has(key)) return false;
    const bounds = this.#boundsOf(set);
    const row = this.#program.addRow(
      bounds.lower,
      bounds.upper,
      set.map((source) => this.#rates[source]),
      set.map(() => 1),
    );
    this.#rows.set(key, { set, row, bounds, idle: 0 });
    return true;
  }

  #boundsOf(set: readonly number[]): Bounds {
    const parts = new Map<Block, number[]>();
    for (const source of set) {
      const { block, element } = this.#places[source];
      const part = parts.get(block) ?? [];
      part.push(element);
      parts.set(block, part);
    }
    const each = [...parts].map(([block, part]) => block.boundsOf(part));
    return { lower: sum(each.map(({ lower }) => lower)), upper: sum(each.map(({ upper }) => upper)) };
  }
}

import { type Chain, checkOrder, checkSubset, identity, type RankOracle } from "./rank.ts";

export interface Outcome {
  /** One per source. Symbols with the same text, such as 1 and "1", are the same. */
  readonly symbols: readonly (string | number)[];
  readonly probability: number;
}

/** The outcomes of one source, grouped by the symbol that it sees. */
type Groups = readonly (readonly number[])[];

/** Outcomes that look alike so far share a cell. */
interface Partition {
  readonly cell: Int32Array;
  readonly entropy: number;
}

/** A source that adds less than this is determined by the earlier ones. */
const ROUNDING = 1e-13;

/** The joint entropy in bits of sources with a finite distribution. */
export function discreteEntropy(outcomes: readonly Outcome[]): RankOracle {
  const size = outcomes[0]?.symbols.length ?? 0;
  const total = outcomes.reduce((sum, { probability }) => sum + probability, 0);
  if (outcomes.some(({ symbols, probability }) => symbols.length !== size || !(probability >= 0))) {
    throw new RangeError("every outcome needs one symbol per source and a probability of at least 0");
  }
  if (!(Math.abs(total - 1) <= 1e-6)) throw new RangeError(`the probabilities sum to ${total}, not 1`);
  const possible = outcomes.filter(({ probability }) => probability > 0);
  const sources = identity(size).map((source) => {
    const groups = new Map<string, number[]>();
    possible.forEach(({ symbols }, outcome) => {
      const symbol = String(symbols[source]);
      if (!groups.get(symbol)?.push(outcome)) groups.set(symbol, [outcome]);
    });
    return [...groups.values()];
  });
  const mass = Float64Array.from(possible, ({ probability }) => probability / total);
  return entropyGiven({ cell: new Int32Array(mass.length), entropy: 0 }, sources, mass);
}

function entropyGiven(given: Partition, sources: readonly Groups[], mass: Float64Array): RankOracle {
  const size = sources.length;
  const observe = (subset: readonly number[]): Partition =>
    subset.reduce((partition, source) => refine(partition, sources[source], mass), given);
  return {
    size,
    rank(subset) {
      checkSubset(subset, size);
      return observe(subset).entropy - given.entropy;
    },
    chain(): Chain {
      let last = identity(size);
      return {
        corner(order) {
          checkOrder(order, size);
          last = Array.from(order);
          const corner = new Float64Array(size);
          let before = given;
          for (const source of last) {
            const now = refine(before, sources[source], mass);
            corner[source] = now.entropy - before.entropy;
            before = now;
          }
          return corner;
        },
        minor(from, to) {
          const members = last.slice(from, to).map((source) => sources[source]);
          return entropyGiven(observe(last.slice(0, from)), members, mass);
        },
      };
    },
  };
}

function refine(partition: Partition, groups: Groups, mass: Float64Array): Partition {
  const cell = new Int32Array(mass.length);
  const successor = new Int32Array(mass.length).fill(-1);
  const cellMass: number[] = [];
  for (const group of groups) {
    const firstOfGroup = cellMass.length;
    for (const outcome of group) {
      const old = partition.cell[outcome];
      if (successor[old] < firstOfGroup) successor[old] = cellMass.push(0) - 1;
      cell[outcome] = successor[old];
      cellMass[cell[outcome]] += mass[outcome];
    }
  }
  // Summing what each split adds avoids the cancellation in a difference of two entropies.
  const parentMass = new Float64Array(mass.length);
  for (const group of groups)
    for (const outcome of group) parentMass[partition.cell[outcome]] += mass[outcome];
  let added = 0;
  for (let outcome = 0; outcome < mass.length; outcome++) {
    added += mass[outcome] * Math.log2(parentMass[partition.cell[outcome]] / cellMass[cell[outcome]]);
  }
  return { cell, entropy: partition.entropy + (added > ROUNDING ? added : 0) };
}

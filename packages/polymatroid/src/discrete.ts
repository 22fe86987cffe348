import { type BaseBounds, type Chain, checkOrder, checkSubset, identity, type RankOracle } from "./rank.ts";

/** One symbol for each source, and the probability of seeing them together. */
export interface Outcome {
  /** One per source. Symbols with the same text, such as 1 and "1", are the same. */
  readonly symbols: readonly (string | number)[];
  readonly probability: number;
}

/** The outcomes of one source, grouped by the symbol that it sees. */
type Groups = readonly (readonly number[])[];

/** Outcomes share a cell if the sources observed so far cannot tell them apart. */
interface Partition {
  readonly cell: Int32Array;
  readonly cells: number;
  readonly entropy: number;
}

/** The joint entropy in bits of sources with a finite distribution. */
export function discreteEntropy(outcomes: readonly Outcome[]): RankOracle {
  const size = outcomes[0]?.symbols.length ?? 0;
  const total = outcomes.reduce((sum, { probability }) => sum + probability, 0);
  if (outcomes.some(({ symbols, probability }) => symbols.length !== size || !(probability >= 0))) {
    throw new RangeError("every outcome needs one symbol per source and a probability of at least 0");
  }
  // Probabilities written with seven digits pass, and are normalised below.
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
  return entropyGiven({ cell: new Int32Array(mass.length), cells: 1, entropy: 0 }, sources, mass);
}

function entropyGiven(given: Partition, sources: readonly Groups[], mass: Float64Array): RankOracle {
  const size = sources.length;
  const observe = (subset: readonly number[]): Partition =>
    subset.reduce((partition, source) => refine(partition, sources[source], mass), given);
  return {
    size,
    rank(subset) {
      checkSubset(subset, size);
      return observe(subset).entropy;
    },
    bounds: () => boundsGiven(given, sources, mass),
    chain(): Chain {
      let last = identity(size);
      return {
        corner(order) {
          checkOrder(order, size);
          last = Array.from(order);
          const corner = new Float64Array(size);
          let before = given;
          for (const source of last) {
            before = refine({ ...before, entropy: 0 }, sources[source], mass);
            corner[source] = before.entropy;
          }
          return corner;
        },
        minor(from, to) {
          const members = last.slice(from, to).map((source) => sources[source]);
          return entropyGiven({ ...observe(last.slice(0, from)), entropy: 0 }, members, mass);
        },
      };
    },
  };
}

/** Each half is observed once for all of the other half, so no source is observed more than log₂ n times. */
function boundsGiven(given: Partition, sources: readonly Groups[], mass: Float64Array): BaseBounds {
  const added = (known: Partition, groups: Groups): number =>
    refine({ ...known, entropy: 0 }, groups, mass).entropy;
  const leaveOneOut = (known: Partition, members: readonly Groups[]): number[] => {
    if (members.length <= 1) return members.map((groups) => added(known, groups));
    const halves = [members.slice(0, members.length >> 1), members.slice(members.length >> 1)];
    return halves.flatMap((half, side) =>
      leaveOneOut(
        halves[1 - side].reduce((partition, groups) => refine(partition, groups, mass), known),
        half,
      ),
    );
  };
  return {
    lower: Float64Array.from(leaveOneOut(given, sources)),
    upper: Float64Array.from(sources, (groups) => added(given, groups)),
  };
}

function refine(partition: Partition, groups: Groups, mass: Float64Array): Partition {
  if (partition.cells === mass.length) return partition;
  const cell = new Int32Array(mass.length);
  const successor = new Int32Array(mass.length).fill(-1);
  const cellMass: number[] = [];
  const parents: number[] = [];
  for (const group of groups) {
    const firstOfGroup = cellMass.length;
    for (const outcome of group) {
      const old = partition.cell[outcome];
      if (successor[old] < firstOfGroup) {
        successor[old] = cellMass.push(0) - 1;
        parents.push(old);
      }
      cell[outcome] = successor[old];
      cellMass[cell[outcome]] += mass[outcome];
    }
  }
  if (cellMass.length === partition.cells) return partition;
  // Summing what each split adds avoids the cancellation in a difference of two entropies. Where one part is over
  // three quarters of its cell, subtracting it would cancel too, so the other parts are summed instead.
  const parentMass = new Float64Array(partition.cells);
  const minorMass = new Float64Array(partition.cells);
  for (const [part, parent] of parents.entries()) parentMass[parent] += cellMass[part];
  const major = (part: number): boolean => cellMass[part] > 0.75 * parentMass[parents[part]];
  for (const [part, parent] of parents.entries()) if (!major(part)) minorMass[parent] += cellMass[part];
  let added = 0;
  for (const [part, parent] of parents.entries()) {
    const others = major(part) ? minorMass[parent] : parentMass[parent] - cellMass[part];
    added += cellMass[part] * Math.log1p(Math.min(others / cellMass[part], Number.MAX_VALUE));
  }
  return { cell, cells: cellMass.length, entropy: partition.entropy + added / Math.LN2 };
}

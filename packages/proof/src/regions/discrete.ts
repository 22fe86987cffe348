import { discreteEntropy, type Outcome, type RankOracle } from "@rateflow/polymatroid";
import { down, sum } from "../rounding.ts";
import type { Entropy } from "./region.ts";

/** Outcomes share a cell if the sources observed so far cannot tell them apart. */
interface Partition {
  readonly cellOf: Int32Array;
  readonly cells: number;
}

/** The entropy of sources with a finite distribution, by the chain rule. It asks nothing of the oracle. */
export function discrete(outcomes: readonly Outcome[]): Entropy {
  const possible = outcomes.filter(({ probability }) => probability > 0);
  const total = sum(possible.map(({ probability }) => probability));
  const mass = Float64Array.from(possible, ({ probability }) => probability / total);
  const bySource: number[][][] = [];
  const outcomesBySymbol = (source: number): number[][] => {
    const groups = new Map<string, number[]>();
    for (let outcome = 0; outcome < possible.length; outcome++) {
      const symbol = String(possible[outcome].symbols[source]);
      if (!groups.get(symbol)?.push(outcome)) groups.set(symbol, [outcome]);
    }
    return [...groups.values()];
  };
  const observe = (
    given: Partition,
    order: readonly number[],
  ): { rates: Float64Array; partition: Partition } => {
    const rates = new Float64Array(order.length);
    let partition = given;
    // Once each outcome has a cell of its own, no source adds anything.
    for (let at = 0; at < order.length && partition.cells < mass.length; at++) {
      bySource[order[at]] ??= outcomesBySymbol(order[at]);
      [partition, rates[at]] = split(partition, bySource[order[at]], mass);
    }
    return { rates, partition };
  };
  const nothing: Partition = { cellOf: new Int32Array(mass.length), cells: 1 };
  let oracle: RankOracle | undefined;
  return {
    get oracle() {
      oracle ??= discreteEntropy(outcomes);
      return oracle;
    },
    marginal: (source) => observe(nothing, [source]).rates[0],
    corner: (order) => ({
      rates: observe(nothing, order).rates,
      stage(from, to) {
        const [given, members] = [observe(nothing, order.slice(0, from)).partition, order.slice(from, to)];
        return (local) =>
          observe(
            given,
            local.map((j) => members[j]),
          ).rates;
      },
    }),
    // Every term is positive, and passes through fewer than 8 sums over the outcomes and a few other operations.
    cornerLowerBound: (order) =>
      observe(nothing, order).rates.map((bits) => down(bits, 8 * (outcomes.length + 4))),
  };
}

/** Splits each cell by one source's symbol. Also gives that source's entropy, Σ P(part) log₂(P(cell) ÷ P(part)). */
function split({ cellOf, cells }: Partition, bySymbol: number[][], mass: Float64Array): [Partition, number] {
  const partOf = new Int32Array(mass.length);
  const [partMass, partCell]: number[][] = [[], []];
  const newestPart = new Int32Array(cells).fill(-1);
  for (const outcomes of bySymbol) {
    const firstPart = partMass.length;
    for (const outcome of outcomes) {
      const cell = cellOf[outcome];
      if (newestPart[cell] < firstPart) {
        newestPart[cell] = partMass.push(0) - 1;
        partCell.push(cell);
      }
      partOf[outcome] = newestPart[cell];
      partMass[newestPart[cell]] += mass[outcome];
    }
  }
  // The rest of a part's cell is added up from both sides. A subtraction would cancel if the part is nearly all of it.
  const rest = new Float64Array(partMass.length);
  const [before, after] = [new Float64Array(cells), new Float64Array(cells)];
  for (let up = 0, back = rest.length - 1; back >= 0; up++, back--) {
    rest[up] += before[partCell[up]];
    before[partCell[up]] += partMass[up];
    rest[back] += after[partCell[back]];
    after[partCell[back]] += partMass[back];
  }
  let nats = 0;
  for (let part = 0; part < rest.length; part++)
    nats += partMass[part] * Math.log1p(Math.min(rest[part] / partMass[part], Number.MAX_VALUE));
  return [{ cellOf: partOf, cells: rest.length }, nats / Math.LN2];
}

import {
  CONTEXTS,
  contextOf,
  lowBitsOf,
  MAX_SYMBOL,
  type SeriesModel,
  SYMBOLS,
  scaleOf,
  signOf,
  symbolOf,
} from "@rateflow/compress/series";
import { eachPrediction, type GridSeries } from "./runs.ts";

const TOTAL = 32_768;

/** No flag or escape takes more than 10 bits, so that any one value fits in the smallest frame. */
const LEAST = 32;

/** The priors that are tried: Student-t distributions of these degrees of freedom, each worth so many samples. */
const FREEDOMS = [2.5, 4, 8, 30];
const STRENGTHS = [30, 300, 3000];

/** For each context, the symbols' probabilities under a Student-t whose mean size is the context's scale. */
function priorTables(freedom: number): Float64Array[] {
  const density = (x: number): number => (1 + (x * x) / freedom) ** (-(freedom + 1) / 2);
  const grid = Array.from({ length: 4000 }, (_, at) => (at + 0.5) / 20);
  const mass = 2 * grid.reduce((sum, x) => sum + density(x) / 20, 0);
  const meanSize = (2 * freedom) / (freedom - 1) / mass;
  return Array.from({ length: CONTEXTS }, (_, context) => {
    const unit = scaleOf(context) / 2 ** lowBitsOf(context) / meanSize;
    // A mirrored residual leans a quarter of a step to its positive side.
    const centre = context < 8 && context > 2 ? 0.25 : 0;
    const table = new Float64Array(SYMBOLS);
    for (let symbol = 0; symbol < SYMBOLS - 1; symbol++)
      for (let part = 0.5; part < 16; part++)
        table[symbol] +=
          density((symbol - MAX_SYMBOL - 0.5 + part / 16 - centre) / unit) / (16 * unit * mass);
    const inside = table.reduce((a, b) => a + b);
    table[SYMBOLS - 1] = Math.max(1e-3, 1 - inside);
    return table.map((chance) => Math.max(1 / TOTAL, chance / (inside + table[SYMBOLS - 1])));
  });
}

let computed: Float64Array[][] | undefined;

/** Worked out on first use, since that takes as long as loading the package. */
function priors(): Float64Array[][] {
  computed ??= FREEDOMS.map(priorTables);
  return computed;
}

/** How often a flag was set and clear, in each of its contexts. */
class FlagCounts {
  readonly #counts: [clear: number, set: number][];

  constructor(contexts: number) {
    this.#counts = Array.from({ length: contexts }, () => [0, 0]);
  }

  add(context: number, value: boolean): boolean {
    this.#counts[context][Number(value)]++;
    return value;
  }

  /** The Krichevsky-Trofimov estimates. */
  chances(least = LEAST): number[] {
    return this.#counts.map(([clear, set]) =>
      Math.max(least, Math.min(TOTAL - LEAST, Math.round((TOTAL * (set + 0.5)) / (clear + set + 1)))),
    );
  }

  /** With each outcome left out of its own estimate. */
  bits(): number {
    const cost = (count: number, all: number): number =>
      count > 0 ? count * Math.log2(all / (count - 0.5)) : 0;
    return this.#counts.reduce(
      (sum, [clear, set]) => sum + cost(clear, clear + set) + cost(set, clear + set),
      0,
    );
  }
}

function heldOutBits(
  counts: readonly Float64Array[],
  prior: readonly Float64Array[],
  strength: number,
): number {
  let bits = 0;
  counts.forEach((table, context) => {
    const all = table.reduce((a, b) => a + b);
    table.forEach((count, symbol) => {
      if (count > 0)
        bits -= count * Math.log2((count - 1 + strength * prior[context][symbol]) / (all - 1 + strength));
    });
  });
  return bits;
}

function frequenciesOf(counts: Float64Array, prior: Float64Array, strength: number): number[] {
  const weights = counts.map((count, symbol) => count + strength * prior[symbol]);
  const unit = TOTAL / weights.reduce((a, b) => a + b);
  const table = Array.from(weights, (weight, symbol) =>
    Math.max(symbol === SYMBOLS - 1 ? LEAST : 1, Math.round(unit * weight)),
  );
  table[table.indexOf(Math.max(...table))] += TOTAL - table.reduce((a, b) => a + b);
  return table;
}

/** Trains a model's probabilities. `bits` is what the series takes with each symbol left out of the counts, as new values would. */
export function fitFrequencies(
  model: SeriesModel,
  series: GridSeries,
  runLength: number,
): { model: SeriesModel; bits: number } {
  const { rest, repeats } = model;
  const counts = Array.from({ length: CONTEXTS }, () => new Float64Array(SYMBOLS));
  const [gaps, rests, repeated] = [new FlagCounts(2), new FlagCounts(12), new FlagCounts(3)];
  let rawBits = 0;
  eachPrediction(model, series, runLength, (predictor, value) => {
    const { last, mean, scaleClass, started } = predictor;
    if (rest && rests.add(predictor.restContext, value === rest.value)) return;
    if (repeats && started && last !== rest?.value && repeated.add(predictor.repeatContext, value === last))
      return;
    const lowBits = lowBitsOf(scaleClass);
    const symbol = symbolOf(signOf(predictor) * (value - mean), lowBits);
    counts[contextOf(scaleClass)][symbol]++;
    rawBits += symbol === SYMBOLS - 1 ? 6 + Math.floor(Math.log2(Math.abs(value - mean))) : lowBits;
  });
  series.values.forEach((value, at, all) => {
    gaps.add(Number(at > 0 && Number.isNaN(all[at - 1])), Number.isNaN(value));
  });
  const best = priors()
    .flatMap((prior) =>
      STRENGTHS.map((strength) => ({ prior, strength, bits: heldOutBits(counts, prior, strength) })),
    )
    .reduce((a, b) => (b.bits < a.bits ? b : a));
  const [afterValue, afterGap] = gaps.chances(4);
  return {
    model: {
      ...model,
      // A frame must have room for a value, however rare values were.
      gaps: [Math.min(afterValue, TOTAL / 2), afterGap],
      ...(rest && { rest: { value: rest.value, chances: rests.chances() } }),
      ...(repeats && { repeats: repeated.chances() }),
      frequencies: counts.map((table, context) => frequenciesOf(table, best.prior[context], best.strength)),
    },
    bits: best.bits + rawBits + gaps.bits() + rests.bits() + repeated.bits(),
  };
}

import {
  type Codebook,
  InputError,
  misspeltOptions,
  type Plan,
  type Problem,
  type Readings,
} from "@rateflow/model";
import { Routing } from "@rateflow/netcode";
import { listed, seal } from "../book/book.ts";
import { fitClock, type Note } from "../book/clock.ts";
import { quantizerOf } from "../book/quantizer.ts";
import { countPresent, type Series, seriesOf } from "../book/series.ts";
import { sum } from "../sum.ts";
import { fitGuides } from "./guides.ts";
import { cycleOf, leadingTerminal, quantizerRatesOf } from "./orders.ts";
import { fitPredictor } from "./predictor.ts";
import { tidy } from "./regression.ts";
import { ceoScales, rawSeries, type Scales, steppedScales, symbolScales, symbolStep } from "./scales.ts";

export interface CodebookOptions {
  /** The samples that are coded together, from 16 to 65,536. Longer blocks waste less, and wait longer. Default 1,024. */
  readonly blockLength?: number;
  /** The width that the readings were averaged over, which later logs must be read with too. */
  readonly bin?: number | string;
  /** For a discrete model whose symbols count steps of a reading. Default: the step that `import` noted. */
  readonly step?: number;
}

/** The covariance of more would not fit a file. */
const MOST_SOURCES = 2000;

/** The fit takes the latest samples: so many readings in all, and between these many samples. */
const FITTED = { readings: 1_000_000, least: 4096, most: 65_536 };

/** Fits all that sensors and terminals must agree on to past readings, after verifying the plan. */
export function makeCodebook(
  problem: Problem,
  plan: Plan,
  past: Readings,
  options: CodebookOptions = {},
): { readonly codebook: Codebook; readonly notes: readonly string[] } {
  const routing = new Routing(problem, plan);
  const planned = routing.arrays;
  const { blockLength = 1024, bin, step } = options;
  if (!Number.isInteger(blockLength) || blockLength < 16 || blockLength > 65_536)
    throw new InputError("blockLength", `expected a whole number from 16 to 65536, found ${blockLength}`);
  if (step !== undefined && !(step > 0 && step < Infinity && problem.model.kind === "discrete"))
    throw new InputError(
      "step",
      "expected a positive number, and a discrete model; other models have their own",
    );
  const ids = problem.sources;
  if (ids.length > MOST_SOURCES)
    throw new InputError("sources", `a codebook takes at most ${MOST_SOURCES}, not ${ids.length}`);
  const notes = new Set(misspeltOptions(options, ["blockLength", "bin", "step"]));
  const note: Note = (sentence) => notes.add(sentence);

  const clock = fitClock(past, bin);
  const { scales, signal } = scalesOf(problem, plan, past, clock, step, note);
  const converters = ids.map((id, source) => ({ id, convert: quantizerOf(scales[source], source) }));
  const terminal = leadingTerminal(routing);
  const orders = cycleOf(problem, plan, planned, terminal);
  const fits = new Set(orders.flatMap((order) => order.map((source, place) => source * ids.length + place)))
    .size;
  const series = latest(seriesOf(clock, past, converters, note), FITTED.readings / fits);
  noteCoverage(ids, series, past.name ?? "readings", note);
  const sources = ids.map((id, source) => {
    const { predictor, spread } = fitPredictor(series.values[source]);
    // Tables are of symbols, and dither would not survive a filter.
    const plain = { centre: scales[source].symbols ? 0 : predictor.centre, weights: [] };
    const binned = scales[source].symbols || scales[source].view ? plain : predictor;
    const rate = tidy(planned.rates[terminal][source], 7);
    return { id, rate, ...scales[source], spread, predictor: binned, ownPredictor: predictor };
  });
  const [lead, apart] = [planned.rates[terminal], 1e-3 * sum(planned.rates[terminal])];
  if (
    planned.rates.some((rates) => sum(rates.map((rate, source) => Math.abs(rate - lead[source]))) > apart)
  ) {
    note(
      `Warning: the plan gives each terminal other rates, but a source has one stream. All decode as ${listed([problem.terminals[terminal]])} does, which costs more than planned; import with --common-rates to plan for that.`,
    );
  }
  const draft = {
    format: "rateflow-codebook/1" as const,
    blockLength,
    terminals: problem.terminals,
    ...(clock && { clock }),
    ...(signal && { signal }),
    sources,
  };
  return { codebook: seal(fitGuides(draft, series, orders)), notes: [...notes] };
}

function scalesOf(
  problem: Problem,
  plan: Plan,
  past: Readings,
  clock: Codebook["clock"],
  step: number | undefined,
  note: Note,
): Scales {
  const { model, sources } = problem;
  if (model.kind === "discrete") return symbolScales(sources, model, past, step ?? symbolStep(problem));
  const raw = rawSeries(sources, clock, past, note);
  return model.kind === "ceo"
    ? ceoScales(sources, model, quantizerRatesOf(problem, plan), raw, note)
    : steppedScales(raw, model.step);
}

/** Samples in which nobody has a reading do not count. */
function latest({ first, length, values }: Series, wanted: number): Series {
  let from = length;
  for (let left = Math.min(FITTED.most, Math.max(FITTED.least, wanted)); left > 0 && from > 0; from--)
    if (values.some((column) => !Number.isNaN(column[from - 1]))) left--;
  return {
    first: first + from,
    length: length - from,
    values: values.map((column) => column.subarray(from)),
  };
}

function noteCoverage(ids: readonly string[], { values }: Series, name: string, note: Note): void {
  const counts = values.map(countPresent);
  if (sum(counts) === 0) throw new InputError(name, `it has no readings of the sources, ${listed(ids)}`);
  const few = ids.filter((_, source) => counts[source] < 100);
  if (few.length > 0)
    note(`Warning: ${name} has under 100 recent readings of ${listed(few)}, too few to save much.`);
}

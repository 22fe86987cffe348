import { type Codebook, InputError, type Plan, type Problem, type Readings } from "@rateflow/model";
import {
  collectNotes,
  listed,
  misspeltOptionNotes,
  type NoteListener,
  option,
  phrase,
  warning,
} from "@rateflow/model/notes";
import { Routing } from "@rateflow/netcode";
import { fitClock } from "../codebook/clock.ts";
import { withKey } from "../codebook/codebook.ts";
import { quantizerOf } from "../codebook/quantizer.ts";
import { seriesOf } from "../codebook/series.ts";
import { sum } from "../sum.ts";
import { fitConditionalModels } from "./conditional-models.ts";
import { toDigits } from "./digits.ts";
import { cycleOf, quantizerRatesOf, referenceTerminal } from "./orders.ts";
import { FITTED, latest, noteCoverage } from "./past.ts";
import { fitPredictor } from "./predictor.ts";
import {
  ceoQuantizers,
  type Quantizers,
  rawSeries,
  symbolQuantizers,
  symbolStep,
  uniformQuantizers,
} from "./quantizers.ts";

/** The options of `makeCodebook`. */
export interface CodebookOptions {
  /**
   * The samples that are coded together, from 16 to 65,536. Longer blocks waste less, and wait longer. Default 1,024.
   */
  readonly blockLength?: number;
  /** The width that the readings were averaged over, which later logs must be read with too. */
  readonly bin?: number | string;
  /** For a discrete model whose symbols count steps of a reading. Default: the step that `import` noted. */
  readonly step?: number;
  /** Gets each of the `notes` as data. */
  readonly onNote?: NoteListener;
}

/** The covariance of this many has two million entries, about 30 MB of JSON. */
const MAX_SOURCES = 2000;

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
    throw new InputError(
      option("blockLength"),
      `expected a whole number from 16 to 65536, found ${blockLength}`,
    );
  if (step !== undefined && !(step > 0 && step < Infinity && problem.model.kind === "discrete"))
    throw new InputError(
      option("step"),
      "expected a positive number, and a discrete model; other models have their own",
    );
  const ids = problem.sources;
  if (ids.length > MAX_SOURCES)
    throw new InputError(
      "sources",
      `a codebook takes at most ${MAX_SOURCES}, not ${ids.length}`,
      "too-many-sources",
    );
  const { note, lines: notes } = collectNotes(options.onNote);
  misspeltOptionNotes(options, ["blockLength", "bin", "step", "onNote"]).forEach(note);

  const clock = fitClock(past, bin);
  const { quantizers, signal } = quantizersOf(problem, plan, past, clock, step, note);
  const converters = ids.map((id, source) => ({ id, convert: quantizerOf(quantizers[source], source) }));
  const terminal = referenceTerminal(routing);
  const orders = cycleOf(problem, plan, planned, terminal);
  const fits = new Set(orders.flatMap((order) => order.map((source, place) => source * ids.length + place)))
    .size;
  const series = latest(seriesOf(clock, past, converters, note), FITTED.readings / fits);
  noteCoverage(ids, series, past.name ?? "readings", note);
  const sources = ids.map((id, source) => {
    const { predictor, spread } = fitPredictor(series.values[source]);
    // Context models are of the symbols themselves, and a predictor would mix the dither of several samples.
    const plain = { centre: quantizers[source].symbols ? 0 : predictor.centre, weights: [] };
    const binned = quantizers[source].symbols || quantizers[source].view ? plain : predictor;
    const rate = toDigits(planned.rates[terminal][source], 7);
    return { id, rate, ...quantizers[source], spread, predictor: binned, ownPredictor: predictor };
  });
  const [reference, tolerance] = [planned.rates[terminal], 1e-3 * sum(planned.rates[terminal])];
  if (
    planned.rates.some(
      (rates) => sum(rates.map((rate, source) => Math.abs(rate - reference[source]))) > tolerance,
    )
  ) {
    note(
      warning(
        "terminal-rates-differ",
        phrase`the plan gives each terminal other rates, but a source has one stream. All decode as ${listed([problem.terminals[terminal]])} does, which costs more than planned; import with ${option("commonRates")} to plan for that.`,
      ),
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
  return { codebook: withKey(fitConditionalModels(draft, series, orders)), notes };
}

function quantizersOf(
  problem: Problem,
  plan: Plan,
  past: Readings,
  clock: Codebook["clock"],
  step: number | undefined,
  note: NoteListener,
): Quantizers {
  const { model, sources } = problem;
  if (model.kind === "discrete") return symbolQuantizers(sources, model, past, step ?? symbolStep(problem));
  const raw = rawSeries(sources, clock, past, note);
  return model.kind === "ceo"
    ? ceoQuantizers(sources, model, quantizerRatesOf(problem, plan), raw, note)
    : uniformQuantizers(raw, model.step);
}

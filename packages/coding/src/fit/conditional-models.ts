import { forwardSelection, secondMoments } from "@rateflow/fit";
import type { Codebook, CodedSource, Guide as ConditionalModel } from "@rateflow/model";
import { estimateBits } from "../codebook/code-length.ts";
import { MIN_VARIANCE } from "../codebook/conditional-student.ts";
import { fromTriangle } from "../codebook/covariance.ts";
import { type DecodedSeries, decodedSeriesOf } from "../codebook/decoded-series.ts";
import { countPresent, type Series, windowOf } from "../codebook/series.ts";
import { SideInformation } from "../codebook/side-information.ts";
import { countOutcomes, fitContexts } from "./contexts.ts";
import { toDigits } from "./digits.ts";
import { fitStudentModel, MAX_NEIGHBOURS } from "./student-model.ts";
import { trialSaving } from "./trial.ts";

type Draft = Omit<Codebook, "key" | "guides" | "cycle">;

/** Bits per reading that binning must save. Less is lost again in the requests for top-ups. */
const MIN_SAVING = 0.02;

/** Bits per reading that dropping the predictors must save. It asks more, since levels drift where changes do not. */
const MIN_SAVING_UNPREDICTED = 0.1;

/** The readings from which a model's saving is estimated: enough for a standard error near `MIN_SAVING`. */
const ESTIMATED_READINGS = 8192;

/** The readings that trial decoding may take for all models together: a few seconds' worth. */
const TRIAL_READINGS = 400_000;

/** Fits the joint distribution, and a conditional model for each source in each order. */
export function fitConditionalModels(
  start: Draft,
  past: Series,
  orders: readonly number[][],
): Omit<Codebook, "key"> {
  const { draft, blocks } = start.sources[0].symbols
    ? { draft: { ...start, outcomes: countOutcomes(past) }, blocks: decodedBlocksOf(start, past) }
    : fitCovariance(start, past, orders[0]);
  const wanted: { source: number; before: number[] }[] = [];
  const numbers = new Map<string, number>();
  const cycle = orders.map((order) => {
    const decoded = new Uint8Array(order.length);
    return order.map((source, place) => {
      const name = `${source} ${decoded.join("")}`;
      decoded[source] = 1;
      const before = order.slice(0, place).filter((other) => !draft.sources[other].silent);
      const number = numbers.get(name) ?? wanted.push({ source, before }) - 1;
      numbers.set(name, number);
      return number;
    });
  });
  const whole = joined(blocks);
  const guides = wanted.map(({ source, before }) =>
    fitConditionalModel(
      draft,
      { blocks, whole, trialReadings: TRIAL_READINGS / wanted.length },
      source,
      before,
    ),
  );
  return { ...draft, guides, cycle };
}

interface Block {
  readonly first: number;
  readonly decoded: readonly DecodedSeries[];
}

/** The past as a terminal would have seen it, less the blocks in which nobody has a reading. */
function decodedBlocksOf({ sources, blockLength }: Draft, past: Series): Block[] {
  const blocks: Block[] = [];
  for (
    let block = Math.floor(past.first / blockLength);
    block * blockLength < past.first + past.length;
    block++
  ) {
    const first = block * blockLength;
    const windows = sources.map((_, source) => windowOf(past, source, first, blockLength));
    if (windows.some((window) => countPresent(window) > 0))
      blocks.push({
        first,
        decoded: windows.map((window, source) => decodedSeriesOf(sources[source], source, first, window)),
      });
  }
  return blocks;
}

function joined(blocks: readonly Block[]): DecodedSeries[] {
  return blocks[0].decoded.map(({ values: { length } }, source) => {
    const [values, residuals, levels] = (["values", "residuals", "levels"] as const).map((field) => {
      const column = new Float64Array(length * blocks.length);
      for (const [at, { decoded }] of blocks.entries()) column.set(decoded[source][field], at * length);
      return column;
    });
    return { values, residuals, levels };
  });
}

/** Predictors that differ can hide what sensors share, so binning does without them where that takes fewer bits. */
function fitCovariance(
  start: Draft,
  past: Series,
  order: readonly number[],
): { draft: Draft; blocks: Block[] } {
  const fit = (sources: readonly CodedSource[]): { draft: Draft; blocks: Block[]; bits: number } => {
    const blocks = decodedBlocksOf({ ...start, sources }, past);
    const columns = joined(blocks).map(({ residuals }) => residuals);
    // The decoder takes residuals to have mean 0. The ridge keeps identical sensors from making the matrix singular.
    const covariance = secondMoments(columns, MIN_VARIANCE / 4).map((row, i) =>
      Array.from(row.subarray(0, i + 1), (entry) => toDigits(entry, 11)),
    );
    const bits = order.map((source, place) => {
      const { unexplained } = forwardSelection(
        fromTriangle(covariance),
        source,
        order.slice(0, place),
        countPresent(columns[source]),
        MAX_NEIGHBOURS,
      );
      return 0.5 * Math.log2(unexplained + MIN_VARIANCE);
    });
    // The first source has its standalone code, and its own predictor, either way.
    return {
      draft: { ...start, sources, covariance },
      blocks,
      bits: bits.slice(1).reduce((a, b) => a + b, 0),
    };
  };
  const predicted = fit(start.sources);
  if (start.sources.every(({ predictor }) => predictor.weights.length === 0)) return predicted;
  const plain = fit(
    start.sources.map((coded) => ({ ...coded, predictor: { ...coded.predictor, weights: [] } })),
  );
  return plain.bits < predicted.bits - MIN_SAVING_UNPREDICTED * (order.length - 1) ? plain : predicted;
}

function fitConditionalModel(
  draft: Draft,
  {
    blocks,
    whole,
    trialReadings,
  }: { blocks: readonly Block[]; whole: readonly DecodedSeries[]; trialReadings: number },
  source: number,
  before: readonly number[],
): ConditionalModel {
  const coded = draft.sources[source];
  const samples = countPresent(whole[source].values);
  if (samples === 0 || coded.silent) return { source, bits: 0, saving: 0, neighbours: [] };
  const { optimism, ...shape } = draft.outcomes
    ? fitContexts(draft.outcomes, source, coded.symbols?.length ?? 0, before)
    : withOptimism(fitStudentModel(fromTriangle(draft.covariance ?? []), whole, source, before), samples);
  const model: ConditionalModel = { source, bits: 0, saving: 0, ...shape };
  // Without side information a fixed model gains nothing over the standalone code, which adapts.
  const helped = model.neighbours.length > 0 || coded.view !== undefined;
  const sideInformation = new SideInformation({ ...draft, guides: [], cycle: [] });
  const parameters = { ...coded, tails: model.bell?.tails, planeEntropies: model.planeEntropies };
  let [standalone, saved, count, trialCount, lost] = [0, 0, 0, 0, 0];
  for (let at = blocks.length - 1; at >= 0; at -= Math.ceil(samples / ESTIMATED_READINGS)) {
    const { first, decoded } = blocks[at];
    const { values } = decoded[source];
    const guess = sideInformation.of(model, decoded, { first, count: values.length });
    const estimate = estimateBits(coded, values, guess, parameters.tails);
    standalone += estimate.standalone;
    saved += estimate.standalone - estimate.binned;
    count += estimate.count;
    if (!helped || estimate.count === 0 || trialCount + estimate.count > trialReadings) continue;
    lost += estimate.standalone - estimate.binned - trialSaving(values, estimate.count, parameters, guess);
    trialCount += estimate.count;
  }
  const saving = saved / Math.max(1, count) - optimism - lost / Math.max(1, trialCount);
  const bits = standalone / Math.max(1, count);
  return helped && saving > MIN_SAVING
    ? { ...model, bits: toDigits(bits - saving, 4), saving: toDigits(saving, 4) }
    : { source, bits: toDigits(bits, 4), saving: 0, neighbours: [] };
}

/** Akaike's estimate of the bits per reading by which the training error understates that on new data. */
function withOptimism<Shape extends Pick<ConditionalModel, "neighbours" | "bell">>(
  shape: Shape,
  samples: number,
): Shape & { optimism: number } {
  const { neighbours, bell } = shape;
  const parameters = neighbours.length + (bell ? bell.terms.length + bell.widths.length : 0);
  return { ...shape, optimism: parameters / samples / Math.LN2 };
}

import type { Guess } from "@rateflow/compress";
import type { Codebook, Guide as ConditionalModel } from "@rateflow/model";
import { conditionOnNeighbours, type DecodedSources, refineConditional } from "./conditional-student.ts";
import { ContextModel } from "./context-model.ts";
import { fromTriangle } from "./covariance.ts";
import { ditherOf } from "./quantizer.ts";

/** Some samples of one block. */
export interface SampleRange {
  readonly first: number;
  readonly count: number;
}

/**
 * Gives a terminal the distribution of a source's residuals, given the sources that it has decoded. It caches context
 * models from block to block.
 */
export class SideInformation {
  readonly #book: Omit<Codebook, "key">;
  readonly #contextModels = new Map<ConditionalModel, ContextModel>();

  constructor(book: Omit<Codebook, "key">) {
    this.#book = book;
  }

  /** `decoded` covers the whole block in which the range lies. */
  of(model: ConditionalModel, decoded: DecodedSources, { first, count }: SampleRange): Guess {
    const { sources, covariance = [], outcomes, blockLength } = this.#book;
    const coded = sources[model.source];
    const from = first - blockLength * Math.floor(first / blockLength);
    if (outcomes) {
      const residuals = [...(coded.symbols ?? []).keys()];
      const table =
        this.#contextModels.get(model) ??
        new ContextModel(outcomes, model.source, residuals.length, model.neighbours);
      this.#contextModels.set(model, table);
      const at = (place: number): Float64Array => table.given((other) => decoded[other]?.values[place] ?? -1);
      return { residuals, probabilities: Array.from({ length: count }, (_, place) => at(from + place)) };
    }
    const conditional = conditionOnNeighbours(fromTriangle(covariance), model, decoded, blockLength);
    const refined = refineConditional(model.bell ?? { terms: [], widths: [] }, conditional, decoded);
    const [mean, deviation] = [refined.mean, refined.deviation].map((column) =>
      column.slice(from, from + count),
    );
    if (coded.view) for (let at = 0; at < count; at++) mean[at] += ditherOf(coded, model.source, first + at);
    // The first value has no past to be predicted from, so its residual is as wide as the readings.
    if (coded.predictor.weights.length > 0)
      [mean[0], deviation[0]] = [0, Math.max(deviation[0], coded.spread)];
    return { mean, deviation, tails: model.bell?.ownTails };
  }
}

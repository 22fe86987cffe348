import type { CeoModel, Codebook, Replay } from "@rateflow/model";
import { restore } from "../codebook/quantizer.ts";
import type { Series } from "../codebook/series.ts";
import { estimateSignal } from "../codebook/signal-estimate.ts";

/**
 * The space-filling loss: the bits that a uniform quantizer spends beyond an ideal one for the same error: ½ log₂(2πe
 * ÷ 12).
 */
const SCALAR_GAP = 0.5 * Math.log2((Math.PI * Math.E) / 6);

/**
 * No log has the signal itself. The best estimate from all unrounded readings has an error that the model gives, and
 * that is uncorrelated with them, so the terminal's error is that plus its measured distance from this estimate.
 */
export function distortionOf(
  book: Codebook,
  model: CeoModel,
  planned: number,
  raw: Series,
  sent: Series,
): Replay["distortion"] {
  let [total, samples] = [0, 0];
  for (let at = 0; at < raw.length; at++) {
    if (raw.values.every((column) => Number.isNaN(column[at]))) continue;
    const best = estimateSignal(
      book,
      (source) => raw.values[source][at],
      (source) => model.noise[source],
    );
    const reached = estimateSignal(book, (source) => {
      const [coded, value] = [book.sources[source], sent.values[source][at]];
      return coded.silent || Number.isNaN(value)
        ? Number.NaN
        : Number(restore(coded, source, value, raw.first + at));
    });
    total += best.error + (reached.value - best.value) ** 2;
    samples++;
  }
  const scalarBits = SCALAR_GAP * book.sources.filter(({ silent }) => !silent).length;
  return { planned, measured: total / samples, scalarBits };
}

import type { CodedSource } from "@rateflow/model";
import { option, phrase } from "@rateflow/model/notes";
import { mix } from "./hash.ts";
import type { Convert } from "./series.ts";

type Quantizer = Pick<CodedSource, "step" | "zero" | "symbols" | "view">;

/**
 * Subtractive dither, in steps: a CEO sensor adds it before rounding, and the terminal takes it away. It makes the
 * quantization error independent of the reading, as the estimate assumes.
 */
export function ditherOf({ view }: Quantizer, source: number, sample: number): number {
  return view ? ((mix(0, source + 1, sample) >>> 16) - 32_767.5) / 65_536 : 0;
}

/** From a reading to the whole number that is sent. */
export function quantizerOf(quantizer: Quantizer, source: number): Convert {
  const { step, zero, symbols } = quantizer;
  const places = new Map(symbols?.map((symbol, place) => [symbol, place]));
  return (reading, sample) => {
    const value =
      step && typeof reading === "number"
        ? Math.round(reading / step + ditherOf(quantizer, source, sample))
        : reading;
    const place = places.get(value);
    if (place !== undefined) return place;
    if (typeof value !== "number" || (!step && !Number.isInteger(value)))
      return {
        fault: `${JSON.stringify(reading)} is ${step ? "no number" : "none of the codebook's symbols"}`,
      };
    // A whole number that the past never had follows the symbols, as 0, −1, 1, −2 …
    const sent = symbols ? symbols.length + (value < 0 ? -2 * value - 1 : 2 * value) : value - zero;
    // Past 2^43 steps a number has too few digits to come back within half of one.
    if (sent === (sent | 0) && Math.abs(value) < 2 ** 43) return sent | 0;
    return {
      fault: phrase`${reading} is too large for a step of ${step ?? 1}; reading the log with ${option("range")} or ${option("missing")} makes it a gap`,
    };
  };
}

/** The reading that a whole number stands for. */
export function restore(quantizer: Quantizer, source: number, sent: number, sample: number): number | string {
  const { step, zero, symbols } = quantizer;
  const beyond = sent - (symbols?.length ?? 0);
  const value = symbols ? (symbols[sent] ?? (beyond % 2 ? -(beyond + 1) / 2 : beyond / 2)) : sent + zero;
  if (!step || typeof value === "string") return value;
  return Number(((value - ditherOf(quantizer, source, sample)) * step).toPrecision(15));
}

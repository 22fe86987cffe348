import { crossProducts, winsorizedMoments } from "@rateflow/fit";
import {
  type CeoModel,
  type Codebook,
  type CodedSource,
  type DiscreteModel,
  InputError,
  type Problem,
  type Readings,
} from "@rateflow/model";
import { type NoteListener, option, phrase, warning } from "@rateflow/model/notes";
import { type Convert, type Series, seriesOf } from "../codebook/series.ts";
import { toDigits } from "./digits.ts";

/** How each source turns readings into whole numbers. */
export interface Quantizers extends Pick<Codebook, "signal"> {
  readonly quantizers: readonly Pick<CodedSource, "step" | "zero" | "symbols" | "view" | "silent">[];
}

/** A quantizer of fewer bits than this would cost more in headers than it tells. */
const MIN_QUANTIZER_RATE = 1e-4;

/** A table of more symbols than this is too slow: decoding scans it for every bit of every reading. */
const MAX_SYMBOLS = 4096;

/** The step that `import` counted a discrete model's symbols in, which the format has no field for. */
export function symbolStep({ model, description = "" }: Problem): number | undefined {
  const [, step] = /^Symbols count steps of (\S+)\.$/m.exec(description) ?? [];
  return model.kind === "discrete" && Number(step) > 0 ? Number(step) : undefined;
}

export function rawSeries(
  ids: readonly string[],
  clock: Codebook["clock"],
  past: Readings,
  note: NoteListener,
): Series {
  const convert: Convert = (reading) =>
    typeof reading === "number" && Number.isFinite(reading)
      ? reading
      : { fault: `${JSON.stringify(reading)} is no number` };
  return seriesOf(
    clock,
    past,
    ids.map((id) => ({ id, convert })),
    note,
  );
}

export function uniformQuantizers({ values }: Series, step: number): Quantizers {
  const zeroOf = (column: Float64Array): number => Math.round(winsorizedMoments(column).mean / step) + 0;
  return { quantizers: values.map((column) => ({ step, zero: zeroOf(column) })) };
}

/** Numbers keep their order, so that near ones are sent as near ones. */
export function symbolQuantizers(
  ids: readonly string[],
  { outcomes }: DiscreteModel,
  past: Readings,
  step: number | undefined,
): Quantizers {
  const quantizers = ids.map((id, source) => {
    const known = new Set(outcomes.map(({ symbols }) => symbols[source]));
    const { values = [], symbols } = past.columns.find((column) => column.source === id) ?? {};
    const observed = Array.from(values)
      .filter((value) => !Number.isNaN(value))
      .map((value) => (symbols ? symbols[value] : value))
      .map((reading) => (step && typeof reading === "number" ? Math.round(reading / step) + 0 : reading));
    const unknown = observed.filter((symbol) => !known.has(symbol) && !known.has(String(symbol)));
    const all = [...new Set([...known, ...observed])];
    if (unknown.length > observed.length / 2 || all.length > MAX_SYMBOLS) {
      const reason =
        all.length > MAX_SYMBOLS
          ? `more than ${MAX_SYMBOLS} symbols`
          : `readings such as ${JSON.stringify(unknown[0])}, which the problem lacks`;
      throw new InputError(
        past.name ?? "readings",
        phrase`${JSON.stringify(id)} has ${reason}; if symbols count steps, give ${option("step")}`,
        "symbols-unknown",
      );
    }
    const numbers = all.filter((symbol) => typeof symbol === "number").sort((a, b) => a - b);
    const words = all.filter(
      (symbol) => typeof symbol === "string" && !numbers.includes(Number(symbol || "x")),
    );
    return { ...(step && { step }), zero: 0, symbols: [...numbers, ...words] };
  });
  return { quantizers };
}

/**
 * Uniform quantizers with the noise of the plan's ideal ones. A problem refers all noises to one gain, so each sensor's
 * own gain follows from its variance.
 */
export function ceoQuantizers(
  ids: readonly string[],
  { variance, noise }: CeoModel,
  quantizerRates: readonly number[],
  { values, length }: Series,
  note: NoteListener,
): Quantizers {
  const centres = values.map(winsorizedMoments);
  const moment = crossProducts(
    values.map((column, i) => column.map((value) => value - centres[i].mean || 0)),
  );
  const varying = [...ids.keys()].filter((i) => centres[i].deviation > 0);
  const clearest = varying.reduce((best, i) => (noise[i] < noise[best] ? i : best), varying[0] ?? 0);
  const signs = ids.map((_, i) => (moment(i, clearest) < 0 ? -1 : 1));
  const side = varying.reduce((sum, i) => sum + signs[i], 0) < 0 ? -1 : 1;
  const gains = centres.map(({ deviation }, i) => {
    const gain = deviation / Math.sqrt(variance + noise[i]) || 1;
    // A gain within sampling error of 1 is taken as 1.
    return side * signs[i] * (Math.abs(gain - 1) < 2 / Math.sqrt(length) ? 1 : toDigits(gain));
  });
  const typical = varying.reduce((sum, i) => sum + Math.abs(gains[i]), 0) / varying.length;
  if (Math.abs(Math.log(typical)) > Math.LN2)
    note(
      warning(
        "scale-differs",
        `the readings vary ${toDigits(typical, 2)} times as much as the problem says; distortions are in its scale.`,
      ),
    );
  const quantizers = ids.map((_, i) => {
    const silent = quantizerRates[i] < MIN_QUANTIZER_RATE;
    const added = silent ? 0 : noise[i] / Math.expm1(2 * Math.LN2 * Math.min(quantizerRates[i], 16));
    const step = toDigits(Math.abs(gains[i]) * Math.sqrt(12 * (added || variance + noise[i])));
    const view = { mean: toDigits(centres[i].mean, 12), gain: gains[i], noise: toDigits(noise[i] + added) };
    return { step, zero: Math.round(view.mean / step) + 0, view, ...(silent && { silent }) };
  });
  const mean = varying.reduce((sum, i) => sum + centres[i].mean / varying.length, 0);
  return { quantizers, signal: { mean: toDigits(mean, 12), variance } };
}

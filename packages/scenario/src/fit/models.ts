import type { CeoModel, GaussianFieldModel, NetworkNode, SourceModel } from "@rateflow/model";
import { InputError, info, type NoteListener, option, phrase } from "@rateflow/model/notes";
import { omitUndefined, roundDigits } from "@rateflow/model/values";
import { positionOf } from "@rateflow/topology";
import type { AnyImportOptions } from "../import-options.ts";
import { commonSignal, fieldDecay } from "./parametric.ts";

/** What the readings say of the sources. */
export interface Measured {
  readonly variances: readonly number[];
  readonly correlation: readonly Float64Array[];
}

/** A Gaussian or CEO model. What the options leave open is fitted, or without readings assumed. */
export function continuousModel(
  sources: readonly NetworkNode[],
  measured: Measured | undefined,
  options: AnyImportOptions,
  note: NoteListener,
): SourceModel {
  const { model = measured ? "gaussian" : "gaussian-field", quantizer = "dithered" } = options;
  if (model === "gaussian-field") return fieldModel(sources, measured, options, note);
  if (model === "ceo") return ceoModel(sources, measured, options, note);
  if (!measured) throw new InputError(option("model"), phrase`a ${model} model needs ${option("readings")}`);
  const deviations = measured.variances.map(Math.sqrt);
  const covariance = measured.correlation.map((row, i) =>
    Array.from(row, (value, j) => roundDigits(value * (deviations[i] * deviations[j]))),
  );
  return {
    kind: "gaussian",
    covariance,
    step: options.step ?? defaultStep(measured.variances, note),
    quantizer,
  };
}

export function defaultStep(variances: readonly number[], note: NoteListener): number {
  const step = roundDigits(
    Math.sqrt(variances.toSorted((a, b) => a - b)[Math.floor(variances.length / 2)]) / 10,
    1,
  );
  note(
    info(
      "step-assumed",
      phrase`Assumed a quantizer step of ${step}, about a tenth of a standard deviation; ${option("step")} sets the accuracy that you need.`,
    ),
  );
  return step;
}

function fieldModel(
  sources: readonly NetworkNode[],
  measured: Measured | undefined,
  options: AnyImportOptions,
  note: NoteListener,
): GaussianFieldModel {
  const positions = sources.map((node) => positionOf(node, "the field model"));
  const { exponent = 1, quantizer = "dithered" } = options;
  let { variance, decay } = options;
  if (measured) {
    variance ??= roundDigits(measured.variances.reduce((a, b) => a + b) / sources.length);
    decay ??= roundDigits(fieldDecay(measured.correlation, positions, exponent, note), 5);
  } else {
    const span = (axis: "x" | "y"): number =>
      Math.max(...positions.map((at) => at[axis])) - Math.min(...positions.map((at) => at[axis]));
    variance ??= 1;
    decay ??= roundDigits((Math.max(span("x"), span("y")) || 1) ** -exponent, 2);
    note(
      info(
        "field-assumed",
        phrase`With no readings, the field model is an assumption: variance ${variance}, decay ${decay}. ${option("variance")} and ${option("decay")} set them.`,
      ),
    );
  }
  return omitUndefined({
    kind: "gaussian-field",
    variance,
    decay,
    exponent,
    step: options.step ?? defaultStep([variance], note),
    quantizer,
  });
}

function ceoModel(
  sources: readonly NetworkNode[],
  measured: Measured | undefined,
  options: AnyImportOptions,
  note: NoteListener,
): CeoModel {
  const fitted =
    measured &&
    commonSignal(
      measured.correlation,
      measured.variances,
      sources.map(({ id }) => id),
      note,
    );
  const variance = options.variance ?? (fitted ? roundDigits(fitted.variance, 9) : 1);
  const noise = options.noise
    ? sources.map(() => Number(options.noise))
    : fitted?.noise.map((value) => roundDigits(value, 9));
  if (!noise)
    throw new InputError(
      option("model"),
      phrase`a CEO model needs ${option("readings")} or ${option("noise")}`,
    );
  const least = 1 / noise.reduce((precision, value) => precision + 1 / value, 1 / variance);
  const distortion = options.distortion ?? roundDigits(Math.sqrt(least * variance), 3);
  if (!options.distortion)
    note(
      info(
        "distortion-assumed",
        phrase`Assumed a distortion of ${distortion}; ${option("distortion")} takes any between ${roundDigits(least, 3)} and ${roundDigits(variance, 3)}.`,
      ),
    );
  return { kind: "ceo", variance, noise, distortion };
}

import { fitDecay, fitFactor } from "@rateflow/fit";
import { InputError, info, listed, type NoteListener, option, phrase, warning } from "@rateflow/model/notes";

/** The decay of a field model, with a note on how well it fits. */
export function fieldDecay(
  correlation: readonly Float64Array[],
  positions: readonly { x: number; y: number }[],
  exponent: number,
  note: NoteListener,
): number {
  const fitted = fitDecay(correlation, positions, exponent);
  if (!fitted)
    throw new InputError(
      option("model"),
      phrase`fitting a field takes sensors in two places at least; or give ${option("decay")}`,
      "too-few-sensors",
    );
  note(
    info(
      "field-misfit",
      `The fitted field misses the measured correlations by ${fitted.error.toFixed(3)} (root mean square).`,
    ),
  );
  return fitted.decay;
}

/** The signal's variance and the sensors' noises in a CEO model, with notes on what the fit leaves out. */
export function commonSignal(
  correlation: readonly Float64Array[],
  variances: readonly number[],
  ids: readonly string[],
  note: NoteListener,
): { variance: number; noise: number[] } {
  if (ids.length < 2)
    throw new InputError(
      option("model"),
      "fitting a CEO model takes two sensors at least",
      "too-few-sensors",
    );
  const fitted = fitFactor(correlation, variances);
  if (!fitted)
    throw new InputError(
      option("model"),
      "the sensors show no common signal, so no CEO model fits",
      "no-common-signal",
    );
  const capped = fitted.capped.map((i) => ids[i]);
  if (capped.length > 0)
    note(
      warning(
        "noise-floor",
        `one factor would leave no noise for ${listed(capped)}; it was set to 0.1% of the variance.`,
      ),
    );
  note(
    info(
      "one-factor",
      "Fitted one common signal. What the sensors share beyond it counts as independent noise.",
    ),
  );
  return fitted;
}

import { MAX_VALUE } from "@rateflow/compress/series";
import {
  type CodedRates,
  type CovarianceEstimate,
  centredSteps,
  entropiesOf,
  estimateCovariance,
  marginalBits,
  measureCodedRates,
  type SampleSummary,
} from "@rateflow/fit";
import { info, type Note, type NoteListener, noteText, option, phrase, warning } from "@rateflow/model/notes";
import { estimateNote } from "./estimate-note.ts";
import type { Measured } from "./models.ts";
import type { Gridded } from "./recent.ts";

/** A Gaussian model that overstates the bits by this share draws a warning. Less changes few plans. */
const OVERSTATED = 0.1;

/** The readings on which prediction is tried when it is not asked for. */
const TRIAL_READINGS = 100_000;

/** What a binned frame of 256 samples spends on its checksum, margin and requests, in bits per sample. */
const BINNING_COST = 0.35;

export interface LosslessLog {
  readonly summary: SampleSummary;
  readonly sensors: readonly number[];
  readonly recent: Gridded;
  /** The number of latest samples in `recent`, if the log has more. */
  readonly cutTo?: number;
}

export interface LosslessFit {
  readonly measured: Measured;
  readonly description?: string;
  readonly predicted?: boolean;
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** A covariance with the residuals' correlations, in which each sensor's dithered entropy is its coder's bits. */
function asGaussian({ bits, sharing }: CodedRates, step: number): CovarianceEstimate {
  const variances = bits.map(
    (each) => step * step * Math.max(0, 4 ** each / (2 * Math.PI * Math.E) - 1 / 12),
  );
  return { ...sharing, variances };
}

/** The one sentence on whether joint coding pays, once the frames that it needs are counted. */
function verdictOn(estimate: CovarianceEstimate, step: number): Note {
  const { alone, jointly } = entropiesOf(estimate, step);
  const saving = Math.max(0, alone - jointly);
  const share = `${((100 * saving) / alone).toFixed(0)}%`;
  // All but the first sensor may bin. Savings differ among them, so some gain even where the mean falls a little short.
  const pays = saving - 0.75 * BINNING_COST * (estimate.variances.length - 1) > 0.02 * alone;
  return info(
    pays ? "joint-coding-pays" : "joint-coding-does-not-pay",
    pays
      ? `Joint coding is worth it on this log: it could save ${share} of the bits, of which checksums and requests take back a part.`
      : `Joint coding is not worth it on this log: checksums and requests would take back about all of the ${share} that it could save. The routing still stands.`,
  );
}

function predicted(
  log: LosslessLog,
  columns: readonly Float64Array[],
  step: number,
  plain: number,
  note: NoteListener,
): LosslessFit {
  const rates = measureCodedRates(columns, log.recent.first, log.recent.season);
  const measured = asGaussian(rates, step);
  const description = "Rates are those of each sensor's own trained coder, which predicts from its past.";
  const basis = log.cutTo
    ? ` They were measured on the latest ${log.cutTo.toLocaleString("en-US")} samples.`
    : "";
  note(
    info(
      "predicted",
      `${description}${basis} Without prediction they would be ${plain.toFixed(1)} bits per sample jointly.`,
    ),
  );
  if (rates.parts) {
    const figures = rates.parts.map((bits) => bits.toFixed(1)).join(", ");
    const varies = Math.max(...rates.parts) > 1.25 * Math.min(...rates.parts);
    const text = `from one quarter of the log to the next, the sensors alone take ${figures} bits per sample`;
    note(
      varies
        ? warning("rates-vary", `${text}; leave room for the most.`)
        : info("rates-vary", `F${text.slice(1)}.`),
    );
  }
  note(estimateNote(measured));
  if (columns.length > 1) note(verdictOn(measured, step));
  return { measured, description, predicted: true };
}

/** The warning that the Gaussian rates of the readings themselves are too high, and why, if they are. */
function overstatement(
  log: LosslessLog,
  columns: readonly Float64Array[],
  plain: CovarianceEstimate,
  step: number,
): [code: string, text: string] | undefined {
  const gaussian = entropiesOf(plain, step);
  const length = Math.min(columns[0].length, Math.max(512, Math.ceil(TRIAL_READINGS / columns.length)));
  const trial = columns.map((values) => values.subarray(values.length - length));
  const present = trial.map((values) => values.filter((value) => !Number.isNaN(value)).length);
  const rates = present.every((count) => count >= 3)
    ? measureCodedRates(trial, log.recent.first + columns[0].length - length, log.recent.season)
    : undefined;
  // Gaps make a sensor cheaper too, but prediction has no part in that.
  const perReading = rates && {
    ...rates,
    bits: rates.bits.map((bits, at) => (bits * spanOf(trial[at])) / present[at]),
  };
  const coded = perReading && entropiesOf(asGaussian(perReading, step), step);
  const marginal = sum(columns.map(marginalBits));
  const isLower = (bits: number, than: number): boolean => bits < (1 - OVERSTATED) * than;
  if (coded && isLower(coded.jointly, gaussian.jointly) && isLower(coded.alone, marginal))
    return [
      "prediction-would-save",
      `these rates ignore what each sensor's own past saves. Predicting from it, the sensors need about ${coded.alone.toFixed(1)} bits per sample alone and ${coded.jointly.toFixed(1)} jointly, not ${gaussian.jointly.toFixed(1)} jointly. So the savings over compressing alone are overstated`,
    ];
  if (gaussian.alone > (1 + OVERSTATED) * marginal && gaussian.alone - marginal > 0.3 * columns.length)
    return [
      "heavy-tails",
      `the readings are far from Gaussian, so these rates are too high: each sensor alone needs ${marginal.toFixed(1)} bits per sample in all, not ${gaussian.alone.toFixed(1)}`,
    ];
  return undefined;
}

function spanOf(values: Float64Array): number {
  return (
    values.findLastIndex((value) => !Number.isNaN(value)) -
    values.findIndex((value) => !Number.isNaN(value)) +
    1
  );
}

/** Measures the readings, or with `predict` what their coders take, and says where the first would mislead. */
export function measureLossless(
  log: LosslessLog,
  step: number,
  predict: boolean | undefined,
  note: NoteListener,
): LosslessFit {
  const plain = estimateCovariance(log.summary, log.sensors, step);
  const columns = log.recent.columns.map((readings) => centredSteps(readings, step).values);
  const fault = columns.some((values) => values.some((value) => Math.abs(value) > MAX_VALUE))
    ? `a reading is more than ${MAX_VALUE} steps from its sensor's median`
    : columns.some((values) => values.filter((value) => !Number.isNaN(value)).length < 3) &&
      "a sensor has under three readings among the latest samples";
  if (predict && !fault) return predicted(log, columns, step, entropiesOf(plain, step).jointly, note);
  note(estimateNote(plain));
  if (predict)
    note(
      warning(
        "prediction-impossible",
        `${fault}, so no coder can be trained, and the plan is for the readings themselves.`,
      ),
    );
  const [code, text] = (!fault && overstatement(log, columns, plain, step)) || [];
  if (!code) return { measured: plain };
  note(warning(code, phrase`${String(text)}; import with ${option("predict")}.`));
  // The problem file keeps the warning for whichever app opens it, so it names no option.
  return {
    measured: plain,
    description: noteText(warning(code, `${text}; import again with prediction on.`)),
  };
}

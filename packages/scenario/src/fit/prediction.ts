import type { Log } from "@rateflow/logs";
import { type Bits, gaussianBits } from "./bits.ts";
import { Digest, measure } from "./measure.ts";
import type { Measured } from "./models.ts";
import { type Histories, MOST_ORDER, type Predictor, Residuals } from "./predictors.ts";

/** Predictors that leave this share of the variance or more, on average, are not worth a closer look. */
const IDLE = 0.98;

export interface Prediction {
  readonly predictors: ReadonlyMap<number, Predictor>;
  /** Of the residuals. */
  readonly measured: ReturnType<typeof measure>;
  readonly bits: Bits;
}

export function measuredBits({ variances, correlation }: Measured, step: number): Bits {
  const deviations = variances.map(Math.sqrt);
  return gaussianBits(variances.length, (i, j) => correlation[i][j] * deviations[i] * deviations[j], step);
}

/**
 * The predictors that leave the fewest bits jointly, judged on the kept samples. What is best for each sensor
 * alone can blur what they share, so one reading back is tried as well. There may be none worth having.
 */
export function choosePrediction(
  histories: Histories,
  { kept }: Digest,
  sensors: readonly number[],
  step: number,
): Prediction | undefined {
  let best: Prediction | undefined;
  for (const most of [1, MOST_ORDER]) {
    const predictors = new Map(sensors.map((sensor) => [sensor, histories.predictor(sensor, most)]));
    const all = [...predictors.values()];
    const left = all.reduce((sum, predictor) => sum + predictor.left, 0) / all.length;
    if (left >= IDLE || (most > 1 && all.every(({ order }) => order <= 1))) continue;
    const residuals = new Residuals(predictors, new Digest());
    kept.replay(residuals, () => residuals.forget());
    const found = assess(predictors, residuals.sink, step);
    if (found && found.bits.jointly < (best?.bits.jointly ?? Infinity)) best = found;
  }
  return best;
}

/** The same predictors, measured on all of a log of which only a part was kept. */
export async function onWholeLog(prediction: Prediction, log: Log, step: number): Promise<Prediction> {
  const { sink } = await log.gather(() => new Residuals(prediction.predictors, new Digest()));
  return assess(prediction.predictors, sink, step) ?? prediction;
}

function assess(
  predictors: Prediction["predictors"],
  residuals: Digest,
  step: number,
): Prediction | undefined {
  const sensors = [...predictors.keys()];
  const { moments } = residuals;
  // A ramp or a sine is predicted to the last digit, and what is left has no correlation to measure.
  const varying = sensors.filter((sensor) => moments.variance(sensor) > 1e-12 * step * step);
  if (sensors.some((sensor) => moments.count(sensor) < 3)) return undefined;
  const found =
    varying.length > 0 ? measure(residuals, varying, step) : { variances: [], correlation: [], how: "" };
  const places = sensors.map((sensor) => varying.indexOf(sensor));
  const measured = {
    how: found.how,
    variances: places.map((at) => found.variances[at] ?? 0),
    correlation: places.map((a, i) =>
      Float64Array.from(places, (b, j) => found.correlation[a]?.[b] ?? Number(i === j)),
    ),
  };
  return { predictors, measured, bits: measuredBits(measured, step) };
}

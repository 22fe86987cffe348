import type { SampleSummary } from "../samples/summary.ts";
import { LagRegression, MAX_ORDER } from "./autoregression.ts";
import { type Prediction, ResidualSummary } from "./residuals.ts";

/**
 * Predictors that leave this share of the variance, on average, save under 0.015 bit a sensor: not worth a second fit.
 */
const NO_GAIN = 0.98;

/**
 * The predictors that leave the lowest joint entropy at this quantizer `step`, fitted and judged on the summary's
 * subsample. Those of `fitAutoregression` can differ among sensors, and so hide what they share, so predictors from
 * one reading back are tried too. `undefined` if the sensors' pasts explain next to nothing.
 */
export function choosePrediction(
  { subsample }: SampleSummary,
  sensors: readonly number[],
  step: number,
): Prediction | undefined {
  const series = subsample.series();
  const fits = sensors.map((sensor) => {
    const { values = [], breaks } = series.get(sensor) ?? {};
    series.delete(sensor);
    const regression = new LagRegression(values, step, breaks);
    return [1, MAX_ORDER].map((order) => {
      const predictor = regression.fit(order);
      const unexplained = regression.unexplainedShare(predictor);
      // Between rare spikes, as of rain, repeating the last reading is exact, but it pays for each spike twice.
      return unexplained < 1
        ? { predictor, unexplained }
        : { predictor: { ...predictor, weights: [] }, unexplained: 1 };
    });
  });
  let best: Prediction | undefined;
  for (const kind of [0, 1]) {
    const candidates = fits.map((both) => both[kind]);
    const unexplained = candidates.reduce((sum, each) => sum + each.unexplained, 0) / candidates.length;
    const triedAlready = kind > 0 && candidates.every(({ predictor }) => predictor.weights.length <= 1);
    if (!(unexplained < NO_GAIN) || triedAlready) continue;
    const residuals = new ResidualSummary(
      new Map(sensors.map((sensor, i) => [sensor, candidates[i].predictor])),
    );
    subsample.replay(residuals, () => residuals.restart());
    const found = residuals.estimate(step);
    if (found && found.bits.jointly < (best?.bits.jointly ?? Infinity)) best = found;
  }
  return best;
}

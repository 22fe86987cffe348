import { InputError } from "@rateflow/model";
import { type CeoSources, ceoRegion } from "@rateflow/polymatroid";
import { need, TOLERANCE } from "../fault.ts";
import { down, Sum, sum, ULP, up } from "../rounding.ts";
import { byPrice, type Region } from "./region.ts";

/** From the natural logarithm of a ratio of precisions to bits. */
const BITS_PER_LOG_RATIO = 0.5 / Math.LN2;

/** Tolerances are relative to the total rate, in which no rate counts for more: 64 bits already exceed a double's digits. */
const MAX_COUNTED_RATE = 64;

/**
 * The CEO region. Precisions are in units of the signal's own: sensor j has the signal-to-noise ratio aⱼ, and at the quantizer
 * rate r it passes on qⱼ = aⱼ (1 − 4⁻ʳ). Together the sensors must add what is `needed`.
 */
export function ceo(sources: CeoSources): Region {
  const { variance, noise, distortion } = sources;
  const snr = noise.map((own) => variance / own);
  const overflowing = snr.findIndex((own) => own > 1e200);
  if (overflowing >= 0)
    throw new InputError(
      `model.noise[${overflowing}]`,
      "the variance is over 1e200 times this noise, which is too much to compute with",
      "limit-exceeded",
    );
  const needed = (variance - distortion) / distortion;
  const gains = (quantizerRates: Float64Array): Float64Array =>
    quantizerRates.map((rate, i) => -snr[i] * Math.expm1(-rate / BITS_PER_LOG_RATIO));
  return {
    check({ entry, rates, path, where, reader }) {
      need(!entry.schedule?.length, () => `${where}: a CEO plan has no schedule`);
      const quantizerRates = reader.dense(entry.rates, "source", "quantizerRate", `${path}.rates`);
      const gain = gains(quantizerRates);
      const reached = variance / (1 + sum(gain));
      need(
        reached <= distortion * (1 + TOLERANCE),
        () => `${where}: the quantizers reach a distortion of ${reached}, not ${distortion}`,
      );
      const slack = rates.map((rate, i) => rate - quantizerRates[i]);
      const total = sum(rates.map((rate) => Math.min(rate, MAX_COUNTED_RATE)));
      return {
        total,
        shortfall: worstShortfall(slack, gain),
        witness: "the quantizers need",
        distortion: reached,
        rateAlone: (i) => quantizerRates[i] + BITS_PER_LOG_RATIO * Math.log1p(gain[i]),
      };
    },
    leastValue(prices) {
      if (needed <= 0) return 0;
      const order = byPrice(prices).filter((i) => prices[i] < Infinity);
      // Only infinite rates reach the sensors' own limit, and a target within rounding of it counts as that.
      if (sum(order.map((i) => snr[i])) <= up(needed, 3)) return Infinity;
      // The guess is not trusted: a poor one gives a poor bound, but a true one.
      const guess = ceoRegion(sources).cheapest(prices)?.quantizerRates ?? prices.map(() => 0);
      const gain = gains(guess);
      const sensors = order.map((i) => ({
        price: prices[i],
        snr: up(snr[i], 1),
        gain: gain[i],
        level: (prices[i] / snr[i]) * Math.exp(guess[i] / BITS_PER_LOG_RATIO),
      }));
      return down(BITS_PER_LOG_RATIO * dualValue(sensors, down(needed, 2)), 2);
    },
  };
}

/**
 * A set must carry its quantizers' rates and ½ log₂(all precision ÷ that of the rest).
 * The worst set is a prefix of the sensors by slack ÷ gain.
 */
function worstShortfall(slack: Float64Array, gain: Float64Array): number {
  const order = byPrice(slack.map((bits, i) => bits / Math.max(gain[i], 1e-200)));
  const rest = new Float64Array(order.length + 1).fill(1);
  for (let at = order.length - 1; at >= 0; at--) rest[at] = rest[at + 1] + gain[order[at]];
  let [worst, carried] = [0, 0];
  for (const [at, i] of order.entries()) {
    carried += slack[i];
    worst = Math.max(worst, BITS_PER_LOG_RATIO * Math.log(rest[0] / rest[at + 1]) - carried);
  }
  return worst;
}

/** By rising price. `gain` is a guess at the sensor's q, and `level` at its multiplier λ, the price of one more unit of q. */
interface Sensor {
  readonly price: number;
  readonly snr: number;
  readonly gain: number;
  readonly level: number;
}

/**
 * With prices w and Pⱼ = 1 + q₁ + … + qⱼ, the cost is Σ wⱼ (ln(Pⱼ ÷ Pⱼ₋₁) − ln(1 − qⱼ ÷ aⱼ)). Each inner Pⱼ enters it
 * as −(wⱼ₊₁ − wⱼ) ln Pⱼ, which lies above its tangent at any guess. With the tangents the sum is separable:
 * for any levels with λⱼ − λⱼ₊₁ = (wⱼ₊₁ − wⱼ) ÷ Pⱼ, and with the guesses for P and q, the cost is at least
 *
 *     Σ wⱼ ln(Pⱼ ÷ Pⱼ₋₁) + λⱼ qⱼ − (the most that λⱼ q + wⱼ ln(1 − q ÷ aⱼ) can be).
 */
export function dualValue(sensors: readonly Sensor[], needed: number): number {
  const last = sensors.findLastIndex(({ gain }) => gain > 0);
  if (last < 0 || !(sensors[last].price > 0 && sensors[last].level < Infinity)) return 0;
  // The guess must add just what is needed; `gained[j]` is Pⱼ₋₁ − 1.
  const gained = [0];
  const running = new Sum();
  for (const [j, { gain }] of sensors.entries())
    gained.push(j >= last ? needed : Math.min(needed, Math.max(gained[j], running.add(gain).value)));
  const levelDrop = (j: number): number => (sensors[j + 1].price - sensors[j].price) / (1 + gained[j + 1]);

  const value = new Sum();
  const addTerms = (j: number, level: Sum): void => {
    const { price, snr } = sensors[j];
    const gain = gained[j + 1] - gained[j];
    value.add(price * Math.log1p(gain / (1 + gained[j]))).add(gain && gain * level.lowerBound(3));
    const most = 2 * level.value - level.lowerBound(3);
    const surplus = (most > 0 ? up(most * snr, 2) : 0) - price;
    if (surplus <= 0) return;
    // This is surplus − price · ln(1 + surplus ÷ price), with the logarithm rounded down.
    // Capping the ratio keeps it finite at a price of 0, and only lowers the term.
    const ratio = Math.min(surplus / price, 1 / ULP ** 4);
    value.add(down(price * Math.log1p(ratio), 5) - up(surplus, 1));
  };
  // Outwards from the last sensor in use, so that the levels of all those in use are sums of positive terms.
  for (let j = last, level = new Sum().add(sensors[last].level); j >= 0; j--)
    addTerms(j, j < last ? level.add(levelDrop(j)) : level);
  for (let j = last + 1, level = new Sum().add(sensors[last].level); j < sensors.length; j++)
    addTerms(j, level.add(-levelDrop(j - 1)));
  return Math.max(0, value.lowerBound(6));
}

// The two regions from their definitions, in decimal arithmetic of 100 digits or more.
import Decimal from "decimal.js";

const Wide = Decimal.clone({ precision: 120 });
const Narrow = Decimal.clone({ precision: 40 });

/** A double's own value, and not that of its shortest decimal. */
const exact = (value) => new Wide(value.toPrecision(100));
const ln = (value) => new Narrow(value.toSignificantDigits(40)).ln();
const LN4 = Narrow.ln(4);
const bits = (nats) => nats.div(LN4);
const byPrice = (prices) => [...prices.keys()].sort((a, b) => prices[a] - prices[b]);

/** The least priced CEO rates, between the costs at the two ends of a bisection on the water level. */
export function ceoValue({ variance, noise, distortion }, prices) {
  const sensors = byPrice(prices).map((i) => [exact(prices[i]), exact(noise[i])]);
  const sweep = (start, priced) => {
    let [level, precision, cost, last] = [start, Wide.div(1, exact(variance)), new Narrow(0), sensors[0][0]];
    for (const [price, own] of sensors) {
      level = level.minus(price.minus(last).div(precision));
      last = price;
      if (level.lte(price.times(own))) continue;
      const withheld = price.times(own).div(level);
      const next = precision.plus(Wide.sub(1, withheld).div(own));
      if (priced && price.gt(0)) cost = cost.plus(ln(next.div(precision).div(withheld)).times(price));
      precision = next;
    }
    return priced ? bits(cost) : precision;
  };
  const target = Wide.div(1, exact(distortion));
  let [low, high] = [new Wide(1e-90), new Wide(1e90)];
  for (let step = 0; step < 380; step++) {
    const middle = step < 12 ? low.times(high).sqrt() : low.plus(high).div(2);
    if (sweep(middle).lt(target)) low = middle;
    else high = middle;
  }
  return [sweep(low, true), sweep(high, true)];
}

/** The price of the greedy corner of dithered Gaussian sources, by plain elimination. */
export function gaussianValue({ covariance, step }, prices) {
  const order = byPrice(prices);
  const scale = Narrow.acos(-1).times(2).times(Narrow.exp(1)).div(exact(step).pow(2));
  // The upper triangle: each row starts on the diagonal.
  let rows = order.map((i, at) =>
    order.slice(at).map((j) => exact(covariance[i][j]).plus(i === j ? exact(step).pow(2).div(12) : 0)),
  );
  let value = new Narrow(0);
  for (const i of order) {
    const [[pivot, ...top], ...rest] = rows;
    value = value.plus(bits(ln(pivot.times(scale))).times(exact(prices[i])));
    rows = rest.map((row, at) => {
      const factor = top[at].div(pivot);
      return row.map((entry, j) => entry.minus(factor.times(top[at + j])));
    });
  }
  return value;
}

/** By what share of the truth a double lies below it. */
export const shortOf = (truth, value) => truth.minus(exact(value)).div(truth).toNumber();

import type { TimeShare } from "@rateflow/polymatroid";
import { addScaled, indices } from "../../numbers/vectors.ts";

type Corners = { corner(order: number[]): Float64Array };

interface Corner {
  readonly order: number[];
  /** Its rates less the origin's, which keeps the products' digits. */
  readonly offset: Float64Array;
  /** Its offset's products with those of all corners. */
  products: number[];
  share: number;
}

/** The convex hull of some corners of a polymatroid, and a point in it that follows a target. */
export class Hull {
  readonly #chain: Corners;
  readonly #origin: Float64Array;
  #corners: Corner[];
  #order: number[];

  /** `first` is the corner of the order 0, 1, …, unless another is given. */
  constructor(chain: Corners, first: Float64Array, order: number[] = indices(first.length)) {
    this.#chain = chain;
    this.#origin = first;
    this.#order = order;
    this.#corners = [{ order, offset: first.map(() => 0), products: [0], share: 1 }];
  }

  get rates(): Float64Array {
    const rates = this.#origin.slice();
    for (const { share, offset } of this.#corners) addScaled(rates, share, offset);
    return rates;
  }

  get mix(): TimeShare[] {
    return this.#corners.map(({ share, order }) => ({ share, order }));
  }

  /** Adds the corner that these prices favour, and returns its rates. */
  extend(prices: Float64Array): Float64Array {
    const order = this.#order.toSorted((a, b) => prices[a] - prices[b] || 0);
    const rates = this.#chain.corner(order);
    const offset = rates.map((rate, i) => rate - this.#origin[i]);
    const corner: Corner = { order, offset, products: [], share: 0 };
    for (const other of this.#corners) {
      const product = dot(offset, other.offset);
      other.products.push(product);
      corner.products.push(product);
    }
    corner.products.push(dot(offset, offset));
    this.#corners.push(corner);
    this.#order = order;
    return rates;
  }

  /**
   * Moves towards the point nearest the target by pairwise Frank-Wolfe steps, and drops the corners left without a
   * share. The target moves every round, so 8 steps per corner, or a gap cut to 1e-4 of its largest, are enough.
   */
  approach(target: Float64Array): void {
    const corners = this.#corners;
    const aim = target.map((rate, i) => rate - this.#origin[i]);
    const slope = corners.map(({ offset, products }) =>
      corners.reduce((total, { share }, j) => total + share * products[j], -dot(offset, aim)),
    );
    let widest = 0;
    for (let trade = 0; trade < 8 * corners.length; trade++) {
      let [to, from] = [0, -1];
      for (let j = 0; j < corners.length; j++) {
        if (slope[j] < slope[to]) to = j;
        if (corners[j].share > 0 && (from < 0 || slope[j] > slope[from])) from = j;
      }
      const gain = slope[from] - slope[to];
      widest = Math.max(widest, gain);
      if (!(gain > 1e-4 * widest)) break;
      const [taker, giver] = [corners[to], corners[from]];
      const curve = taker.products[to] + giver.products[from] - 2 * taker.products[from];
      const moved = curve > 0 ? Math.min(giver.share, gain / curve) : giver.share;
      taker.share += moved;
      giver.share -= moved;
      for (let j = 0; j < corners.length; j++) slope[j] += moved * (taker.products[j] - giver.products[j]);
    }
    this.#corners = corners.filter(({ share }) => share > 0);
    if (this.#corners.length === corners.length) return;
    for (const corner of this.#corners)
      corner.products = corner.products.filter((_, j) => corners[j].share > 0);
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

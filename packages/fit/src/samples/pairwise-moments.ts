/** Per pair of sensors: the count, the two sums, the two sums of squares, and the sum of products. */
const FIELDS = 6;

/** Second moments of every pair of sensors, over the instants at which both have a reading. */
export class PairwiseMoments {
  /** Row a holds the pairs (a, b) for b ≤ a. */
  readonly #rows: Float64Array[] = [];
  /** Readings are counted from each sensor's first, so that a large mean costs no digits. */
  readonly #origins: number[] = [];

  add(sensors: readonly number[], values: readonly number[]): void {
    const shifted = sensors.map((sensor, i) => {
      this.#origins[sensor] ??= values[i];
      this.#rows[sensor] ??= new Float64Array(FIELDS * (sensor + 1));
      return values[i] - this.#origins[sensor];
    });
    for (let i = 0; i < sensors.length; i++) {
      const row = this.#rows[sensors[i]];
      const a = shifted[i];
      for (let j = 0; j < sensors.length; j++) {
        if (sensors[j] > sensors[i]) continue;
        const at = FIELDS * sensors[j];
        const b = shifted[j];
        row[at]++;
        row[at + 1] += a;
        row[at + 2] += b;
        row[at + 3] += a * a;
        row[at + 4] += b * b;
        row[at + 5] += a * b;
      }
    }
  }

  count(a: number, b: number = a): number {
    return this.#pair(a, b)[0];
  }

  mean(sensor: number): number {
    const [count, sum] = this.#pair(sensor, sensor);
    return this.#origins[sensor] + sum / count;
  }

  /** With divisor n − 1. */
  variance(sensor: number): number {
    const [count, sum, , squares] = this.#pair(sensor, sensor);
    return (squares - (sum * sum) / count) / (count - 1);
  }

  /** 0 where either sensor is constant over their common instants. */
  correlation(a: number, b: number): number {
    const [count, sumA, sumB, squaresA, squaresB, products] = this.#pair(a, b);
    const [spreadA, spreadB] = [squaresA - (sumA * sumA) / count, squaresB - (sumB * sumB) / count];
    if (!(spreadA > 1e-12 * squaresA && spreadB > 1e-12 * squaresB)) return 0;
    return Math.max(
      -1,
      Math.min(1, (products - (sumA * sumB) / count) / Math.sqrt(spreadA) / Math.sqrt(spreadB)),
    );
  }

  #pair(a: number, b: number): Float64Array {
    const at = FIELDS * Math.min(a, b);
    return this.#rows[Math.max(a, b)]?.subarray(at, at + FIELDS) ?? new Float64Array(FIELDS);
  }
}

/** Only so many different spacings are counted, so that jitter cannot fill the memory. */
const MAX_SPACINGS = 1000;

/** When a log's samples were taken. They must come in rising order. */
export class Timeline {
  samples = 0;
  first = 0;
  last = 0;
  readonly #spacings = new Map<number, number>();

  add(time: number): void {
    if (this.samples++ === 0) this.first = time;
    else {
      const spacing = Number((time - this.last).toPrecision(3));
      const count = this.#spacings.get(spacing);
      if (count || this.#spacings.size < MAX_SPACINGS) this.#spacings.set(spacing, (count ?? 0) + 1);
    }
    this.last = time;
  }

  /** The median time between samples, to three digits. */
  get spacing(): number {
    const counted = [...this.#spacings].sort(([a], [b]) => a - b);
    let left = counted.reduce((sum, [, count]) => sum + count, 0) / 2;
    for (const [spacing, count] of counted) {
      left -= count;
      if (left <= 0) return spacing;
    }
    return 0;
  }
}

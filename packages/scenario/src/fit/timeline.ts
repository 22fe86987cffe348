/** Only so many different spacings are counted, so that jitter cannot fill the memory. */
const MAX_SPACINGS = 1000;

/** When a log's samples were taken. They must come in rising order. */
export class Timeline {
  samples = 0;
  first = 0;
  last = 0;
  /** By their first three digits: how many there are, and their exact value while they all agree. */
  readonly #spacings = new Map<number, { count: number; value: number }>();

  add(time: number): void {
    if (this.samples++ === 0) this.first = time;
    else {
      const spacing = Number((time - this.last).toPrecision(12));
      const rounded = Number(spacing.toPrecision(3));
      const known = this.#spacings.get(rounded);
      if (known) {
        known.count++;
        if (known.value !== spacing) known.value = rounded;
      } else if (this.#spacings.size < MAX_SPACINGS)
        this.#spacings.set(rounded, { count: 1, value: spacing });
    }
    this.last = time;
  }

  /** The median time between samples, to three digits if it jitters. */
  get spacing(): number {
    const counted = [...this.#spacings].sort(([a], [b]) => a - b);
    let left = counted.reduce((sum, [, { count }]) => sum + count, 0) / 2;
    for (const [, { count, value }] of counted) {
      left -= count;
      if (left <= 0) return value;
    }
    return 0;
  }
}

/** The last point of [low, high] at which `holds` does, given that it fails from some point on. */
export function lastWhere(holds: (at: number) => boolean, low: number, high: number): number {
  // 60 halvings leave less than the rounding of a double as large as the interval.
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

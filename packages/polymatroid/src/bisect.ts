/** The least x in [−700, 700] at which a rising function is at least 0, to the last digit or so. */
export function bisect(rising: (x: number) => number): number {
  let low = -700;
  let high = 700;
  while (high - low > 2e-16 * Math.max(1, Math.abs(high))) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
  return high;
}

/** The samples from `from` up to, but not including, `to`. */
export type Range = [from: number, to: number];

/** The parts of a range that none of these sorted, disjoint ranges cover. */
export function uncovered(ranges: readonly Readonly<Range>[], from: number, to: number): Range[] {
  const holes: Range[] = [];
  let at = ranges.length;
  // Most questions are about the newest samples.
  while (at > 0 && ranges[at - 1][1] > from) at--;
  for (let start = from; start < to; at++) {
    const [low, high] = ranges[at] ?? [to, to];
    if (low > start) holes.push([start, Math.min(low, to)]);
    start = high;
  }
  return holes;
}

/** Adds a range to sorted, disjoint ones, joining those that it touches. */
export function cover(ranges: Range[], from: number, to: number): void {
  if (from >= to) return;
  let end = ranges.length;
  while (end > 0 && ranges[end - 1][0] > to) end--;
  let start = end;
  while (start > 0 && ranges[start - 1][1] >= from) start--;
  const joined: Range =
    start < end ? [Math.min(from, ranges[start][0]), Math.max(to, ranges[end - 1][1])] : [from, to];
  ranges.splice(start, end - start, joined);
}

export const sizeOf = (ranges: readonly Readonly<Range>[]): number =>
  ranges.reduce((sum, [from, to]) => sum + to - from, 0);

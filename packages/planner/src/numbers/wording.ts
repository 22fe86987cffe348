export function listed(noun: string, items: readonly string[]): string {
  if (items.length === 1) return `${noun} ${items[0]}`;
  return `${items.length} ${noun}s (${items.slice(0, 8).join(", ")}${items.length > 8 ? ", …" : ""})`;
}

/** Two numbers rounded to `fewest` digits, or to as many as it takes to tell them apart. */
export function apart(a: number, b: number, fewest = 6): number[] {
  let digits = fewest;
  while (digits < 15 && a.toPrecision(digits) === b.toPrecision(digits)) digits++;
  return [a, b].map((value) => Number(value.toPrecision(digits)));
}

/** The same object without its undefined fields. */
export function omitUndefined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

/** Rounds to significant digits. The default drops only those that depend on the order of a sum. */
export function roundDigits(value: number, digits = 12): number {
  return Number(value.toPrecision(digits));
}

import Qty from "js-quantities";
import { InputError } from "./input-error.ts";
import type { OptionMention } from "./phrase.ts";
import { quote } from "./quote.ts";
import { roundDigits } from "./tidy.ts";

const dimensions = {
  time: { unit: "s", example: "a time such as 30s or 10min" },
  length: { unit: "m", example: "a length such as 500m or 2km" },
  energy: { unit: "J", example: "an energy such as 50nJ or 7.5Wh" },
  charge: { unit: "C", example: "a charge such as 2500mAh" },
  power: { unit: "W", example: "a power such as 30uW" },
  current: { unit: "A", example: "a current such as 10uA" },
  voltage: { unit: "V", example: "a voltage such as 3V" },
  share: { unit: "", example: "a share such as 1% or 0.01" },
} as const;

/** What a quantity measures. */
export type Dimension = keyof typeof dimensions;

/** In SI units. A bare number has no dimension. */
export interface Quantity {
  readonly value: number;
  readonly dimension?: Dimension;
}

/** Reads a number of at least 0, bare or with a unit of one of these dimensions. */
export function readQuantity(
  given: unknown,
  place: string | OptionMention,
  allowed: readonly Dimension[],
): Quantity {
  const found = typeof given === "string" ? quote(given) : String(given);
  const quantity = typeof given === "string" ? parse(given.trim(), allowed) : { value: given as number };
  if (!quantity || !Number.isFinite(quantity.value)) {
    const expected = allowed.map((dimension) => dimensions[dimension].example).join(", or ");
    throw new InputError(place, `expected ${expected}, found ${found}`);
  }
  if (quantity.value < 0) throw new InputError(place, `must not be negative, found ${found}`);
  return quantity;
}

function parse(text: string, allowed: readonly Dimension[]): Quantity | undefined {
  // The library would read a unit with no number as one of it, and is slow on long text.
  if (!/^[+-]?\.?\d/.test(text) || text.length > 40) return undefined;
  if (!Number.isNaN(Number(text))) return { value: Number(text) };
  const quantity = Qty.parse(text);
  // Dozens and decibels have no dimension either, but are no shares.
  const dimension = allowed.find((name) =>
    name === "share"
      ? /%$/.test(text) && quantity?.isCompatible("%")
      : quantity?.isCompatible(dimensions[name].unit),
  );
  return dimension && { value: roundDigits(quantity.baseScalar), dimension };
}

/** As `readQuantity`, but refuses 0. */
export function readPositiveQuantity(
  given: unknown,
  place: OptionMention,
  ...allowed: Dimension[]
): Quantity {
  const quantity = readQuantity(given, place, allowed);
  if (quantity.value === 0) throw new InputError(place, "must be above 0");
  return quantity;
}

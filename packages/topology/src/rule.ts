import type { Link } from "@rateflow/model";
import { omitUndefined, roundDigits } from "@rateflow/model/values";
import type { EquipmentOptions } from "./equipment.ts";

/** How links follow from positions: by a radius, or by a radio. The fields are those of an import. */
export type LinkRule = RadiusRule | RadioRule;

/** Links each pair of nodes within a radius, both ways. */
export interface RadiusRule {
  readonly radius: number;
  /** Default `"hop"`. `"paper"` is the generator's 0.2 + (length ÷ radius)². */
  readonly cost?: "hop" | "distance" | "distance-squared" | "paper";
  readonly capacity?: number;
  /** Energy per bit. `"cost"` makes it the link's cost. */
  readonly transmit?: number | "cost";
  readonly amplifier?: number;
  readonly receive?: number;
  /** As in the paper: links point to the right only, and those within radius ÷ √2 have twice the capacity. */
  readonly rightward?: boolean;
  readonly doubledNearby?: boolean;
}

/** Links each pair of nodes that a radio can join, once for each useful mode. */
export interface RadioRule
  extends Pick<EquipmentOptions, "voltage" | "pathLoss" | "payload" | "broadcast" | "dutyCycle"> {
  readonly radio: NonNullable<EquipmentOptions["radio"]>;
}

/** The cost per bit of a link of this length, under a radius. */
export function costOf(
  { cost = "hop", radius }: Pick<RadiusRule, "cost" | "radius">,
  length: number,
): number {
  if (cost === "paper") return roundDigits(0.2 + (length / radius) ** 2, 4);
  return cost === "hop" ? 1 : roundDigits(length ** (cost === "distance" ? 1 : 2));
}

export function figuresOf(rule: RadiusRule, length: number): Omit<Link, "from" | "to"> {
  const { radius, capacity, transmit, amplifier, receive, doubledNearby } = rule;
  const cost = costOf(rule, length);
  const plain = transmit === "cost" ? cost : transmit;
  return omitUndefined({
    capacity: capacity && doubledNearby && length <= radius / Math.SQRT2 ? 2 * capacity : capacity,
    cost,
    transmit: amplifier ? roundDigits((plain ?? 1) + amplifier * length ** 2) : plain,
    receive,
  });
}

import { InputError } from "@rateflow/model";

type Kind = "positive" | "amount" | "count" | "whole";

const kinds: Record<Kind, [string, (value: unknown) => boolean]> = {
  positive: ["a positive number", (value) => Number.isFinite(value) && Number(value) > 0],
  amount: ["a number of at least 0", (value) => Number.isFinite(value) && Number(value) >= 0],
  count: ["a whole number of at least 1", (value) => Number.isSafeInteger(value) && Number(value) >= 1],
  whole: ["a whole number", Number.isSafeInteger],
};

/** A kind of number, or the values allowed. */
export type Rule = Kind | readonly unknown[];

export function checkSettings(settings: object, rules: Readonly<Record<string, Rule>>): void {
  for (const [name, value] of Object.entries(settings)) {
    if (value === undefined || !Object.hasOwn(rules, name)) continue;
    const rule = rules[name];
    const [expected, holds] =
      typeof rule === "string"
        ? kinds[rule]
        : [
            rule.map((choice) => JSON.stringify(choice)).join(" or "),
            (given: unknown) => rule.includes(given),
          ];
    if (!holds(value))
      throw new InputError(
        name,
        `expected ${expected}, found ${typeof value === "number" ? value : JSON.stringify(value)}`,
      );
  }
}

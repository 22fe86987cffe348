import { InputError } from "./input-error.ts";
import { option, type Phrase } from "./phrase.ts";

type Kind = "positive" | "amount" | "positive or text" | "amount or text" | "count" | "whole";

const isAmount = (value: unknown): boolean => Number.isFinite(value) && Number(value) >= 0;
const isPositive = (value: unknown): boolean => isAmount(value) && value !== 0;

// Text has a unit, and is checked where that is read.
const kinds: Record<Kind, [string, (value: unknown) => boolean]> = {
  positive: ["a positive number", isPositive],
  amount: ["a number of at least 0", isAmount],
  "positive or text": ["a positive number", (value) => typeof value === "string" || isPositive(value)],
  "amount or text": ["a number of at least 0", (value) => typeof value === "string" || isAmount(value)],
  count: ["a whole number of at least 1", (value) => Number.isSafeInteger(value) && Number(value) >= 1],
  whole: ["a whole number", Number.isSafeInteger],
};

/** A kind of number, the values allowed, or an option that is checked where it is read. */
export type OptionRule = Kind | readonly unknown[] | "elsewhere";

/** Refuses the first option that breaks its rule. Options with no rule pass. */
export function checkOptions(options: object, rules: Readonly<Record<string, OptionRule>>): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || !Object.hasOwn(rules, name)) continue;
    const rule = rules[name];
    if (rule === "elsewhere") continue;
    const [expected, holds] =
      typeof rule === "string"
        ? kinds[rule]
        : [
            rule.map((choice) => JSON.stringify(choice)).join(" or "),
            (given: unknown) => rule.includes(given),
          ];
    if (!holds(value))
      throw new InputError(
        option(name),
        `expected ${expected}, found ${typeof value === "number" ? value : JSON.stringify(value)}`,
      );
  }
}

/** Refuses the first of these options that is set, for its reason. */
export function refuseOptions<Options extends object>(
  options: Options,
  reasons: Partial<Record<keyof Options & string, string | Phrase>>,
): void {
  for (const [name, reason] of Object.entries<string | Phrase | undefined>(reasons)) {
    const value = options[name as keyof Options];
    if (value !== undefined && value !== false) throw new InputError(option(name), reason ?? "");
  }
}

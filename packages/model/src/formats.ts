import { InputError } from "./input-error.ts";
import type { Problem } from "./problem.ts";

/** The fields that format 2 adds. */
const ADDED = {
  problem: ["period", "units", "broadcasts", "budgets", "commonRates"],
  node: ["idle"],
  link: ["delivery", "mode", "airtime", "payload"],
} as const;

/** The first format that has all of a problem's fields. */
export function oldestFormat(problem: Omit<Problem, "format" | "model">): Problem["format"] {
  return firstAddedField(problem) === undefined ? "rateflow/1" : "rateflow/2";
}

export function checkFormat(problem: Problem): void {
  const path = problem.format === "rateflow/1" ? firstAddedField(problem) : undefined;
  if (path) throw new InputError(path, 'this field needs "format": "rateflow/2"', "field-needs-newer-format");
}

function firstAddedField(problem: Omit<Problem, "format" | "model">): string | undefined {
  const among = <Item>(
    name: string,
    items: readonly Item[],
    fields: readonly (keyof Item & string)[],
  ): string | undefined => {
    for (const field of fields) {
      const at = items.findIndex((item) => item[field] !== undefined);
      if (at >= 0) return `${name}[${at}].${field}`;
    }
    return undefined;
  };
  return (
    ADDED.problem.find((field) => problem[field] !== undefined) ??
    among("nodes", problem.nodes, ADDED.node) ??
    among("links", problem.links, ADDED.link)
  );
}

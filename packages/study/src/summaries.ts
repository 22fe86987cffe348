import type { StudyResult } from "./results.ts";
import type { Study } from "./study.ts";

const COLUMNS = [
  "seed",
  "method",
  "status",
  "objective",
  "lifetime",
  "lowerBound",
  "gap",
  "totalRate",
  "iterations",
  "seconds",
  "message",
] as const;

/** A tidy table: a header, then a row per result and a column per variable. */
export function resultTable(
  { grid }: Study,
  results: readonly StudyResult[],
): (string | number | boolean | null)[][] {
  const names = Object.keys(grid);
  return [
    [...names, ...COLUMNS],
    ...results.map((result) => [
      ...names.map((name) => result.parameters[name]),
      ...COLUMNS.map((column) => result[column]),
    ]),
  ];
}

/** A study's results as points for a chart. */
export interface Curves {
  readonly xLabel: string;
  readonly yLabel: string;
  /** Over the seeds that have a plan: `count` of them, of `runs`. The spread is from the least to the most. */
  readonly points: readonly {
    readonly series: string;
    readonly x: number | string;
    readonly mean: number;
    readonly low: number;
    readonly high: number;
    readonly count: number;
    readonly runs: number;
  }[];
}

/** Cost or lifetime against the grid's first parameter, with a series for each method and other parameters. */
export function resultCurves({ grid, methods }: Study, results: readonly StudyResult[]): Curves {
  const [axis, ...others] = Object.keys(grid);
  const lifetime = results.some((result) => result.lifetime !== null);
  const groups = new Map<string, { series: string; x: number | string; values: number[]; runs: number }>();
  for (const result of results) {
    const { parameters, method } = result;
    const setting = axis === undefined ? method : parameters[axis];
    const x = typeof setting === "boolean" ? String(setting) : setting;
    const series = [
      ...others.map((name) => `${name} ${parameters[name]}`),
      ...(methods.length > 1 && axis ? [method] : []),
    ].join(", ");
    const key = JSON.stringify([series, x]);
    const group = groups.get(key) ?? { series, x, values: [], runs: 0 };
    groups.set(key, group);
    group.runs++;
    const y = lifetime ? result.lifetime : result.objective;
    if (y !== null) group.values.push(y);
  }
  const points = [...groups.values()].flatMap(({ values, ...group }) => {
    const sorted = values.sort((a, b) => a - b);
    const count = sorted.length;
    return count === 0
      ? []
      : {
          ...group,
          mean: sorted.reduce((a, b) => a + b) / count,
          low: sorted[0],
          high: sorted[count - 1],
          count,
        };
  });
  return { xLabel: axis ?? "method", yLabel: lifetime ? "lifetime" : "cost", points };
}

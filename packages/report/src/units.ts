import type { ProblemInput } from "@rateflow/proof";
import { figure, radioBudget } from "./wording.ts";

export const DAY = 86_400;

/** Each unit, its seconds, and the seconds from which it is used. */
const TIMES: readonly (readonly [string, number, number])[] = [
  ["years", 365.25 * DAY, 730.5 * DAY],
  ["days", DAY, 2 * DAY],
  ["hours", 3600, 7200],
  ["minutes", 60, 120],
];

const PREFIXES = ["p", "n", "µ", "m", "", "k", "M", "G"];

function prefixed(value: number, unit: string, digits: number): string {
  const step = Math.floor(Math.log10(Number(value.toPrecision(digits))) / 3);
  const prefix = PREFIXES[step + PREFIXES.indexOf("")];
  return `${figure(prefix ? value / 1000 ** step : value, digits)} ${prefix ?? ""}${unit}`;
}

export function duration(seconds: number, digits = 3): string {
  const [name, size] = TIMES.find(([, , from]) => seconds >= from) ?? [];
  return size ? `${figure(seconds / size, digits)} ${name}` : prefixed(seconds, "s", digits);
}

/** A number of samples, as a time if the problem has a period. */
export function samplesText({ period }: ProblemInput, samples: number, digits?: number): string {
  return period ? duration(samples * period, digits ?? 4) : `${figure(samples, digits)} samples`;
}

export function bitRate(bitsPerSample: number, period: number): string {
  const rate = bitsPerSample / period;
  return rate < 1 ? `${figure(rate, 3)} bit/s` : prefixed(rate, "bit/s", 3);
}

/** Only joules take prefixes: any other unit is the user's own word. */
export function amount(value: number, unit: string | undefined, digits = 6): string {
  if (unit === "J") return prefixed(value, unit, digits);
  return unit ? `${figure(value, digits)} ${unit}` : figure(value, digits);
}

/** Energy per sample, with its mean power where that is known. */
export function energyText({ units, period }: ProblemInput, energy: number): string {
  const power = units?.energy === "J" && period ? ` (${prefixed(energy / period, "W", 3)})` : "";
  return amount(energy, units?.energy, 4) + power;
}

/** A share that may be tiny, such as a duty cycle. */
export function shareText(share: number, digits = 3): string {
  return share > 0 && share < 1e-6 ? "under 0.0001%" : `${figure(100 * share, digits)}%`;
}

/** Without any of these, energies are the format's defaults, and mean nothing. */
export function hasEnergy({
  goal,
  nodes,
  links,
  broadcasts = [],
}: Pick<ProblemInput, "goal" | "nodes" | "links" | "broadcasts">): boolean {
  return (
    goal === "max-lifetime" ||
    nodes.some(({ sense, idle }) => sense || idle) ||
    links.some(({ transmit, receive }) => transmit !== undefined || receive) ||
    broadcasts.some(({ transmit }) => transmit !== undefined)
  );
}

/** An amount of a budget. A radio's budgets are seconds per sample, and so a share of the time. */
export function budgetText({ period }: ProblemInput, id: string, value: number): string {
  if (!radioBudget(id)) return figure(value, 4);
  return value > 0
    ? `${duration(value)}${period ? ` (${shareText(value / period)} of the time)` : ""}`
    : "0 s";
}

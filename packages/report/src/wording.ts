import { serverOf } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";

/** A number for a person: six significant digits unless told otherwise. */
export function figure(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e12) ? rounded.toExponential() : String(rounded);
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(share > 0 && share < 0.1 ? 1 : 0)}%`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function gapText(gap: number): string {
  if (gap < 1e-11) return "0";
  return gap >= 1e-3 ? `${figure(100 * gap, 2)}%` : gap.toExponential(1);
}

const namers = new WeakMap<object, (id: string) => string>();

/** What people call a node: its label, with its id where two would look alike. */
export function namesOf({ nodes }: Pick<ProblemInput, "nodes">): (id: string) => string {
  const known = namers.get(nodes);
  if (known) return known;
  const shown = new Map(nodes.map(({ id, label }) => [id, label?.trim() ? label : id]));
  const uses = new Map<string, number>();
  for (const name of shown.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
  const namer = (id: string): string => {
    const name = shown.get(id) ?? id;
    return name !== id && uses.get(name) !== 1 ? `${name} (${id})` : name;
  };
  namers.set(nodes, namer);
  return namer;
}

/** A radio's budgets are named after their nodes, such as `airtime:a1`. */
export function radioBudget(id: string): { kind: string; node: string } | undefined {
  const [, kind, node] = /^(airtime|duty-cycle):(.*)$/s.exec(id) ?? [];
  return kind ? { kind, node } : undefined;
}

export function budgetName(problem: ProblemInput, id: string, withNode = true): string {
  const { kind, node = "" } = radioBudget(id) ?? {};
  if (!kind) return `budget ${id}`;
  const words = kind.replace("-", " ");
  return withNode ? `${words} of ${namesOf(problem)(node)}` : words[0].toUpperCase() + words.slice(1);
}

export function linkName(problem: ProblemInput, link: number): string {
  return hearersName(problem, [link]);
}

/** A sender by its ends. A long list of hearers is cut short. */
export function hearersName(problem: ProblemInput, links: readonly number[]): string {
  const [all, name] = [problem.links, namesOf(problem)];
  const hearers = links.map((link) => name(all[link].to));
  const named =
    hearers.length > 4
      ? `${hearers.slice(0, 3).join(", ")} and ${hearers.length - 3} more`
      : hearers.join(", ");
  return `${name(all[links[0]].from)} → ${named}`;
}

/** The server behind the gateways, and its links, are not counted. */
export function sizeText(problem: ProblemInput): string {
  const { nodes, links, broadcasts = [], budgets = [], sources, terminals } = problem;
  const gateways = serverOf(problem)?.gateways.length ?? 0;
  const ifAny = (count: number, noun: string): string[] => (count > 0 ? [counted(count, noun)] : []);
  return [
    counted(nodes.length - Math.sign(gateways), "node"),
    counted(links.length - gateways, "link"),
    ...ifAny(broadcasts.length, "broadcast"),
    ...ifAny(budgets.length, "budget"),
    counted(sources.length, "source"),
    ...ifAny(terminals.length - Math.sign(gateways), "terminal"),
    ...ifAny(gateways, "gateway"),
  ].join(", ");
}

import { type Link, type NetworkNode, type Problem, serverOf } from "@rateflow/model";
import { givenUnitsPerUnit } from "@rateflow/model/geography";
import { omitUndefined, roundDigits } from "@rateflow/model/values";
import { gatewaysOf, readQuantities } from "@rateflow/topology";
import { type Edits, type LinkEdit, linkFigures, modelFigures, type NodeEdit, supplies } from "./types.ts";

/** Whether two JSON values agree, numbers to nine digits. A field that is `undefined` counts as absent. */
export function isAlike(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= 1e-9 * Math.abs(a);
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => isAlike(Reflect.get(a, key), Reflect.get(b, key)));
}

/** An energy as a project file has it: with a unit if the problem has one, and a battery as a charge if it can be. */
export function energyText(
  { units }: Problem,
  name: string,
  value: number,
  voltage?: number | string,
): number | string {
  if (units?.energy !== "J") return value;
  if (name !== "battery" || voltage === undefined) return `${value}J`;
  return `${roundDigits(value / Number(readQuantities({ battery: "1mAh", voltage }).battery))}mAh`;
}

/** Each node but the server, with its roles. */
function nodesOf(
  problem: Problem,
): Map<string, NetworkNode & Pick<NodeEdit, "source" | "terminal" | "gateway" | "noise">> {
  const { nodes, model } = problem;
  const [server, gateways] = [serverOf(problem), gatewaysOf(problem)];
  const sources = new Map(problem.sources.map((id, at) => [id, at]));
  const withRoles = nodes.map((node) => ({
    ...node,
    source: sources.has(node.id),
    terminal: problem.terminals.includes(node.id),
    gateway: gateways.includes(node.id),
    noise: model.kind === "ceo" ? model.noise[sources.get(node.id) ?? -1] : undefined,
  }));
  return new Map(withRoles.filter(({ id }) => id !== server?.id).map((node) => [node.id, node]));
}

/** The edits of nodes that lead from one problem to another. A new node states all its energies. */
export function nodeEditsBetween(base: Problem, edited: Problem, voltage?: number | string): NodeEdit[] {
  const [before, after] = [nodesOf(base), nodesOf(edited)];
  const axes = edited.geography?.greatCircles ? (["latitude", "longitude"] as const) : (["x", "y"] as const);
  const scale = edited.geography?.greatCircles ? 1 : givenUnitsPerUnit(edited.geography);
  const changes = [...after.values()].map((node): NodeEdit => {
    const old = before.get(node.id);
    const differs = (name: keyof typeof node): boolean =>
      !isAlike(old?.[name] || undefined, node[name] || undefined);
    const edit: Record<string, unknown> = { add: old ? undefined : true };
    if (!old || axes.some(differs))
      for (const axis of axes) edit[axis] = node[axis] && roundDigits(scale * node[axis], 14);
    for (const name of ["label", "height", "source", "terminal", "gateway"] as const)
      if (differs(name)) edit[name] = node[name] ?? null;
    if (differs("noise")) edit.noise = node.noise;
    for (const name of supplies) {
      const value = node[name];
      if (!old || differs(name))
        edit[name] = value === undefined ? null : energyText(edited, name, value, voltage);
    }
    return { id: node.id, ...omitUndefined(edit) };
  });
  const removals = [...before.keys()].filter((id) => !after.has(id)).map((id) => ({ id, remove: true }));
  return [...changes.filter((edit) => Object.keys(edit).length > 1), ...removals];
}

/** The same for links that follow no rule. They are told apart by their ends alone. */
export function linkEditsBetween(base: Problem, edited: Problem): LinkEdit[] {
  const [before, after] = [base, edited].map(
    ({ links }) => new Map(links.map((link): [string, Link] => [JSON.stringify([link.from, link.to]), link])),
  );
  const changes = [...after].flatMap(([ends, link]) => {
    const old = before.get(ends);
    const figures = linkFigures.filter((name) => !isAlike(old?.[name], link[name]));
    if (old && figures.length === 0) return [];
    const values = Object.fromEntries(figures.map((name) => [name, link[name] ?? null]));
    return { from: link.from, to: link.to, ...(!old && { add: true }), ...values };
  });
  const removals = [...before].filter(([ends]) => !after.has(ends));
  return [...changes, ...removals.map(([, { from, to }]) => ({ from, to, remove: true }))];
}

export function modelEditsBetween(base: Problem, edited: Problem): Edits["model"] {
  const changed = modelFigures.filter(
    (name) => !isAlike(Reflect.get(base.model, name), Reflect.get(edited.model, name)),
  );
  return changed.length > 0
    ? Object.fromEntries(changed.map((name) => [name, Reflect.get(edited.model, name)]))
    : undefined;
}

import type { Plan } from "@rateflow/model";
import { need, needClose, TOLERANCE } from "./fault.ts";
import { energyOf, type Load } from "./load.ts";
import type { Membership } from "./regions/region.ts";
import type { Subject } from "./subject.ts";

/** The fields that describe a solution. An infeasible plan has none. */
const SOLUTION_FIELDS = [
  "objective",
  "lifetime",
  "gap",
  "distortion",
  "links",
  "broadcasts",
  "terminals",
  "energy",
  "ratesAlone",
] as const;

/** Checks that the plan has the problem's format, and no field that its status or the goal rules out. */
export function checkFields({ problem, network }: Subject, plan: Plan): void {
  const format = problem.format === "rateflow/1" ? "rateflow-plan/1" : "rateflow-plan/2";
  need(
    plan.format === format,
    () => `format: the plan says ${plan.format}, but a ${problem.format} problem has a ${format} plan`,
  );
  const forbid = (fields: readonly (keyof Plan)[], kind: string): void => {
    for (const field of fields) {
      const value = plan[field] ?? [];
      need(Array.isArray(value) && value.length === 0, () => `${field}: ${kind} plan has none`);
    }
  };
  const kind = plan.status === "feasible" ? "a feasible" : `an ${plan.status}`;
  forbid(plan.status === "infeasible" ? SOLUTION_FIELDS : ["infeasibility"], kind);
  if (network.goal === "min-cost") forbid(["lifetime"], "a min-cost");
}

/** Checks what the plan derives from the terminals' rates. A user's region knows nothing of these figures. */
export function checkRateFigures(
  { problem, region, reader }: Subject,
  plan: Plan,
  memberships: readonly Membership[],
): void {
  if (region.own) return;
  for (const { distortion } of plan.distortion === undefined ? [] : memberships) {
    need(distortion !== undefined, () => "distortion: a lossless plan has none");
    needClose("distortion", plan.distortion ?? null, distortion);
  }
  if (!plan.ratesAlone) return;
  // Lossless rates alone are the same for every terminal, and a CEO problem has only one.
  const [{ rateAlone }] = memberships;
  for (const [i, stated] of reader.dense(plan.ratesAlone, "source", "rate", "ratesAlone").entries()) {
    const rate = rateAlone?.(i) ?? 0;
    // The 1e-9 bits serve sources of next to no entropy, whose logarithm keeps few digits.
    needClose(
      `ratesAlone of source ${JSON.stringify(problem.sources[i])}`,
      stated,
      rate,
      TOLERANCE * Math.abs(rate) + 1e-9,
    );
  }
}

/** Checks each node's stated energy and lifetime. */
export function checkEnergy({ problem, network, reader }: Subject, { energy }: Plan, load: Load): void {
  if (!energy) return;
  const stated = reader.dense(energy, "node", "energy", "energy");
  const { total } = energyOf(network, load);
  for (const [node, spent] of total.entries())
    needClose(`energy of node ${JSON.stringify(problem.nodes[node].id)}`, stated[node], spent);
  for (const { node: id, lifetime } of energy) {
    const node = reader.numberOf("node", id, "energy");
    const [path, samples] = [`lifetime of node ${JSON.stringify(id)}`, network.battery[node] / total[node]];
    if (samples < Infinity) needClose(path, lifetime, samples);
    else need((lifetime ?? Infinity) === Infinity, () => `${path}: it never runs out, so this must be null`);
  }
}

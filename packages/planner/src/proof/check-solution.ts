import type { Plan, Problem } from "@rateflow/model";
import type { Instance } from "../instance.ts";
import { LosslessRegion } from "../regions/lossless.ts";
import { LossyRegion } from "../regions/lossy.ts";
import { energyOf, loadOf, objectiveOf } from "../solution.ts";
import { largest, sum } from "../vectors.ts";
import { need, type PlanReader } from "./read-plan.ts";

/** A constraint may be off by this share of the terminal's total rate. */
const TOLERANCE = 1e-6;

/** No useful quantizer spends more, and a larger rate must not buy a plan a wider tolerance. */
const MOST_BITS = 64;

export function needClose(
  path: string,
  stated: number | null,
  actual: number,
  slack: number = TOLERANCE * Math.abs(actual),
): void {
  need(
    stated !== null && Math.abs(stated - actual) <= slack,
    () => `${path}: the plan says ${stated}, but it is ${actual}`,
  );
}

/** Checks the rates and flows, and what the plan derives from them. Returns their objective. */
export function checkSolution(problem: Problem, instance: Instance, plan: Plan, reader: PlanReader): number {
  const { graph, regions } = instance;
  const [first] = regions;
  const solution = reader.solution(plan, first instanceof LossyRegion);
  const total =
    first instanceof LosslessRegion
      ? first.total
      : sum(solution.points[0].rates.map((rate) => Math.min(rate, MOST_BITS)));
  const slack = TOLERANCE * total + 1e-12;

  solution.points.forEach((point, k) => {
    const where = `terminal ${JSON.stringify(problem.terminals[k])}`;
    const fault = regions[k].fault(point, slack);
    need(!fault, () => `${where}: ${fault}`);
    const balance = new Float64Array(graph.nodeCount);
    for (const [i, node] of instance.sources.entries()) balance[node] = point.rates[i];
    solution.flows[k].forEach((rate, link) => {
      balance[graph.from[link]] -= rate;
      balance[graph.to[link]] += rate;
    });
    balance[instance.terminals[k]] = 0;
    const off = balance.map(Math.abs);
    need(sum(off) <= slack, () => {
      const node = Math.max(0, off.indexOf(largest(off)));
      return `${where}: flow is not conserved at node ${JSON.stringify(problem.nodes[node].id)}, by ${off[node].toPrecision(3)} bits`;
    });
  });

  const load = loadOf(instance, solution);
  const links = reader.dense(plan.links, "link", "rate", "links");
  links.forEach((rate, link) => {
    need(
      Math.abs(rate - load.links[link]) <= slack,
      () => `link ${link}: its rate is ${rate}, but the terminals' flows need ${load.links[link]}`,
    );
    need(
      rate <= instance.capacity[link] + slack,
      () => `link ${link}: its rate ${rate} is above its capacity ${instance.capacity[link]}`,
    );
  });
  for (const { link, from, to } of plan.links) {
    const actual = problem.links[link];
    need(
      (from ?? actual.from) === actual.from && (to ?? actual.to) === actual.to,
      () => `link ${link}: its ends differ from the problem's`,
    );
  }

  const stated = { ...load, links };
  if (plan.energy) {
    const energy = reader.dense(plan.energy, "node", "energy", "energy");
    for (const [node, spent] of energyOf(instance, stated).entries())
      needClose(`energy of node ${JSON.stringify(problem.nodes[node].id)}`, energy[node], spent);
  }
  if (plan.distortion !== undefined && first instanceof LossyRegion) {
    needClose("distortion", plan.distortion, first.distortion(solution.points[0]));
  }
  return objectiveOf(instance, stated);
}

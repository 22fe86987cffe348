import type { NodeEnergy, Plan } from "@rateflow/model";
import { type Note, warning } from "@rateflow/model/notes";
import { type Energy, energyOf, loadOf, networkOf, type ProblemInput } from "@rateflow/proof";
import { CLOSE } from "./senders.ts";
import { DAY, hasEnergy } from "./units.ts";

/** Idle drain decides the lifetime if sending nothing at all would add no more than this share. */
const LITTLE_GAIN = 0.1;

/** In years. Lithium primary cells keep the longest, and are rated for 10 to 20. */
const SHELF_LIFE = 20;

export interface FirstBattery {
  /** Its position in `nodes`. */
  readonly node: number;
  /** In samples, like `ceiling`. */
  readonly lifetime: number;
  /** The network's lifetime on idle drain alone, which no plan exceeds. */
  readonly ceiling: number;
  readonly idleDecides: boolean;
  readonly energy: Energy;
}

/** A least-cost plan does not list its energy, but spends it all the same. */
export function energySplit(problem: ProblemInput, plan: Plan): Energy {
  const network = networkOf(problem);
  return energyOf(network, loadOf(problem, plan, network));
}

/** Energy per sample, by node. */
export function energyPerNode(problem: ProblemInput, plan: Plan): Map<string, number> {
  const { total } = energySplit(problem, plan);
  return new Map(problem.nodes.map(({ id }, node) => [id, total[node]]));
}

/** The battery that empties first, in a format 2 plan that is for lifetime or has a period. */
export function firstBattery(problem: ProblemInput, plan: Plan): FirstBattery | undefined {
  const matters = hasEnergy(problem) && (problem.goal === "max-lifetime" || problem.period !== undefined);
  if (problem.format === "rateflow/1" || !matters || plan.objective === null) return undefined;
  const energy = energySplit(problem, plan);
  const lives = (spent: Float64Array): number[] =>
    problem.nodes.map(({ battery = Infinity }, node) => (spent[node] > 0 ? battery / spent[node] : Infinity));
  const least = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);
  const each = lives(energy.total);
  const [lifetime, ceiling] = [least(each), least(lives(energy.idle))];
  if (lifetime === Infinity) return undefined;
  // Ties are the rule in a lifetime plan, and rounding should not choose among them.
  const node = each.findIndex((own) => own <= lifetime * (1 + CLOSE));
  return { node, lifetime, ceiling, idleDecides: ceiling <= lifetime * (1 + LITTLE_GAIN), energy };
}

/** The nodes whose batteries are the first to empty. */
export function firstToDie(problem: ProblemInput, plan: Plan): NodeEnergy[] {
  if (problem.goal === "max-lifetime") {
    const { energy = [], objective } = plan;
    return energy.filter(({ lifetime }) => lifetime !== null && lifetime * (objective ?? 0) <= 1 + CLOSE);
  }
  const first = firstBattery(problem, plan);
  if (!first) return [];
  return problem.nodes.flatMap(({ id, battery = Infinity }, node) => {
    const energy = first.energy.total[node];
    const lifetime = battery / energy;
    return lifetime <= first.lifetime * (1 + CLOSE) ? { node: id, energy, lifetime } : [];
  });
}

/** Why a lifetime of so many samples may not be what the user thinks it is. */
export function lifetimeWarnings(problem: ProblemInput, lifetime: number | undefined): Note[] {
  const { goal, nodes, sources, terminals, period = 0 } = problem;
  const notes: Note[] = [];
  const powered = new Set(nodes.flatMap(({ id, battery }) => (battery === undefined ? [] : id)));
  // A terminal is usually on mains power, even if it senses too.
  const mains = new Set(terminals.filter((id) => !powered.has(id)));
  const sensors = sources.filter((id) => !mains.has(id));
  const lacking = sensors.filter((id) => !powered.has(id)).length;
  if (goal === "max-lifetime" && 2 * lacking > sensors.length) {
    const text = `${lacking} of ${sensors.length} sensors ${lacking === 1 ? "has" : "have"} no battery, so the plan spends their energy freely.`;
    notes.push(warning("batteries-missing", text));
  }
  if (lifetime !== undefined && lifetime < Infinity && lifetime * period > SHELF_LIFE * 365.25 * DAY) {
    const text = `the lifetime is past a battery's shelf life, which is ${SHELF_LIFE} years at best; check the idle drain, and add self-discharge to it.`;
    notes.push(warning("past-shelf-life", text));
  }
  return notes;
}

import type { NetworkNode, Plan } from "@rateflow/model";
import { degreesOf, distancesAmong } from "@rateflow/model/geography";
import type { ProblemInput } from "@rateflow/proof";
import { energyPerNode } from "./batteries.ts";
import { linkFacts, sourceFacts } from "./facts.ts";
import { gatewayShares, sinksOf } from "./gateways.ts";
import { DAY, hasEnergy } from "./units.ts";

/** A node with its planned figures, under the names that exports give them. Rates and energies are per sample. */
export interface NodeRecord extends NetworkNode {
  /** Such as `source`, `relay`, or `source and gateway`. */
  readonly role: string;
  readonly rate?: number;
  readonly energy?: number;
  /** In samples. */
  readonly lifetime?: number;
  readonly lifetime_days?: number;
  readonly gateway_share?: number;
}

export interface LinkRecord {
  readonly link: number;
  readonly from: string;
  readonly to: string;
  /** The bits per sample that are sent, and those that arrive and are of use. */
  readonly rate: number;
  readonly flow: number;
  readonly capacity?: number;
  readonly saturated: boolean;
  readonly delivery?: number;
  readonly mode?: string;
  readonly broadcast?: number;
  readonly metres?: number;
}

/** All nodes but the server. Without a plan, they have only the problem's figures. */
export function nodeRecords(problem: ProblemInput, plan?: Plan): NodeRecord[] {
  const { sinks, server } = sinksOf(problem);
  const solved = plan?.objective === null ? undefined : plan;
  const [sources, terminals, ends] = [problem.sources, problem.terminals, sinks].map((ids) => new Set(ids));
  const rates = new Map(solved && sourceFacts(problem, solved).map(({ source, rate }) => [source, rate]));
  const shares = new Map(solved && gatewayShares(problem, solved).map(({ id, share }) => [id, share]));
  const energies = solved && hasEnergy(problem) ? energyPerNode(problem, solved) : undefined;
  return problem.nodes
    .filter(({ id }) => id !== server)
    .map((node) => {
      const { id, battery } = node;
      const roles = [sources.has(id) && "source", terminals.has(id) ? "terminal" : ends.has(id) && "gateway"];
      const energy = energies?.get(id);
      const lifetime = battery && energy ? battery / energy : undefined;
      return {
        ...node,
        ...degreesOf(problem.geography, node),
        role: roles.filter(Boolean).join(" and ") || "relay",
        rate: rates.get(id),
        energy,
        lifetime,
        lifetime_days: lifetime && problem.period && (lifetime * problem.period) / DAY,
        gateway_share: shares.get(id),
      };
    });
}

/** The used links, but for those to the server. */
export function linkRecords(problem: ProblemInput, plan: Plan): LinkRecord[] {
  const { links } = problem;
  const { server } = sinksOf(problem);
  const metresOf = linkMetres(problem);
  return linkFacts(problem, plan)
    .filter(({ link }) => links[link].to !== server)
    .map(({ link, rate, flow, spec: { capacity, mode }, saturated, broadcast }) => {
      const { from, to, delivery } = links[link];
      return {
        link,
        from,
        to,
        rate,
        flow,
        capacity,
        saturated,
        delivery,
        mode,
        broadcast,
        metres: metresOf(link),
      };
    });
}

/** A link's length to the centimetre, if its ends have positions in a known unit. */
export function linkMetres({ nodes, links, geography }: ProblemInput): (link: number) => number | undefined {
  const number = new Map(nodes.map(({ id }, node) => [id, node]));
  const distance = distancesAmong(nodes, geography);
  return (link) => {
    const { from, to } = links[link];
    const metres =
      distance(number.get(from) ?? 0, number.get(to) ?? 0) * (geography?.metresPerUnit ?? Number.NaN);
    return Number.isNaN(metres) ? undefined : Number(metres.toFixed(2));
  };
}

import { type Plan, serverOf } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";

/** The bits per sample that each gateway hands to the server. Empty without gateways, or without a plan. */
export function gatewayShares(
  problem: ProblemInput,
  plan: Plan,
): { id: string; rate: number; share: number }[] {
  const server = serverOf(problem);
  const entry = plan.terminals.find(({ terminal }) => terminal === server?.id);
  if (!server || !entry) return [];
  const flows = new Map(entry.flows.map(({ link, rate }) => [link, rate]));
  const total = server.gateways.reduce((sum, { link }) => sum + (flows.get(link) ?? 0), 0);
  return server.gateways.map(({ id, link }) => ({
    id,
    rate: flows.get(link) ?? 0,
    share: total && (flows.get(link) ?? 0) / total,
  }));
}

/** A map has no place for the server, so it shows the gateways as the ends. */
export function sinksOf(problem: ProblemInput): {
  readonly sinks: readonly string[];
  readonly server?: string;
} {
  const server = serverOf(problem);
  const gateways = server?.gateways.map(({ id }) => id) ?? [];
  return {
    sinks: [...new Set([...problem.terminals.filter((id) => id !== server?.id), ...gateways])],
    server: server?.id,
  };
}

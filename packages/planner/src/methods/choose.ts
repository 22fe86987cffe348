import type { LpBackend } from "@rateflow/lp";
import { InputError } from "@rateflow/model";
import { estimate, refuteByDistance } from "../estimate.ts";
import type { Instance } from "../instance.ts";
import type { Method } from "../options.ts";
import { pathsTo } from "../proof/prices.ts";
import { LosslessRegion } from "../regions/lossless.ts";
import type { Search } from "../search.ts";
import { solveDual } from "./dual/solve.ts";
import { solveExactly } from "./exact.ts";
import { solveFujishige } from "./fujishige/solve.ts";
import { checkFullLp, solveFullLp } from "./full-lp.ts";

/** The method asked for, if it suits the instance, or else the quickest. */
export function chooseMethod({ instance, options: { method } }: Search): Method {
  const { goal, terminals, regions, allowed } = instance;
  const independentFlow =
    goal === "min-cost" && terminals.length === 1 && regions[0] instanceof LosslessRegion && !allowed;
  if (method === "full-lp") checkFullLp(instance);
  if (method === "fujishige" && !independentFlow) {
    throw new InputError(
      "method",
      "fujishige is for lossless min-cost problems with one terminal; use the exact method",
    );
  }
  return (
    method ??
    (independentFlow && (refuteByDistance(instance) || treeSuffices(instance)) ? "fujishige" : "exact")
  );
}

/** Whether the shortest paths carry the greedy rates, so that Fujishige's method ends where it starts. */
function treeSuffices(instance: Instance): boolean {
  const { graph, capacity, sources, cost } = instance;
  const { rates } = estimate(instance).points[0];
  const { nextLink, order } = pathsTo(instance, 0, cost);
  const sent = new Float64Array(graph.nodeCount);
  for (const [i, node] of sources.entries()) sent[node] = rates[i];
  return order
    .subarray(1)
    .toReversed()
    .every((node) => {
      sent[graph.to[nextLink[node]]] += sent[node];
      return sent[node] <= capacity[nextLink[node]];
    });
}

export async function runMethod(
  method: Method,
  search: Search,
  loadBackend: () => Promise<LpBackend>,
): Promise<void> {
  if (method === "fujishige") return solveFujishige(search);
  const backend = await loadBackend();
  if (method === "exact") return solveExactly(search, backend);
  return method === "full-lp" ? solveFullLp(search, backend) : solveDual(search, backend, method);
}

import type { Plan, Problem } from "@rateflow/model";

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

export function linkName({ links }: Problem, link: number): string {
  return `${links[link].from} → ${links[link].to}`;
}

export function sizeText({ nodes, links, sources, terminals }: Problem): string {
  return [
    counted(nodes.length, "node"),
    counted(links.length, "link"),
    counted(sources.length, "source"),
    counted(terminals.length, "terminal"),
  ].join(", ");
}

/** A cost, or for lifetime the number of samples that Γ allows. */
export function outcomeText({ goal }: Problem, objective: number): string {
  if (goal !== "max-lifetime") return `cost ${figure(objective)}`;
  return objective > 0 ? `lifetime ${figure(1 / objective)}` : "unlimited lifetime";
}

/** The plan's outcome in a sentence. */
export function verdict(
  problem: Problem,
  { status, objective, gap, stoppedBy, infeasibility }: Plan,
): string {
  if (status === "infeasible")
    return `Infeasible. ${infeasibility?.reason ?? "The certificate proves that no plan exists."}`;
  const stopped = `Stopped ${stoppedBy ? `by ${stoppedBy}` : "early"}`;
  if (objective === null) return `${stopped}, with no valid plan yet.`;
  let outcome = `the network costs ${figure(objective)} per sample`;
  if (problem.goal === "max-lifetime") {
    outcome =
      objective > 0 ? `the first battery lasts ${figure(1 / objective)} samples` : "no battery drains";
  }
  const margin = gapText(gap ?? 0);
  const proof = margin === "0" ? "and no plan does better" : `proved within ${margin} of the best possible`;
  return `${status === "optimal" ? "Optimal" : `${stopped}, with a valid plan`}: ${outcome}, ${proof}.`;
}

import type { Infeasibility, Problem } from "@rateflow/model";
import type { Instance } from "../instance/instance.ts";
import { positive } from "../numbers/vectors.ts";
import { apart, listed } from "../numbers/wording.ts";
import { type Refutation, shortageFactor } from "../search/refutation.ts";

const name = (id: string): string => JSON.stringify(id);

export function writeInfeasibility(
  problem: Problem,
  instance: Instance,
  refutation: Refutation,
): Infeasibility {
  const { cut, leastDistortion, prices } = refutation;
  const terminal = problem.terminals[refutation.terminal];
  if (cut) return { terminal, ...describeCut(problem, terminal, cut) };
  // The factor is a lower bound, so it is rounded down, by 1e-9.
  const [shortage] = instance.resources.flatMap((resource, at) => {
    const items = positive(prices.shadowPrices[at], (item) => item);
    return (
      (items.length > 0 &&
        resource.explainShortage?.(problem, items, shortageFactor(instance, prices) * (1 - 1e-9))) ||
      []
    );
  });
  if (leastDistortion) {
    const [least, asked] = apart(
      leastDistortion,
      problem.model.kind === "ceo" ? problem.model.distortion : 0,
    );
    const reason = `The least distortion that this network can reach at terminal ${name(terminal)} is ${least}, but the problem asks for ${asked}.`;
    return {
      ...shortage,
      reason: shortage ? `${reason} ${shortage.reason}` : reason,
      terminal,
      leastDistortion,
    };
  }
  const reason = instance.coding
    ? "No one rate per source suits every terminal; without commonRates there may be a plan."
    : "The links cannot carry a separate stream to every terminal.";
  return { ...(shortage ?? { reason: refutation.reason ?? reason }), terminal };
}

function describeCut(
  problem: Problem,
  terminal: string,
  cut: NonNullable<Refutation["cut"]>,
): Omit<Infeasibility, "terminal"> {
  const sources = cut.sources.map((i) => problem.sources[i]);
  const [needed, capacity] = apart(cut.needed, cut.capacity);
  const links = cut.links.map(
    (link) => `${name(problem.links[link].from)} → ${name(problem.links[link].to)}`,
  );
  const limit =
    links.length > 0
      ? `the cut of ${listed("link", links)} allows only ${capacity}`
      : "no path leads from there to the terminal";
  const reason = `Terminal ${name(terminal)} needs ${needed} bits per sample from ${listed("source", sources.map(name))}, but ${limit}.`;
  return { reason, cut: { ...cut, sources } };
}

import type { Certificate, Infeasibility, Plan } from "@rateflow/model";
import { refutes } from "./bound.ts";
import { distanceLowerBounds } from "./distances.ts";
import { need, TOLERANCE } from "./fault.ts";
import { ceo } from "./regions/ceo.ts";
import { sum } from "./rounding.ts";
import { worthOf } from "./senders.ts";
import type { Subject } from "./subject.ts";

/** Checks that the prices prove infeasibility, and that the stated reason is true. */
export function checkRefutation(subject: Subject, { certificate, infeasibility }: Plan): void {
  const { problem } = subject;
  need(
    refutes(subject, certificate),
    () => "certificate: the prices do not prove that the problem is infeasible",
  );
  if (infeasibility) subject.reader.numberOf("terminal", infeasibility.terminal, "infeasibility");
  const least = infeasibility?.leastDistortion;
  if (least !== undefined) {
    need(
      problem.model.kind === "ceo" &&
        least > 0 &&
        refutes(
          { ...subject, region: ceo({ ...problem.model, distortion: least * (1 - TOLERANCE) }) },
          certificate,
        ),
      () => `infeasibility.leastDistortion: the prices do not prove ${least}`,
    );
  }
  if (infeasibility?.budgets) checkBudgets(subject, certificate, infeasibility.budgets);
  if (infeasibility?.cut) checkCut(subject, infeasibility.terminal, infeasibility.cut);
}

/** The same prices must refute the problem whose named budgets are `factor` times as large, less the tolerance. */
function checkBudgets(
  subject: Subject,
  certificate: Certificate,
  { ids, factor = 1 }: NonNullable<Infeasibility["budgets"]>,
): void {
  const { network, reader } = subject;
  const named = new Set(ids.map((id) => reader.numberOf("budget", id, "infeasibility.budgets")));
  const larger = Math.max(1, factor * (1 - TOLERANCE));
  const budgets = network.budgets.map((budget, j) => ({
    ...budget,
    limit: budget.limit * (named.has(j) ? larger : 1),
  }));
  const prices = reader.dense(certificate.budgetPrices, "budget", "price", "certificate.budgetPrices");
  need(
    prices.every((price, j) => price > 0 === named.has(j)) &&
      refutes({ ...subject, network: { ...network, budgets } }, certificate),
    () => "infeasibility.budgets: the prices do not prove that these are too small by this factor",
  );
}

function checkCut(
  { network, region: { entropy }, reader }: Subject,
  terminal: string,
  cut: NonNullable<Infeasibility["cut"]>,
): void {
  need(entropy !== undefined, () => "infeasibility: the cut does not belong to this problem");
  const k = reader.numberOf("terminal", terminal, "infeasibility");
  const behind = new Set(cut.sources.map((id) => reader.numberOf("source", id, "infeasibility.cut.sources")));
  const links = new Set(cut.links.map((link) => reader.numberOf("link", link, "infeasibility.cut.links")));
  const distance = distanceLowerBounds(
    network,
    k,
    network.delivery.map((_, link) => (links.has(link) ? Infinity : 0)),
  );
  // Decoded last, the sources behind the cut have their entropy given all the others.
  const others = [...network.sources.keys()].filter((i) => !behind.has(i));
  const { rates } = entropy.corner([...others, ...behind]);
  const needed = sum(rates.subarray(others.length));
  const crossing = network.delivery.map((_, link) => Number(links.has(link)));
  const senders = new Set([...links].map((link) => network.senders.of[link]));
  const capacity = sum(
    [...senders].map((sender) => network.capacity[sender] * worthOf(network, sender, crossing)),
  );
  need(
    [...behind].every((i) => distance[network.sources[i]] === Infinity) &&
      needed > capacity &&
      Math.abs(needed - cut.needed) + Math.abs(capacity - cut.capacity) <= TOLERANCE * sum(rates),
    () => "infeasibility.cut: its links, sources and bits do not match the problem",
  );
}

import type { Certificate } from "@rateflow/model";
import { distanceLowerBounds } from "./distances.ts";
import { need } from "./fault.ts";
import { down, MAX_SUM, Sum, sum, up } from "./rounding.ts";
import { linksOf, senderName, worthOf } from "./senders.ts";
import type { Subject } from "./subject.ts";
import { type Weights, weightsOf } from "./weights.ts";

/** A product below 2e-308 underflows, and loses its relative accuracy. This exceeds all such losses together. */
const UNDERFLOW = 1e-290;

/**
 * How far the plan format lets prices exceed a weight: as a share of a sender's or of a source's weight, and besides
 * as a share of the largest weight, which serves where a weight is 0. Such prices are scaled down to the weight
 * before they are used, so these tolerances cannot raise the bound.
 */
const SENDER_TOLERANCE = 1e-9;
const SOURCE_TOLERANCE = 1e-7;
const ROUNDING_TOLERANCE = 1e-12;

/** The Lagrangian is the least priced rate vector of each terminal, less a constant. */
interface LagrangianTerms {
  /** Per terminal, or once for common rates, and per source: at most the price of a bit. */
  readonly sourcePrices: readonly Float64Array[];
  /** At least the weights' constant, plus Σ capacity · max(0, charge − weight) over the senders. */
  readonly constant: number;
}

/** At most the objective of any plan. Extended precision, which is slower, is used only if doubles miss `aim`. */
export function provedBound(subject: Subject, certificate: Certificate, aim: number): number {
  const weights = weightsOf(subject, certificate, false);
  return Math.max(0, down(boundOf(subject, certificate, weights, aim * weights.scale) / weights.scale, 1));
}

/** When the goal charges nothing, any plan has the objective 0. So a bound above 0 refutes them all. */
export function refutes(subject: Subject, certificate: Certificate): boolean {
  return boundOf(subject, certificate, weightsOf(subject, certificate, true), 0) > 0;
}

function boundOf(subject: Subject, certificate: Certificate, weights: Weights, aim: number): number {
  const bound = (extended: boolean): number => {
    const { sourcePrices, constant } = lagrangianTerms(subject, certificate, weights, extended);
    const values = sourcePrices.map((prices) => subject.region.leastValue(prices, extended));
    return values.includes(Infinity) && constant < Infinity
      ? Infinity
      : values
          .reduce((total, value) => total.add(value), new Sum().add(-constant).add(-UNDERFLOW))
          .lowerBound(0);
  };
  const quick = bound(false);
  return quick > aim ? quick : Math.max(quick, bound(true));
}

function lagrangianTerms(
  subject: Subject,
  certificate: Certificate,
  weights: Weights,
  extended: boolean,
): LagrangianTerms {
  const { problem, network, reader } = subject;
  const entries = reader.byTerminal(certificate.terminals, "certificate.terminals");
  const onLinks = entries.map(([{ linkPrices }, path]) =>
    reader.dense(linkPrices, "link", "price", `${path}.linkPrices`),
  );
  const atSources = entries.map(([{ sourcePrices }, path]) =>
    reader.dense(sourcePrices, "source", "price", `${path}.sourcePrices`),
  );
  const absoluteTolerance =
    ROUNDING_TOLERANCE *
    Math.max(...[weights.sender, weights.sense].map((all) => all.reduce((a, b) => Math.max(a, b), 0)));
  const scaleDown = (prices: readonly Float64Array[], at: number, share: number): void => {
    for (const price of prices) price[at] = down(price[at] * share, 2);
  };

  const { senders, capacity, coding } = network;
  const constant = new Sum().add(-weights.constant);
  weights.sender.forEach((weight, sender) => {
    let charge = 0;
    for (const price of onLinks) {
      const worth = worthOf(network, sender, price);
      charge = coding ? charge + worth : Math.max(charge, worth);
    }
    charge = up(charge, onLinks.length + 2 * (senders.start[sender + 1] - senders.start[sender] - 1));
    if (charge <= weight) return;
    if (capacity[sender] < Infinity && charge > weight * (1 + ROUNDING_TOLERANCE)) {
      constant.add(-capacity[sender] * (charge - weight));
      return;
    }
    need(
      charge <= weight * (1 + SENDER_TOLERANCE) + absoluteTolerance,
      () =>
        `certificate: ${senderName(senders, sender)} has no capacity, and its prices sum to ${charge}, above its weight ${weight}`,
    );
    for (const link of linksOf(network, sender)) scaleDown(onLinks, link, weight / charge);
  });
  weights.sense.forEach((weight, i) => {
    const charge = up(sum(atSources.map((price) => price[i])), 1);
    need(
      charge <= weight * (1 + SOURCE_TOLERANCE) + absoluteTolerance,
      () =>
        `certificate: the prices of source ${JSON.stringify(problem.sources[i])} sum to ${charge}, above its sensing weight ${weight}`,
    );
    if (charge > weight) scaleDown(atSources, i, weight / charge);
  });
  need(
    [...onLinks, ...atSources].every((prices) => sum(prices) < MAX_SUM),
    () => "certificate: its prices are too large to add up",
  );

  const each = onLinks.map((prices, k) => {
    subject.checkpoint?.();
    const distance = distanceLowerBounds(network, k, prices, extended);
    return atSources[k].map((own, i) => down(own + distance[network.sources[i]], 1));
  });
  const together = (i: number): number => down(sum(each.map((prices) => prices[i])), 1);
  return {
    sourcePrices: network.commonRates ? [each[0].map((_, i) => together(i))] : each,
    constant: -constant.lowerBound(2),
  };
}

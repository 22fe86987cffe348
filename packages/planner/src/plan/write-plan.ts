import type { Certificate, Plan, Problem, Schedule } from "@rateflow/model";
import { type Instance, regionAt } from "../instance/instance.ts";
import type { RatePoint } from "../instance/regions/region.ts";
import { entrywiseMax, positive } from "../numbers/vectors.ts";
import type { Prices } from "../search/prices.ts";
import { loadOf, type Solution } from "../search/solution.ts";

export function writeCertificate(
  problem: Problem,
  { goal, resources }: Instance,
  prices: Prices,
): Certificate {
  const terminals = problem.terminals.map((terminal, k) => ({
    terminal,
    linkPrices: positive(prices.link[k], (link, price) => ({ link, price })),
    ...(goal.minMax && {
      sourcePrices: positive(prices.source[k], (i, price) => ({ source: problem.sources[i], price })),
    }),
  }));
  return Object.assign(
    { terminals },
    ...resources.map((resource, at) => resource.write(problem, prices.shadowPrices[at])),
  );
}

export function writeSolution(problem: Problem, instance: Instance, solution: Solution): Partial<Plan> {
  const { links, sources } = problem;
  const {
    senders,
    goal,
    regions: [region],
  } = instance;
  const { points, flows } = solution;
  const load = loadOf(instance, solution);
  const each = points.flatMap((point) => region.ratesAlone?.(point) ?? []);
  const alone = each.length > 0 && entrywiseMax(each);
  const used = entrywiseMax(flows).map((flow, link) => flow && load.sent[senders.of[link]]);
  return {
    ...region.fields?.(points[0]),
    links: positive(used, (link, rate) => ({ link, from: links[link].from, to: links[link].to, rate })),
    ...(problem.broadcasts && {
      broadcasts: positive(load.sent.subarray(senders.firstBroadcast), (broadcast, rate) => ({
        broadcast,
        rate,
      })),
    }),
    terminals: problem.terminals.map((terminal, k) => {
      const { rates, quantizerRates, schedule } = points[regionAt(instance, k)];
      return {
        terminal,
        rates: sources.map((source, i) => ({
          source,
          rate: Math.max(0, rates[i]),
          ...(quantizerRates && { quantizerRate: Math.max(0, quantizerRates[i]) }),
        })),
        flows: positive(flows[k], (link, rate) => ({ link, rate })),
        ...(schedule && { schedule: writeSchedule(sources, schedule) }),
      };
    }),
    ...goal.fields(problem, load),
    ...(alone && { ratesAlone: sources.map((source, i) => ({ source, rate: alone[i] })) }),
  };
}

/** Consecutive stages that need no time-sharing become one. Shares below 1e-14 are rounding. */
function writeSchedule(sources: readonly string[], stages: NonNullable<RatePoint["schedule"]>): Schedule {
  const written: { share: number; order: string[] }[][] = [];
  for (const stage of stages) {
    const mix = stage
      .filter(({ share }) => share > 1e-14)
      .map(({ share, order }) => ({ share, order: order.map((i) => sources[i]) }));
    const last = written.at(-1);
    if (mix.length === 1 && last?.length === 1) last[0].order.push(...mix[0].order);
    else written.push(mix.length === 1 ? [{ ...mix[0], share: 1 }] : mix.sort((a, b) => b.share - a.share));
  }
  return written;
}

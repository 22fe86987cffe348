import type { Problem } from "@rateflow/model";
import { Deadline, type SearchOptions } from "../deadline.ts";
import { pricesOf } from "../prices.ts";
import { PriceBound } from "./bound.ts";
import { Candidates } from "./candidates.ts";
import { SiteSearch } from "./search.ts";

export interface SurveyOptions extends SearchOptions {
  /** The ids of the relays or gateways to try. The problem holds them all, with their links. */
  readonly among: readonly string[];
  /** Called with the share of the sites that is done. */
  readonly onProgress?: (share: number) => void;
}

/** What each site would do on its own. Objectives are `null` where there is no plan. */
export interface Survey {
  /** The objective with none of the sites. */
  readonly objective: number | null;
  /** The best first. After a stop, the least promising are missing. */
  readonly sites: readonly { readonly id: string; readonly objective: number | null }[];
}

/** Solves the problem with each site alone, by default to 0.1%. A site that the prices show to gain nothing takes no solve. */
export async function surveySites(problem: Problem, options: SurveyOptions): Promise<Survey> {
  const { tolerance = 1e-3 } = options;
  const deadline = new Deadline({ ...options, tolerance: tolerance / 10 });
  const candidates = new Candidates(problem, options.among);
  const search = new SiteSearch(candidates, tolerance, () => {});
  const bare = await search.trial([], deadline);
  const enough = bare.objective * (1 - tolerance);
  const prices = pricesOf(candidates, bare.part, bare.plan);
  const bounded = candidates.sites
    .map((site) => ({
      site,
      bound: new PriceBound(candidates, { kept: [site], optional: [], more: 0 }).at(prices, enough),
    }))
    .sort((a, b) => a.bound - b.bound || 0);
  const found: { id: string; objective: number }[] = [];
  for (const { site, bound } of bounded) {
    if (bound < enough && !(await deadline.allowsMore())) continue;
    const { objective } = bound < enough ? await search.trial([site], deadline) : bare;
    found.push({ id: candidates.problem.nodes[site].id, objective });
    options.onProgress?.(found.length / bounded.length);
  }
  return {
    objective: bare.plan.objective,
    sites: found
      .sort((a, b) => a.objective - b.objective || 0)
      .map(({ id, objective }) => ({ id, objective: objective < Infinity ? objective : null })),
  };
}

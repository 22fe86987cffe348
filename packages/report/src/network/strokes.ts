import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { type LinkFact, linkFacts } from "../facts.ts";
import { sinksOf } from "../gateways.ts";
import { colour } from "../palette.ts";
import { pricedLinks, specFinder, starvedLinks } from "../senders.ts";
import { bitRate, shareText } from "../units.ts";
import { figure, linkName } from "../wording.ts";

/** How one link looks on the map. */
export interface Stroke {
  readonly link: number;
  readonly width: number;
  readonly stroke: string;
  /** Its label, and its tooltip. */
  readonly text: string;
  readonly note: string;
  readonly coded?: boolean;
  readonly broadcast?: boolean;
  readonly cut?: boolean;
}

/** The used links, widest first, and what their width means. */
export function usedStrokes(
  problem: ProblemInput,
  plan: Plan | undefined,
  terminal: string | undefined,
  widest: number,
): { used: Stroke[]; meaning: string } {
  // Drawn by what is sent, a broadcast would count once for each hearer.
  const radio = problem.format !== "rateflow/1";
  const size = ({ rate, flow }: LinkFact): number => (radio ? flow : rate);
  const all = plan ? linkFacts(problem, plan) : [];
  const facts = plan && terminal !== undefined ? linkFacts(problem, plan, terminal) : all;
  const { server } = sinksOf(problem);
  const most = all.reduce(
    (largest, fact) => (problem.links[fact.link].to === server ? largest : Math.max(largest, size(fact))),
    0,
  );
  const sent = new Map(all.map(({ link, rate }) => [link, rate]));
  const used = facts
    .filter((fact) => size(fact) > 0)
    .sort((a, b) => size(b) - size(a))
    .map((fact): Stroke => {
      const { link, saturated, coded, broadcast } = fact;
      const text = figure(size(fact), 3);
      return {
        link,
        width: 0.7 + ((widest - 0.7) * size(fact)) / most,
        stroke: saturated ? colour.saturated : colour.link,
        text,
        note: `${linkName(problem, link)}: ${text} bits per sample${radio ? radioNote(problem, fact, sent.get(link) ?? 0) : ""}`,
        coded,
        broadcast: broadcast !== undefined,
      };
    });
  return {
    used,
    meaning: `link, as wide as ${radio ? "the bits that it carries" : "its rate"} (up to ${figure(most, 3)})`,
  };
}

function radioNote(
  { links, period }: ProblemInput,
  { link, flow, broadcast, spec }: LinkFact,
  sent: number,
): string {
  const { delivery = 1 } = links[link];
  return [
    period ? ` (${bitRate(flow, period)})` : "",
    `; ${broadcast === undefined ? "it" : `broadcast ${broadcast}`} sends ${figure(sent, 3)}`,
    spec.mode ? ` in mode ${spec.mode}` : "",
    delivery < 1 ? `, and ${shareText(delivery)} is heard` : "",
  ].join("");
}

/** The links that prove a problem infeasible: those short of a budget, its cut, or else those that the certificate prices. */
export function blockedStrokes(problem: ProblemInput, plan: Plan | undefined): Stroke[] {
  if (plan?.status !== "infeasible") return [];
  const look = { width: 4, stroke: colour.saturated, cut: true };
  if (plan.infeasibility?.budgets) {
    // One arrow stands for all the modes between two nodes.
    const ends = (link: number): string => JSON.stringify([problem.links[link].from, problem.links[link].to]);
    const byEnds = new Map(starvedLinks(problem, plan).map((link) => [ends(link), link]));
    return [...byEnds.values()].map((link) => ({
      ...look,
      link,
      width: 2,
      text: "",
      note: `${linkName(problem, link)}: draws on a budget that is too small`,
    }));
  }
  const specOf = specFinder(problem);
  return (plan.infeasibility?.cut?.links ?? pricedLinks(plan)).map((link) => {
    const text = `≤ ${figure(specOf(link).capacity ?? 0, 4)}`;
    return { ...look, link, text, note: `${linkName(problem, link)}: ${text} bits per sample` };
  });
}

import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { energySplit, firstToDie } from "./batteries.ts";
import { linkFacts, sourceFacts } from "./facts.ts";
import { gatewayShares } from "./gateways.ts";
import { blockedStrokes } from "./network/strokes.ts";
import { type Prices, pricesOf } from "./prices.ts";
import { budgetFacts, specFinder } from "./senders.ts";
import { amount, bitRate, budgetText, energyText, hasEnergy, samplesText, shareText } from "./units.ts";
import { budgetName, figure, percent, radioBudget } from "./wording.ts";

type Rows = (readonly [name: string, value: string])[];

/** A plan node by node and link by link, for an app that draws its own picture. Both are numbered as in the problem. */
export interface PlanView {
  /** Bits per sample, by source. Empty without a plan. */
  readonly rates: ReadonlyMap<string, number>;
  readonly dying: ReadonlySet<string>;
  /** The links that carry bits, or that make the problem infeasible. */
  readonly links: readonly {
    readonly link: number;
    readonly flow: number;
    readonly state: "used" | "full" | "cut";
    readonly coded: boolean;
  }[];
  /** Rate, slack, price and lifetime, in words. */
  aboutNode(node: number): Rows;
  /** The same for a link. */
  aboutLink(link: number): Rows;
}

const present = (rows: readonly (readonly [string, string | false | 0 | undefined])[]): Rows =>
  rows.flatMap(([name, value]) => (value ? [[name, value] as const] : []));

/** With a terminal, rates and flows are that terminal's. */
export function viewPlan(problem: ProblemInput, plan: Plan, terminal?: string): PlanView {
  const { objective, certificate } = plan;
  const solved = objective !== null;
  const sources = new Map(
    (solved ? sourceFacts(problem, plan, terminal) : []).map((fact) => [fact.source, fact]),
  );
  const facts = new Map((solved ? linkFacts(problem, plan, terminal) : []).map((fact) => [fact.link, fact]));
  const sent = new Map(plan.links.map(({ link, rate }) => [link, rate]));
  const energy = solved && hasEnergy(problem) ? energySplit(problem, plan).total : undefined;
  const budgets = solved ? budgetFacts(problem, plan) : [];
  const shares = new Map(gatewayShares(problem, plan).map(({ id, share }) => [id, share]));
  const specOf = specFinder(problem);
  const bits = (rate: number): string =>
    `${figure(rate, 3)} bits per sample${problem.period && rate > 0 ? ` (${bitRate(rate, problem.period)})` : ""}`;
  const gain = (price: number): string =>
    problem.goal === "max-lifetime"
      ? `${samplesText(problem, price / Number(objective) ** 2, 3)} of lifetime`
      : `${amount(price, problem.units?.cost, 3)} per sample`;
  const lifeOf = (node: number): number => (problem.nodes[node].battery ?? Infinity) / (energy?.[node] ?? 0);
  const shortest = problem.nodes.reduce((least, _, node) => Math.min(least, lifeOf(node)), Infinity);
  let prices: Prices | undefined;

  return {
    rates: new Map([...sources].map(([id, { rate }]) => [id, rate])),
    dying: new Set(firstToDie(problem, plan).map(({ node }) => node)),
    links: [
      ...[...facts.values()]
        .filter(({ flow }) => flow > 0)
        .map(({ link, flow, saturated, coded }) => ({
          link,
          flow,
          coded,
          state: saturated ? ("full" as const) : ("used" as const),
        })),
      ...blockedStrokes(problem, plan).map(({ link }) => ({
        link,
        flow: 0,
        coded: false,
        state: "cut" as const,
      })),
    ],
    aboutNode(node) {
      if (!solved) return [];
      prices ??= pricesOf(problem, plan);
      const { id, battery } = problem.nodes[node];
      const source = sources.get(id);
      const relayed = [...facts.values()].reduce(
        (sum, { link, flow }) => sum + (problem.links[link].to === id ? flow : 0),
        0,
      );
      const life = lifeOf(node);
      const batteryPrice = certificate.batteryPrices?.find((each) => each.node === id)?.price ?? 0;
      return present([
        [
          "Planned rate",
          source && `${bits(source.rate)}${source.alone ? `; alone ${figure(source.alone, 3)}` : ""}`,
        ],
        ["Receives", relayed && bits(relayed)],
        ["Share", shares.has(id) && `${percent(shares.get(id) ?? 0)} of the bits arrive here`],
        [
          "Price",
          source &&
            objective > 0 &&
            prices.ofSource(node) < Infinity &&
            `one more bit from here takes ${gain(prices.ofSource(node))}`,
        ],
        ["Spends", energy?.[node] && energyText(problem, energy[node])],
        [
          "Lifetime",
          energy &&
            (battery === undefined
              ? "on mains power"
              : life < Infinity
                ? samplesText(problem, life, 3)
                : "no drain"),
        ],
        [
          "Slack",
          life < Infinity &&
            (life <= shortest * 1.0001
              ? "none: it dies first"
              : `${shareText(1 - shortest / life)} of its battery is left when the first dies`),
        ],
        [
          "Battery's price",
          batteryPrice && battery && `10% more gains up to ${gain(0.1 * battery * batteryPrice * objective)}`,
        ],
        ...budgets
          .filter((budget) => radioBudget(budget.id)?.node === id && budget.spent > 0)
          .map(
            ({ id: name, spent, limit, full }) =>
              [
                budgetName(problem, name, false),
                problem.period
                  ? `${shareText(spent / problem.period, 2)} of the time${full ? ": all that is allowed" : limit < problem.period ? `, and ${shareText(limit / problem.period)} is allowed` : ""}`
                  : `${budgetText(problem, name, spent)} of ${budgetText(problem, name, limit)} per sample`,
              ] as const,
          ),
      ]);
    },
    aboutLink(link) {
      const { capacity, cost = 1, mode } = specOf(link);
      const { delivery } = problem.links[link];
      const [fact, rate] = [facts.get(link), sent.get(link) ?? 0];
      if (solved) prices ??= pricesOf(problem, plan);
      const toll = capacity === undefined || !objective ? 0 : (prices?.ofCapacity(link) ?? 0);
      return present([
        ["Planned rate", solved && (fact?.flow ? bits(fact.flow) : "not used")],
        [
          "Sent",
          fact &&
            rate > 1.001 * fact.flow &&
            `${bits(rate)}${fact.broadcast === undefined ? "" : ", as a broadcast"}`,
        ],
        [
          "Slack",
          solved &&
            (capacity === undefined
              ? "no limit"
              : fact?.saturated
                ? `none: all ${figure(capacity, 4)} bits are used`
                : `${figure(Math.max(0, capacity - rate), 3)} of ${figure(capacity, 4)} bits`),
        ],
        [
          "Price",
          solved &&
            (toll > 0 ? `one more bit of capacity gains up to ${gain(toll)}` : "more capacity gains nothing"),
        ],
        ["Cost per bit", amount(cost, problem.units?.cost, 4)],
        ["Heard", delivery !== undefined && `${shareText(delivery)}${mode ? `, in mode ${mode}` : ""}`],
      ]);
    },
  };
}

import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { airtimeFacts } from "./airtime.ts";
import type { FirstBattery } from "./batteries.ts";
import { gatewayShares } from "./gateways.ts";
import { blamedBudgets, budgetFacts, type SenderFact } from "./senders.ts";
import { amount, bitRate, budgetText, duration, energyText, samplesText, shareText } from "./units.ts";
import { budgetName, figure, hearersName, namesOf, percent } from "./wording.ts";

/** What the summary and the report both show. */
export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

type Column<Item> = readonly [name: string, cell: (item: Item) => string | 0 | false | undefined];

/** A column with nothing in it is left out. */
function tableOf<Item>(items: readonly Item[], columns: readonly Column<Item>[]): Table {
  const filled = columns.filter(([, cell]) => items.some(cell));
  return {
    header: filled.map(([name]) => name),
    rows: items.map((item) => filled.map(([, cell]) => cell(item) || "")),
  };
}

export function senderTable(problem: ProblemInput, senders: readonly SenderFact[]): Table {
  const { period } = problem;
  const lossy = senders.some(({ rate, carried }) => carried < rate * 0.9999);
  return tableOf(senders, [
    [
      "sender",
      ({ broadcast, links }) => (broadcast === undefined ? `link ${links[0]}` : `broadcast ${broadcast}`),
    ],
    ["", ({ links }) => hearersName(problem, links)],
    ["mode", ({ spec }) => spec.mode],
    ["sends", ({ rate }) => figure(rate, 4)],
    ["carries", ({ carried }) => lossy && figure(carried, 4)],
    ["capacity", ({ spec }) => spec.capacity !== undefined && figure(spec.capacity)],
    ["sends per second", ({ rate }) => period && bitRate(rate, period)],
  ]);
}

/** The fullest first. */
export function budgetTable(problem: ProblemInput, plan: Plan): Table {
  const used = ({ spent, limit }: { spent: number; limit: number }): number =>
    limit > 0 ? spent / limit : 1;
  return tableOf(
    budgetFacts(problem, plan).sort((a, b) => used(b) - used(a)),
    [
      ["budget", ({ id }) => budgetName(problem, id).replace(/^budget /, "")],
      ["spent", ({ id, spent }) => budgetText(problem, id, spent)],
      ["limit", ({ id, limit }) => budgetText(problem, id, limit)],
      ["of the limit", (budget) => (budget.full ? "full" : shareText(used(budget)))],
    ],
  );
}

export function blamedBudgetTable(problem: ProblemInput, plan: Plan): Table {
  return tableOf(blamedBudgets(problem, plan), [
    ["budget", ({ id }) => budgetName(problem, id).replace(/^budget /, "")],
    ["limit", ({ id, limit }) => budgetText(problem, id, limit)],
    ["description", ({ id, description }) => budgetName(problem, id) === `budget ${id}` && description],
  ]);
}

/** The nodes that are longest on the air first. Empty unless senders state their `airtime` or `payload`. */
export function airtimeTable(problem: ProblemInput, plan: Plan): Table {
  const { period } = problem;
  const time = (seconds: number | undefined): string | undefined =>
    seconds ? `${duration(seconds)}${period ? ` (${shareText(seconds / period)})` : ""}` : undefined;
  const nodes = airtimeFacts(problem, plan)
    .filter(({ sending, hearing, wait }) => sending || hearing || wait)
    .sort((a, b) => (b.sending ?? 0) + (b.hearing ?? 0) - (a.sending ?? 0) - (a.hearing ?? 0));
  return tableOf(nodes, [
    ["node", ({ node }) => namesOf(problem)(node)],
    ["sends", ({ sent }) => sent && (period ? bitRate(sent, period) : `${figure(sent, 4)} bits`)],
    ["sending", ({ sending }) => time(sending)],
    ["hearing", ({ hearing }) => time(hearing)],
    ["fills a frame in", ({ wait }) => wait && samplesText(problem, wait, 3)],
  ]);
}

/** Where the bits arrive, if any gateway will do. */
export function gatewayTable(problem: ProblemInput, plan: Plan): Table {
  return tableOf(gatewayShares(problem, plan), [
    ["gateway", ({ id }) => namesOf(problem)(id)],
    ["share", ({ share }) => percent(share)],
    ["bits per sample", ({ rate }) => figure(rate, 4)],
  ]);
}

const energyUses = [
  ["idle", "idling"],
  ["sense", "encoding"],
  ["transmit", "sending"],
  ["receive", "receiving"],
] as const;

/** Where the first battery's energy goes, the largest part first. */
export function drainTable(problem: ProblemInput, { node, energy }: FirstBattery): Table {
  const parts = energyUses
    .map(([use, name]) => ({ name, spent: energy[use][node] }))
    .filter(({ spent }) => spent > 0)
    .sort((a, b) => b.spent - a.spent);
  return tableOf(parts, [
    ["use", ({ name }) => name],
    ["share", ({ spent }) => shareText(spent / energy.total[node])],
    ["energy per sample", ({ spent }) => energyText(problem, spent)],
  ]);
}

export function drainTitle(problem: ProblemInput, { node }: FirstBattery): string {
  const { id, battery = 0 } = problem.nodes[node];
  return `Where the first battery goes (${namesOf(problem)(id)}, ${amount(battery, problem.units?.energy, 4)})`;
}

/** How much any plan could add to the lifetime. Empty if no battery drains while idle. */
export function ceilingText(problem: ProblemInput, { lifetime, ceiling }: FirstBattery): string {
  if (ceiling === Infinity) return "";
  const times = ceiling / lifetime;
  const gain = times < 2 ? `${percent(times - 1)} longer` : `${figure(times, 3)} times as long`;
  return `With nothing sent at all, idle drain would empty a battery in ${samplesText(problem, ceiling)}: ${gain}.`;
}

import type { Plan } from "@rateflow/model";
import { need, needClose, TOLERANCE } from "./fault.ts";
import { checkEnergy, checkRateFigures } from "./figures.ts";
import { type Load, loadOf, objectiveOf, spendingOf } from "./load.ts";
import { Sum, sum } from "./rounding.ts";
import { neededRate, senderName } from "./senders.ts";
import type { Subject } from "./subject.ts";

/** Checks the rates and flows, and what the plan derives from them. Returns their objective. */
export function checkSolution(subject: Subject, plan: Plan): number {
  const { problem, network, region, reader } = subject;
  const needed = new Float64Array(network.senders.count);
  let first: Float64Array | undefined;
  let slack = Infinity;
  const memberships = reader.byTerminal(plan.terminals, "terminals").map(([entry, path], k) => {
    subject.checkpoint?.();
    const where = `terminal ${JSON.stringify(entry.terminal)}`;
    const rates = reader.dense(entry.rates, "source", "rate", `${path}.rates`);
    const flow = reader.dense(entry.flows, "link", "rate", `${path}.flows`);
    const membership = region.check({ entry, rates, path, where, reader });
    const { total, shortfall, witness } = membership;
    // The 1e-12 bits serve sources of no entropy, whose total is 0.
    slack = Math.min(slack, TOLERANCE * total + 1e-12);
    need(
      shortfall <= slack,
      () => `${where}: the rates are ${shortfall.toPrecision(3)} bits below what ${witness}`,
    );
    checkFlow(subject, k, rates, flow, slack);
    first ??= rates;
    const common = first;
    need(
      !network.commonRates || sum(rates.map((rate, i) => Math.abs(rate - common[i]))) <= slack,
      () => `${where}: its rates differ from the first terminal's, but the problem has commonRates`,
    );
    // The tolerance applies to the flow. The sent rate is flow ÷ delivery, so its own error can be many times larger.
    for (let sender = 0; sender < needed.length; sender++) {
      const rate = neededRate(network, sender, flow, slack);
      needed[sender] = network.coding ? Math.max(needed[sender], rate) : needed[sender] + rate;
    }
    return membership;
  });

  const load = checkSenders(subject, plan, needed, slack);
  spendingOf(network, load).forEach((spent, j) => {
    const { limit } = network.budgets[j];
    need(
      spent <= limit * (1 + TOLERANCE),
      () =>
        `budget ${JSON.stringify(problem.budgets?.[j].id)}: the plan spends ${spent}, but its limit is ${limit}`,
    );
  });
  checkEnergy(subject, plan, load);
  checkRateFigures(subject, plan, memberships);
  return objectiveOf(network, load);
}

function checkSenders(
  { problem, network, reader }: Subject,
  plan: Plan,
  needed: Float64Array,
  slack: number,
): Load {
  const { senders, capacity } = network;
  reader.dense(plan.links, "link", "rate", "links");
  reader.dense(plan.broadcasts, "broadcast", "rate", "broadcasts");
  const load = loadOf(problem, plan, network);
  // Format 1 defines a link's rate as just what its flows need.
  const allowedExcess =
    problem.format === "rateflow/1"
      ? (1 + (network.coding ? 1 : network.terminals.length)) * slack
      : Infinity;
  load.sent.forEach((rate, sender) => {
    need(
      rate >= needed[sender] && rate <= needed[sender] + allowedExcess,
      () =>
        `${senderName(senders, sender)}: its rate is ${rate}, but the terminals' flows need ${needed[sender]}`,
    );
    need(
      rate <= capacity[sender] + slack,
      () => `${senderName(senders, sender)}: its rate ${rate} is above its capacity ${capacity[sender]}`,
    );
  });
  for (const { link, from, to, rate } of plan.links) {
    const actual = problem.links[link];
    need(
      (from ?? actual.from) === actual.from && (to ?? actual.to) === actual.to,
      () => `link ${link}: its ends differ from the problem's`,
    );
    needClose(`link ${link}: the rate of its broadcast`, rate, load.sent[senders.of[link]], slack);
  }
  return load;
}

function checkFlow(
  { problem, network }: Subject,
  k: number,
  rates: Float64Array,
  flow: Float64Array,
  slack: number,
): void {
  const { graph, sources, terminals, allowed } = network;
  const where = `terminal ${JSON.stringify(problem.terminals[k])}`;
  // A flow of 1e20 round a cycle would round a missing bit away, so each node's sum is compensated.
  const balance = problem.nodes.map(() => new Sum());
  for (const [i, node] of sources.entries()) balance[node].add(rates[i]);
  flow.forEach((rate, link) => {
    if (rate === 0) return;
    need(allowed?.[k][link] !== 0, () => `${where}: it may not use link ${link}`);
    balance[graph.from[link]].add(-rate);
    balance[graph.to[link]].add(rate);
  });
  const off = balance.map(({ value }, node) => (node === terminals[k] ? 0 : Math.abs(value)));
  need(sum(off) <= slack, () => {
    const node = off.reduce((worst, bits, at) => (bits > off[worst] ? at : worst), 0);
    return `${where}: flow is not conserved at node ${JSON.stringify(problem.nodes[node].id)}, by ${off[node].toPrecision(3)} bits`;
  });
}

import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { energyPerNode } from "./batteries.ts";
import { escapeMarkup } from "./escape.ts";
import { linkFacts, sourceFacts } from "./facts.ts";
import { broadcastsByLink, budgetFacts, specFinder } from "./senders.ts";

const keys = {
  node: {
    label: "string",
    x: "double",
    y: "double",
    battery: "double",
    sense: "double",
    is_source: "boolean",
    is_terminal: "boolean",
    source_rate: "double",
    energy: "double",
  },
  edge: {
    capacity: "double",
    cost: "double",
    transmit: "double",
    receive: "double",
    rate: "double",
    saturated: "boolean",
  },
};

const placeKeys = { node: { latitude: "double", longitude: "double", height: "double" } };

const radioKeys = {
  graph: { period: "double", common_rates: "boolean", budgets: "string" },
  node: { idle: "double" },
  edge: {
    delivery: "double",
    broadcast: "int",
    mode: "string",
    airtime: "double",
    payload: "double",
    flow: "double",
  },
};

/** The whole network as GraphML, with the plan's rates and energies as attributes. */
export function planToGraphml(problem: ProblemInput, plan: Plan): string {
  const data = (values: Record<string, string | number | boolean | undefined>): string =>
    Object.entries(values)
      .map(([key, value]) =>
        value === undefined ? "" : `<data key="${key}">${escapeMarkup(String(value))}</data>`,
      )
      .join("");
  const rates = new Map(sourceFacts(problem, plan).map(({ source, rate }) => [source, rate]));
  const links = new Map(linkFacts(problem, plan).map((fact) => [fact.link, fact]));
  const energy = energyPerNode(problem, plan);
  const radio = problem.format !== "rateflow/1";
  const located = problem.nodes.some(
    ({ latitude, longitude, height }) => (latitude ?? longitude ?? height) !== undefined,
  );
  const [owner, specOf] = [broadcastsByLink(problem), specFinder(problem)];
  const budgets = budgetFacts(problem, plan).map(({ id, limit, spent }) => ({ id, limit, spent }));
  const whole = data({
    period: problem.period,
    common_rates: problem.commonRates,
    budgets: budgets.length > 0 ? JSON.stringify(budgets) : undefined,
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...[
      ...Object.entries(keys),
      ...(located ? Object.entries(placeKeys) : []),
      ...(radio ? Object.entries(radioKeys) : []),
    ].flatMap(([scope, types]) =>
      Object.entries(types).map(
        ([name, type]) => `  <key id="${name}" for="${scope}" attr.name="${name}" attr.type="${type}"/>`,
      ),
    ),
    '  <graph edgedefault="directed">',
    ...(whole ? [`    ${whole}`] : []),
    ...problem.nodes.map(({ id, ...fields }) => {
      const roles = { is_source: rates.has(id), is_terminal: problem.terminals.includes(id) };
      return `    <node id="${escapeMarkup(id)}">${data({ ...fields, ...roles, source_rate: rates.get(id), energy: energy.get(id) })}</node>`;
    }),
    ...problem.links.map(({ from, to, ...fields }, link) => {
      const { rate = 0, flow = 0, saturated = false } = links.get(link) ?? {};
      // Few readers know hyperedges, so each link repeats its broadcast's figures.
      const { capacity, cost, transmit, mode, airtime, payload } = specOf(link);
      const sender = radio && {
        capacity,
        cost,
        transmit,
        mode,
        airtime,
        payload,
        broadcast: owner.get(link),
        flow,
      };
      return `    <edge id="e${link}" source="${escapeMarkup(from)}" target="${escapeMarkup(to)}">${data({ ...fields, ...sender, rate, saturated })}</edge>`;
    }),
    "  </graph>",
    "</graphml>",
    "",
  ].join("\n");
}

import type { Plan, Problem } from "@rateflow/model";
import { escapeMarkup } from "./escape.ts";
import { energyPerNode, linkFacts, sourceFacts } from "./facts.ts";
import { figure } from "./wording.ts";

/** The used links of a plan for Graphviz. Nodes are named by number, so that an id is only ever a label. */
export function planToDot(problem: Problem, plan: Plan): string {
  // Graphviz reads backslash escapes and HTML entities even inside quotes.
  const quoted = (text: string): string =>
    `"${text
      .replace(/["\\]/g, "\\$&")
      .replaceAll("&", "&amp;")
      .replace(/\r?\n/g, "\\n")
      .replace(/\p{Cc}/gu, " ")}"`;
  const number = new Map(problem.nodes.map(({ id }, i) => [id, i]));
  const rates = new Map(sourceFacts(problem, plan).map(({ source, rate }) => [source, rate]));
  const links = linkFacts(problem, plan);
  const cut = plan.infeasibility?.cut?.links ?? [];
  const used = new Set(
    [...links.map(({ link }) => link), ...cut].flatMap((link) => [
      problem.links[link].from,
      problem.links[link].to,
    ]),
  );
  const ends = (link: number): string =>
    `n${number.get(problem.links[link].from)} -> n${number.get(problem.links[link].to)}`;
  const nodeLines = problem.nodes.flatMap(({ id, label = id }, i) => {
    const rate = rates.get(id);
    const terminal = problem.terminals.includes(id);
    if (!used.has(id) && rate === undefined && !terminal) return [];
    const text = rate === undefined || plan.objective === null ? label : `${label}\n${figure(rate, 3)} bits`;
    return `  n${i} [label=${quoted(text)}${terminal ? ", shape=box" : ""}${rate === undefined ? "" : ', style=filled, fillcolor="#cfe6f5"'}];`;
  });
  const linkLines = links.map(
    ({ link, rate, saturated }) =>
      `  ${ends(link)} [label="${figure(rate, 3)}", penwidth=${(0.5 + (4 * rate) / links[0].rate).toFixed(2)}${saturated ? ', color="#d55e00"' : ""}];`,
  );
  const cutLines = cut.map(
    (link) =>
      `  ${ends(link)} [label="capacity ${problem.links[link].capacity}", color="#d55e00", style=dashed];`,
  );
  return ["digraph plan {", "  rankdir=LR;", ...nodeLines, ...linkLines, ...cutLines, "}", ""].join("\n");
}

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

/** The whole network as GraphML, with the plan's rates and energies as attributes. */
export function planToGraphml(problem: Problem, plan: Plan): string {
  const data = (values: Record<string, string | number | boolean | undefined>): string =>
    Object.entries(values)
      .map(([key, value]) =>
        value === undefined ? "" : `<data key="${key}">${escapeMarkup(String(value))}</data>`,
      )
      .join("");
  const rates = new Map(sourceFacts(problem, plan).map(({ source, rate }) => [source, rate]));
  const links = new Map(linkFacts(problem, plan).map((fact) => [fact.link, fact]));
  const energy = energyPerNode(problem, plan);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...Object.entries(keys).flatMap(([scope, types]) =>
      Object.entries(types).map(
        ([name, type]) => `  <key id="${name}" for="${scope}" attr.name="${name}" attr.type="${type}"/>`,
      ),
    ),
    '  <graph edgedefault="directed">',
    ...problem.nodes.map(({ id, ...fields }) => {
      const roles = { is_source: rates.has(id), is_terminal: problem.terminals.includes(id) };
      return `    <node id="${escapeMarkup(id)}">${data({ ...fields, ...roles, source_rate: rates.get(id), energy: energy.get(id) })}</node>`;
    }),
    ...problem.links.map(({ from, to, ...fields }, link) => {
      const { rate = 0, saturated = false } = links.get(link) ?? {};
      return `    <edge id="e${link}" source="${escapeMarkup(from)}" target="${escapeMarkup(to)}">${data({ ...fields, rate, saturated })}</edge>`;
    }),
    "  </graph>",
    "</graphml>",
    "",
  ].join("\n");
}

import type { Plan, Problem } from "@rateflow/model";
import { energyPerNode, linkFacts } from "./facts.ts";

export type Cell = string | number | boolean | null | undefined;

export const planTables = ["rates", "links", "schedule", "energy"] as const;

export type PlanTable = (typeof planTables)[number];

/** Rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function formatCsv(rows: readonly (readonly Cell[])[]): string {
  const field = (cell: Cell): string => {
    if (typeof cell !== "string") return String(cell ?? "");
    const inert = /^(\s*[=+\-@＝＋－＠]|[\t\r'])/.test(cell) ? `'${cell}` : cell;
    return /[",;\t\r\n]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  };
  return rows.map((cells) => `${cells.map(field).join(",")}\n`).join("");
}

/** One of a plan's tables as CSV, with a header. */
export function planToCsv(problem: Problem, plan: Plan, table: PlanTable): string {
  return formatCsv(tables[table](problem, plan));
}

const tables: Record<PlanTable, (problem: Problem, plan: Plan) => Cell[][]> = {
  rates(_, { terminals, ratesAlone = [] }) {
    const alone = new Map(ratesAlone.map(({ source, rate }) => [source, rate]));
    return [
      ["terminal", "source", "rate", "quantizer_rate", "rate_alone"],
      ...terminals.flatMap(({ terminal, rates }) =>
        rates.map(({ source, rate, quantizerRate }) => [
          terminal,
          source,
          rate,
          quantizerRate,
          alone.get(source),
        ]),
      ),
    ];
  },
  links(problem, plan) {
    const flows = plan.terminals.map((entry) => new Map(entry.flows.map(({ link, rate }) => [link, rate])));
    return [
      [
        "link",
        "from",
        "to",
        "rate",
        "capacity",
        "cost",
        "saturated",
        "coded",
        ...plan.terminals.map(({ terminal }) => `flow_to_${terminal}`),
      ],
      ...linkFacts(problem, plan)
        .sort((a, b) => a.link - b.link)
        .map(({ link, rate, capacity, saturated, coded }) => {
          const { from, to, cost = 1 } = problem.links[link];
          return [
            link,
            from,
            to,
            rate,
            capacity,
            cost,
            saturated,
            coded,
            ...flows.map((flow) => flow.get(link) ?? 0),
          ];
        }),
    ];
  },
  schedule: (_, { terminals }) => [
    ["terminal", "stage", "slot", "share", "position", "source"],
    ...terminals.flatMap(({ terminal, schedule = [] }) =>
      schedule.flatMap((stage, s) =>
        stage.flatMap(({ share, order }, slot) =>
          order.map((source, at) => [terminal, s + 1, slot + 1, share, at + 1, source]),
        ),
      ),
    ),
  ],
  energy(problem, plan) {
    const energy = energyPerNode(problem, plan);
    return [
      ["node", "energy", "battery", "lifetime"],
      ...problem.nodes.map(({ id, battery }) => {
        const spent = energy.get(id) ?? 0;
        return [id, spent, battery, battery !== undefined && spent > 0 ? battery / spent : null];
      }),
    ];
  },
};

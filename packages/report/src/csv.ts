import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { airtimeFacts } from "./airtime.ts";
import { energySplit } from "./batteries.ts";
import { linkFacts } from "./facts.ts";
import { nodeRecords } from "./records.ts";
import { routeRows } from "./routes.ts";
import { budgetFacts, flowsOf, senderFacts } from "./senders.ts";
import { DAY } from "./units.ts";

/** A value in a CSV table. `null` and `undefined` are empty. */
export type Cell = string | number | boolean | null | undefined;

/** The tables that `planToCsv` writes. */
export const planTables = [
  "rates",
  "links",
  "schedule",
  "energy",
  "broadcasts",
  "budgets",
  "routes",
  "nodes",
] as const;

/** The name of one of a plan's tables. */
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
export function planToCsv(problem: ProblemInput, plan: Plan, table: PlanTable): string {
  return formatCsv(tables[table](problem, plan));
}

/** Columns that a format 1 table does without. */
function added({ format }: ProblemInput, ...cells: Cell[]): Cell[] {
  return format === "rateflow/1" ? [] : cells;
}

function perSecond({ period }: ProblemInput, rate: number): Cell {
  return period && rate / period;
}

const tables: Record<PlanTable, (problem: ProblemInput, plan: Plan) => Cell[][]> = {
  rates(problem, { terminals, ratesAlone = [] }) {
    const alone = new Map(ratesAlone.map(({ source, rate }) => [source, rate]));
    return [
      ["terminal", "source", "rate", "quantizer_rate", "rate_alone", ...added(problem, "bits_per_second")],
      ...terminals.flatMap(({ terminal, rates }) =>
        rates.map(({ source, rate, quantizerRate }) => [
          terminal,
          source,
          rate,
          quantizerRate,
          alone.get(source),
          ...added(problem, perSecond(problem, rate)),
        ]),
      ),
    ];
  },
  links(problem, plan) {
    const flows = flowsOf(problem, plan);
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
        ...added(problem, "delivery", "broadcast", "mode", "bits_per_second"),
        ...plan.terminals.map(({ terminal }) => `flow_to_${terminal}`),
      ],
      ...linkFacts(problem, plan)
        .sort((a, b) => a.link - b.link)
        .map(({ link, rate, broadcast, spec, saturated, coded }) => {
          const { from, to, capacity, cost = 1, delivery = 1 } = problem.links[link];
          return [
            link,
            from,
            to,
            rate,
            capacity,
            // A broadcast is paid for once, in its own table.
            broadcast === undefined ? cost : null,
            saturated,
            coded,
            ...added(problem, delivery, broadcast, spec.mode, perSecond(problem, rate)),
            ...flows.map((flow) => flow[link]),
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
    const { period } = problem;
    const { total, idle, sense, transmit, receive } = energySplit(problem, plan);
    const air = airtimeFacts(problem, plan);
    const more = [
      "idle",
      "sense",
      "transmit",
      "receive",
      "lifetime_days",
      "seconds_sending",
      "seconds_hearing",
      "seconds_to_fill_frame",
    ];
    return [
      ["node", "energy", "battery", "lifetime", ...added(problem, ...more)],
      ...problem.nodes.map(({ id, battery }, node) => {
        const lifetime = battery !== undefined && total[node] > 0 ? battery / total[node] : null;
        const parts = [idle, sense, transmit, receive].map((part) => part[node]);
        const { sending, hearing, wait } = air[node];
        const days = period && lifetime && (lifetime * period) / DAY;
        return [
          id,
          total[node],
          battery,
          lifetime,
          ...added(problem, ...parts, days, sending, hearing, period && wait && wait * period),
        ];
      }),
    ];
  },
  broadcasts(problem, plan) {
    const coding = new Set(
      linkFacts(problem, plan).flatMap(({ broadcast, coded }) => (coded ? [broadcast] : [])),
    );
    return [
      [
        "broadcast",
        "from",
        "links",
        "rate",
        "capacity",
        "cost",
        "saturated",
        "coded",
        "carried",
        "mode",
        "bits_per_second",
      ],
      ...senderFacts(problem, plan)
        .filter(({ broadcast }) => broadcast !== undefined)
        .sort((a, b) => (a.broadcast ?? 0) - (b.broadcast ?? 0))
        .map(({ broadcast, links, spec, rate, carried, saturated }) => [
          broadcast,
          problem.links[links[0]].from,
          links.join(" "),
          rate,
          spec.capacity,
          spec.cost ?? 1,
          saturated,
          coding.has(broadcast),
          carried,
          spec.mode,
          perSecond(problem, rate),
        ]),
    ];
  },
  budgets(problem, plan) {
    const prices = new Map(plan.certificate.budgetPrices?.map(({ budget, price }) => [budget, price]));
    return [
      ["budget", "spent", "limit", "full", "price", "description"],
      ...budgetFacts(problem, plan).map(({ id, spent, limit, full, description }) => [
        id,
        spent,
        limit,
        full,
        prices.get(id) ?? 0,
        description,
      ]),
    ];
  },
  routes: routeRows,
  nodes(problem, plan) {
    const names = [
      "id",
      "label",
      "role",
      "x",
      "y",
      "latitude",
      "longitude",
      "height",
      "rate",
      "energy",
      "battery",
      "lifetime",
      "lifetime_days",
      "gateway_share",
    ] as const;
    return [[...names], ...nodeRecords(problem, plan).map((record) => names.map((name) => record[name]))];
  },
};

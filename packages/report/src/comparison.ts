import type { Alternative, Comparison, Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { formatTable, printable } from "./text-table.ts";
import { amount, budgetText, samplesText, shareText } from "./units.ts";
import { caveats, outcomeText, verdict } from "./verdict.ts";
import { budgetName, figure, hearersName, linkName, namesOf, percent } from "./wording.ts";

/** A comparison in cells, for text, a page or an app. An upgrade's `place` is its link's or its node's number. */
export interface ComparisonView {
  readonly alternatives: {
    readonly header: readonly string[];
    readonly rows: readonly (readonly string[])[];
  };
  readonly upgrades: {
    readonly header: readonly string[];
    readonly rows: readonly (readonly string[])[];
    readonly places: readonly ({ readonly link: number } | { readonly node: number } | undefined)[];
  };
}

/** With one terminal there is only one stream, and nothing to compare. */
export function shownAlternatives(
  { terminals }: ProblemInput,
  { alternatives }: Comparison<string>,
): Alternative<string>[] {
  return alternatives.filter(({ kind }) => kind !== "no-network-coding" || terminals.length > 1);
}

/** A comparison as the cells of two tables. */
export function viewComparison(problem: ProblemInput, comparison: Comparison<string>): ComparisonView {
  const upgrades = upgradesOf(problem, comparison);
  return {
    alternatives: {
      header: ["alternative", "its best", "the plan"],
      rows: alternativeRows(problem, comparison),
    },
    upgrades: {
      header: ["upgrade", "now", "with", "at best"],
      rows: upgrades.map(({ cells }) => cells),
      places: upgrades.map(({ place }) => place),
    },
  };
}

function alternativeRows(problem: ProblemInput, comparison: Comparison<string>): string[][] {
  // The others only restrict the plan, but doing without broadcasts spares the hearers, and can win.
  const gain = (saving: number): string => {
    if (Math.abs(saving) < 5e-4) return "is no better";
    if (problem.goal !== "max-lifetime")
      return `costs ${percent(Math.abs(saving))} ${saving > 0 ? "less" : "more"}`;
    return saving < 1
      ? `lasts ${percent(Math.abs(saving) / (1 - saving))} ${saving > 0 ? "longer" : "less"}`
      : "never runs out";
  };
  return shownAlternatives(problem, comparison).map(({ kind, title, status, objective, saving }) => [
    title,
    objective === null
      ? status === "infeasible"
        ? status
        : kind === "tuned-tree"
          ? "none found"
          : "stopped with no plan"
      : `${outcomeText(problem, objective)}${status === "feasible" && kind !== "tuned-tree" ? " (not proved)" : ""}`,
    saving === null ? "" : gain(saving),
  ]);
}

/** A capacity grows by a bit. A battery or a budget grows by 1%, as a whole unit may be nothing or may dwarf it. */
function upgradesOf(
  problem: ProblemInput,
  { plan, linkUpgrades, batteryUpgrades, broadcastUpgrades = [], budgetUpgrades = [] }: Comparison<string>,
): { cells: string[]; place: ComparisonView["upgrades"]["places"][number] }[] {
  const { units, nodes, links, broadcasts = [], budgets = [] } = problem;
  const objective = plan.objective ?? 1;
  const gain = (value: number): string =>
    problem.goal === "max-lifetime"
      ? `lasts ${samplesText(problem, value / objective ** 2, 3)} longer (${shareText(value / objective, 2)})`
      : value < objective
        ? `costs ${amount(value, units?.cost, 3)} less (${shareText(value / objective, 2)})`
        : "saves up to the whole cost";
  const wider = (name: string, capacity = 0, value: number): string[] => [
    `capacity of ${name}`,
    `${figure(capacity)} bit${capacity === 1 ? "" : "s"}`,
    "1 bit more",
    gain(value),
  ];
  const nodeOf = (id: string): number => nodes.findIndex((node) => node.id === id);
  return [
    ...linkUpgrades.map(({ link, value }) => ({
      cells: wider(`link ${link}, ${linkName(problem, link)}`, links[link].capacity, value),
      place: { link },
    })),
    ...broadcastUpgrades.map(({ broadcast, value }) => {
      const { links: heard, capacity } = broadcasts[broadcast];
      return {
        cells: wider(`broadcast ${broadcast}, ${hearersName(problem, heard)}`, capacity, value),
        place: { link: heard[0] },
      };
    }),
    ...budgetUpgrades.map(({ budget, value }) => {
      const limit = budgets.find(({ id }) => id === budget)?.limit ?? 0;
      const node = nodeOf(budget.slice(budget.indexOf(":") + 1));
      const more = limit > 0 ? ["1% more", gain((value * limit) / 100)] : ["1 more", gain(value)];
      return {
        cells: [budgetName(problem, budget), budgetText(problem, budget, limit), ...more],
        place: node >= 0 ? { node } : undefined,
      };
    }),
    ...batteryUpgrades.map(({ node: id, value }) => {
      const [node, battery] = [nodeOf(id), nodes[nodeOf(id)].battery ?? 0];
      const cells = [
        `battery of ${namesOf(problem)(id)}`,
        amount(battery, units?.energy),
        "1% more",
        gain((value * battery) / 100),
      ];
      return { cells, place: { node } };
    }),
  ];
}

/** What an edit did to the outcome, in a sentence. Empty if the two cannot be compared. */
export function describeChange(
  before: { problem: ProblemInput; plan: Plan },
  after: { problem: ProblemInput; plan: Plan },
): string {
  const [was, is] = [before.plan.objective, after.plan.objective];
  const terms = ({ goal = "min-cost", units }: ProblemInput): string =>
    `${goal} ${goal === "min-cost" && units?.cost}`;
  if (terms(before.problem) !== terms(after.problem)) return "";
  if (was === null)
    return is !== null && before.plan.status === "infeasible"
      ? "Before the last edit there was no plan."
      : "";
  const old = outcomeText(before.problem, was);
  if (is === null) return after.plan.status === "infeasible" ? `Before the last edit: ${old}.` : "";
  const lifetime = after.problem.goal === "max-lifetime";
  const seconds = ({ period }: ProblemInput): number =>
    (before.problem.period && after.problem.period && period) || 1;
  const ratio =
    was === is && !lifetime
      ? 1
      : lifetime
        ? (was * seconds(after.problem)) / (is * seconds(before.problem))
        : is / was;
  const what = lifetime ? "lifetime" : "cost";
  // Either plan may be off by its gap.
  if (Math.abs(ratio - 1) <= Math.max(1e-5, before.plan.gap ?? 0, after.plan.gap ?? 0))
    return `The last edit did not change the ${what}.`;
  if (!Number.isFinite(ratio)) return `Before the last edit: ${old}.`;
  return `The last edit ${ratio > 1 ? "raised" : "lowered"} the ${what} by ${shareText(Math.abs(ratio - 1), 2)}, from ${old.replace(`${what} `, "")}.`;
}

/** A comparison in plain text. */
export function formatComparison(problem: ProblemInput, comparison: Comparison<string>): string {
  const limits = problem.budgets?.length ? "capacity, budget or battery" : "capacity or battery";
  const none = comparison.plan.objective === null ? "" : `\nNo ${limits} holds this plan back.\n`;
  const { alternatives, upgrades } = viewComparison(problem, comparison);
  return [
    `${printable(verdict(problem, comparison.plan))}\n`,
    ...caveats(problem).map((line) => `\n${printable(line)}\n`),
    formatTable("Against the usual ways", alternatives.header, alternatives.rows),
    formatTable("Worth upgrading", upgrades.header, upgrades.rows) || none,
  ].join("");
}

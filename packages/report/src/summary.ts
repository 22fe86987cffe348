import type { Comparison, Plan, Problem } from "@rateflow/model";
import { firstToDie, linkFacts, sourceFacts } from "./facts.ts";
import { counted, figure, gapText, linkName, outcomeText, percent, sizeText, verdict } from "./wording.ts";

const MOST_SOURCES = 60;
const MOST_TERMINALS = 6;

/** Control characters in an id must not reach a terminal as commands. */
function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** Aligned columns under a title, cut to `most` rows. Nothing if there are no rows. */
export function formatTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly string[])[],
  most: number = Infinity,
): string {
  if (rows.length === 0) return "";
  const lines = [header, ...rows.slice(0, most)]
    .filter((cells) => cells.length > 0)
    .map((cells) => cells.map(printable));
  const widths = lines[0].map((_, column) =>
    lines.reduce((width, cells) => Math.max(width, cells[column].length), 0),
  );
  const body = lines.map((cells) =>
    `  ${cells.map((cell, column) => cell.padEnd(widths[column])).join("  ")}`.trimEnd(),
  );
  if (rows.length > most) body.push(`  … and ${rows.length - most} more`);
  return `\n${printable(title)}\n${body.join("\n")}\n`;
}

/** A plan in a screenful of plain text. */
export function formatSummary(problem: Problem, plan: Plan): string {
  const { objective, lowerBound, distortion } = plan;
  const how = [
    plan.method,
    plan.backend && `on ${plan.backend}`,
    plan.iterations && `in ${counted(plan.iterations, "iteration")}`,
  ];
  const facts = Object.entries({
    status: plan.status,
    objective:
      objective !== null &&
      `${figure(objective, 9)}${problem.goal === "max-lifetime" ? " (the largest energy per sample ÷ battery)" : ""}`,
    lifetime: plan.lifetime && `${figure(plan.lifetime)} samples`,
    "lower bound": lowerBound !== null && figure(lowerBound, 9),
    "proved gap": typeof plan.gap === "number" && gapText(plan.gap),
    distortion: distortion && figure(distortion),
    method: how.filter(Boolean).join(" "),
  }).flatMap(([name, value]) => (value ? [[name, value]] : []));
  const head = `${printable(verdict(problem, plan))}\n${formatTable(`${problem.name ?? "Problem"}: ${sizeText(problem)}`, [], facts)}`;
  if (objective === null) return head;

  const links = linkFacts(problem, plan);
  const linkHeader = ["link", "", "rate", "capacity"];
  const linkRow = ({ link, rate, capacity }: (typeof links)[number]): string[] => [
    String(link),
    linkName(problem, link),
    figure(rate, 4),
    capacity === undefined ? "unlimited" : figure(capacity),
  ];
  const saturated = links.filter((link) => link.saturated);
  const first = firstToDie(plan);
  return [
    head,
    ratesTable(problem, plan),
    formatTable(`Busiest links (${links.length} in use)`, linkHeader, links.slice(0, 5).map(linkRow)),
    formatTable(`Saturated links (${saturated.length})`, linkHeader, saturated.map(linkRow), 10) ||
      "\nNo link is saturated.\n",
    formatTable(
      `Nodes that die first (${first.length})`,
      ["node", "energy per sample", "lifetime"],
      first.map(({ node, energy, lifetime }) => [node, figure(energy, 4), figure(lifetime ?? 0)]),
      10,
    ),
  ].join("");
}

function ratesTable(problem: Problem, plan: Plan): string {
  const sources = sourceFacts(problem, plan).filter(({ rate }) => rate > 0 || problem.sources.length <= 12);
  if (sources.length > MOST_SOURCES) sources.sort((a, b) => b.rate - a.rate);
  const each = plan.terminals.length <= MOST_TERMINALS;
  const silent = problem.sources.length - sources.length;
  return formatTable(
    `Rates in bits per sample${silent > 0 ? ` (${counted(silent, "other source")} silent)` : ""}`,
    [
      "source",
      ...(each ? plan.terminals.map(({ terminal }) => `to ${terminal}`) : ["largest"]),
      "coded alone",
    ],
    sources.map(({ source, rate, perTerminal, alone }) => [
      source,
      ...[...(each ? perTerminal : [rate]), alone].map((bits) => bits?.toFixed(3) ?? ""),
    ]),
    sources.length > MOST_SOURCES ? 20 : Infinity,
  );
}

/** Per alternative: its title, its outcome, and what the plan gains on it. */
export function alternativeRows(problem: Problem, { alternatives }: Comparison): string[][] {
  const gain = (saving: number): string => {
    if (saving < 5e-4) return "nothing";
    if (problem.goal !== "max-lifetime") return `${percent(saving)} of the cost`;
    return saving < 1 ? `${percent(saving / (1 - saving))} more lifetime` : "unlimited lifetime";
  };
  return alternatives.map(({ title, status, objective, saving }) => [
    title,
    objective === null
      ? status === "infeasible"
        ? status
        : "stopped with no plan"
      : `${outcomeText(problem, objective)}${status === "feasible" ? " (not proved)" : ""}`,
    saving === null ? "" : gain(saving),
  ]);
}

/** Per upgrade: what to raise, its present size, and the most that one more unit gains. */
export function upgradeRows(
  problem: Problem,
  { plan, linkUpgrades, batteryUpgrades }: Comparison,
): string[][] {
  const gain = (value: number): string =>
    problem.goal === "max-lifetime"
      ? `${figure(value / (plan.objective ?? 1) ** 2, 3)} samples of lifetime`
      : `${figure(value, 3)} of cost`;
  const battery = (id: string): number => problem.nodes.find((node) => node.id === id)?.battery ?? 0;
  return [
    ...linkUpgrades.map(({ link, value }) => [
      `capacity of link ${link}, ${linkName(problem, link)}`,
      figure(problem.links[link].capacity ?? 0),
      gain(value),
    ]),
    ...batteryUpgrades.map(({ node, value }) => [`battery of ${node}`, figure(battery(node)), gain(value)]),
  ];
}

export const alternativeHeader: readonly string[] = ["alternative", "its best", "the plan gains"];
export const upgradeHeader: readonly string[] = ["upgrade", "now", "one more unit gains up to"];

/** A comparison in plain text. */
export function formatComparison(problem: Problem, comparison: Comparison): string {
  const none = comparison.plan.objective === null ? "" : "\nNo capacity or battery holds this plan back.\n";
  return [
    `${printable(verdict(problem, comparison.plan))}\n`,
    formatTable("Against the usual ways", alternativeHeader, alternativeRows(problem, comparison)),
    formatTable("Worth upgrading", upgradeHeader, upgradeRows(problem, comparison)) || none,
  ].join("");
}

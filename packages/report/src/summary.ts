import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { firstBattery, firstToDie } from "./batteries.ts";
import { sourceFacts } from "./facts.ts";
import {
  airtimeTable,
  blamedBudgetTable,
  budgetTable,
  ceilingText,
  drainTable,
  drainTitle,
  gatewayTable,
  senderTable,
  type Table,
} from "./radio-tables.ts";
import { type SenderFact, sendersInField } from "./senders.ts";
import { formatTable, printable } from "./text-table.ts";
import { bitRate, duration, energyText, samplesText } from "./units.ts";
import { verdict } from "./verdict.ts";
import { counted, figure, gapText, linkName, namesOf, sizeText } from "./wording.ts";

const MOST_SOURCES = 60;
const MOST_TERMINALS = 6;

/** A plan in a screenful of plain text. */
export function formatSummary(problem: ProblemInput, plan: Plan): string {
  const { objective, lowerBound, distortion } = plan;
  const { period } = problem;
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
    lifetime:
      plan.lifetime &&
      `${figure(plan.lifetime)} samples${period ? `, or ${samplesText(problem, plan.lifetime)}` : ""}`,
    assumes: problem.radioModel?.assumptions[0],
    period: period && duration(period),
    rates: problem.commonRates && "common to all terminals",
    "lower bound": lowerBound !== null && figure(lowerBound, 9),
    "proved gap": typeof plan.gap === "number" && gapText(plan.gap),
    distortion: distortion && figure(distortion),
    method: how.filter(Boolean).join(" "),
  }).flatMap(([name, value]) => (value ? [[name, value]] : []));
  const head = `${printable(verdict(problem, plan))}\n${formatTable(`${problem.name ?? "Problem"}: ${sizeText(problem)}`, [], facts)}`;
  if (objective === null)
    return head + shown("Budgets that are too small", blamedBudgetTable(problem, plan), 10);

  return [
    head,
    ratesTable(problem, plan),
    shown("Gateways", gatewayTable(problem, plan)),
    senderTables(problem, plan),
    shown("Budgets, the fullest first", budgetTable(problem, plan), 5),
    shown("Airtime per sample", airtimeTable(problem, plan), MOST_SOURCES),
    batteryTables(problem, plan),
  ].join("");
}

function shown(title: string, { header, rows }: Table, most?: number): string {
  return formatTable(title, header, rows, most);
}

function senderTables(problem: ProblemInput, plan: Plan): string {
  const plain = problem.format === "rateflow/1";
  const noun = problem.broadcasts?.length ? "sender" : "link";
  const table = (some: readonly SenderFact[]): Table => (plain ? linkTable : senderTable)(problem, some);
  const senders = sendersInField(problem, plan);
  const saturated = senders.filter((sender) => sender.saturated);
  const unit = plain ? "" : ", in bits per sample";
  return (
    shown(`Busiest ${noun}s (${senders.length} in use)${unit}`, table(senders.slice(0, 5))) +
    (shown(`Saturated ${noun}s (${saturated.length})`, table(saturated), 10) ||
      `\nNo ${noun} is saturated.\n`)
  );
}

function linkTable(problem: ProblemInput, senders: readonly SenderFact[]): Table {
  return {
    header: ["link", "", "rate", "capacity"],
    rows: senders.map(({ links: [link], rate, spec: { capacity } }) => [
      String(link),
      linkName(problem, link),
      figure(rate, 4),
      capacity === undefined ? "unlimited" : figure(capacity),
    ]),
  };
}

function batteryTables(problem: ProblemInput, plan: Plan): string {
  const dying = firstToDie(problem, plan);
  const rows = dying.map(({ node, energy, lifetime }) => [
    namesOf(problem)(node),
    energyText(problem, energy),
    problem.period ? samplesText(problem, lifetime ?? 0) : figure(lifetime ?? 0),
  ]);
  const first = firstBattery(problem, plan);
  const ceiling = first && ceilingText(problem, first);
  return [
    formatTable(
      `Nodes that die first (${dying.length})`,
      ["node", "energy per sample", "lifetime"],
      rows,
      10,
    ),
    first ? shown(drainTitle(problem, first), drainTable(problem, first)) : "",
    ceiling ? `\n${ceiling}\n` : "",
  ].join("");
}

function ratesTable(problem: ProblemInput, plan: Plan): string {
  const sources = sourceFacts(problem, plan).filter(({ rate }) => rate > 0 || problem.sources.length <= 12);
  if (sources.length > MOST_SOURCES) sources.sort((a, b) => b.rate - a.rate);
  const { period } = problem;
  const each = plan.terminals.length <= MOST_TERMINALS;
  const silent = problem.sources.length - sources.length;
  return formatTable(
    `Rates in bits per sample${silent > 0 ? ` (${counted(silent, "other source")} silent)` : ""}`,
    [
      "source",
      ...(each ? plan.terminals.map(({ terminal }) => `to ${namesOf(problem)(terminal)}`) : ["largest"]),
      ...(plan.ratesAlone ? ["coded alone"] : []),
      ...(period ? [plan.terminals.length > 1 ? "largest per second" : "per second"] : []),
    ],
    sources.map(({ source, rate, perTerminal, alone }) => [
      namesOf(problem)(source),
      ...[...(each ? perTerminal : [rate]), ...(plan.ratesAlone ? [alone] : [])].map(
        (bits) => bits?.toFixed(3) ?? "",
      ),
      ...(period ? [bitRate(rate, period)] : []),
    ]),
    sources.length > MOST_SOURCES ? 20 : Infinity,
  );
}

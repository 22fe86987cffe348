import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { firstBattery } from "../batteries.ts";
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
} from "../radio-tables.ts";
import { sendersInField } from "../senders.ts";
import { tag } from "../svg.ts";
import { samplesText } from "../units.ts";
import { figure } from "../wording.ts";
import { section, table, text } from "./markup.ts";

function tableSection(title: string, lead: string, { header, rows }: Table): string[] {
  return rows.length > 0 ? [section(title, lead, table(header, rows))] : [];
}

/** A problem that does not record its radio still shows one by its links' modes. */
export function assumptionsSection({ radioModel, links, nodes }: ProblemInput): string[] {
  if (!radioModel && links.every(({ mode }) => mode === undefined)) return [];
  const sentences = [
    ...(radioModel?.assumptions ?? [
      "The links' losses and energies follow from a path loss that this problem does not record.",
    ]),
    ...(nodes.some(({ idle }) => idle)
      ? []
      : ["No idle drain is given, so a node spends nothing between frames."]),
  ];
  return [
    section(
      "What this plan assumes",
      "",
      tag("ul", {}, sentences.map((sentence) => text("li", sentence)).join("")),
    ),
  ];
}

export function gatewaySection(problem: ProblemInput, plan: Plan): string[] {
  return tableSection("Gateways", "A bit has arrived once any of them has it.", gatewayTable(problem, plan));
}

export function batterySection(problem: ProblemInput, plan: Plan): string[] {
  const first = firstBattery(problem, plan);
  if (!first) return [];
  const lead = `It lasts ${samplesText(problem, first.lifetime)}. ${ceilingText(problem, first)}`;
  return tableSection(drainTitle(problem, first), lead.trim(), drainTable(problem, first));
}

export function senderSections(problem: ProblemInput, plan: Plan): string[] {
  if (problem.format === "rateflow/1") return [];
  return [
    ...tableSection(
      "Senders",
      "In bits per sample, the busiest first. A sender sends more than it carries to make up for losses. A broadcast is sent once for all its hearers.",
      senderTable(problem, sendersInField(problem, plan)),
    ),
    ...tableSection(
      "Airtime",
      "Each node's time on the air per sample. The plan assumes full frames, so readings wait at each hop while one fills.",
      airtimeTable(problem, plan),
    ),
    ...tableSection("Budgets", "Per sample, the fullest first.", budgetTable(problem, plan)),
  ];
}

export function blamedBudgetSection(problem: ProblemInput, plan: Plan): string[] {
  const factor = plan.infeasibility?.budgets?.factor;
  const lead = factor
    ? `With the rest as it is, raising them all by less than ${figure(100 * (factor - 1), 3)}% is not enough.`
    : "The proof that no plan exists rests on these.";
  return tableSection("Budgets that are too small", lead, blamedBudgetTable(problem, plan));
}

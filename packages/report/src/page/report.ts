import type { Comparison, Plan, Problem, TerminalPlan } from "@rateflow/model";
import { drawComparison, drawEnergy, drawRates } from "../charts/bars.ts";
import { drawConvergence } from "../charts/convergence.ts";
import { escapeMarkup } from "../escape.ts";
import { drawNetwork } from "../network/draw.ts";
import { frameNetwork } from "../network/frame.ts";
import { alternativeHeader, alternativeRows, upgradeHeader, upgradeRows } from "../summary.ts";
import { tag } from "../svg.ts";
import { counted, figure, linkName, percent, sizeText, verdict } from "../wording.ts";
import { style } from "./style.ts";

export interface ReportOptions {
  /** From the planner's `compare`. Without it, the page has no section on alternatives. */
  readonly comparison?: Comparison;
}

const MOST_VIEWS = 12;
const OPEN_ROWS = 8;

const text = (name: string, content: string, className?: string): string =>
  tag(name, { class: className }, escapeMarkup(content));
const shown = (svg: string): string => tag("figure", {}, svg);
const section = (title: string, lead: string, ...parts: string[]): string =>
  tag("section", {}, text("h2", title) + text("p", lead, "aside") + parts.join("\n"));

/** A long table shows its first rows, and the rest on demand. */
function table(header: readonly string[], rows: readonly (readonly string[])[], className?: string): string {
  const row = (name: string, cells: readonly string[]): string =>
    tag("tr", {}, cells.map((cell) => text(name, cell)).join(""));
  const part = (some: typeof rows): string =>
    tag("table", { class: className }, row("th", header) + some.map((cells) => row("td", cells)).join(""));
  if (rows.length <= OPEN_ROWS + 2) return rows.length > 0 ? part(rows) : "";
  return (
    part(rows.slice(0, OPEN_ROWS)) +
    tag(
      "details",
      {},
      text("summary", counted(rows.length - OPEN_ROWS, "more row")) + part(rows.slice(OPEN_ROWS)),
    )
  );
}

/** One HTML page with everything in it: no script, and nothing to fetch. */
export function renderReport(problem: Problem, plan: Plan, { comparison }: ReportOptions = {}): string {
  const title = problem.name ?? "Rateflow plan";
  const kind = `${problem.model.kind === "ceo" ? "Within a distortion" : "Lossless"}, ${problem.goal === "max-lifetime" ? "longest lifetime" : "least cost"}`;
  const parts = [
    text("h1", title),
    text("p", `${kind}: ${sizeText(problem)}`, "aside"),
    problem.description ? text("p", problem.description) : "",
    text("p", verdict(problem, plan), `verdict ${plan.status}`),
    networkViews(problem, plan),
    ...(plan.objective === null ? [cutSection(problem, plan)] : planSections(problem, plan, comparison)),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${text("title", title)}
<style>${style}</style>
</head>
<body>
${parts.join("\n")}
</body>
</html>
`;
}

function networkViews(problem: Problem, plan: Plan): string {
  const frame = frameNetwork(problem);
  if (plan.terminals.length <= 1) return shown(drawNetwork(problem, plan, { frame }));
  const views = [undefined, ...problem.terminals.slice(0, MOST_VIEWS)].map((terminal, i) => {
    const name = terminal === undefined ? "All terminals" : `Flow to ${terminal}`;
    const button = `<input type="radio" name="view" id="view${i}"${i === 0 ? " checked" : ""}>${tag("label", { for: `view${i}` }, escapeMarkup(name))}`;
    return (
      button + shown(text("figcaption", name, "aside") + drawNetwork(problem, plan, { frame, terminal }))
    );
  });
  return tag("div", { class: "views" }, views.join("\n"));
}

function cutSection(problem: Problem, { infeasibility }: Plan): string {
  const cut = infeasibility?.cut;
  if (!cut || cut.links.length === 0) return "";
  const rows = cut.links.map((link) => [
    String(link),
    linkName(problem, link),
    figure(problem.links[link].capacity ?? 0),
  ]);
  return section(
    "The cut",
    `These links need ${figure(cut.needed - cut.capacity, 4)} more bits per sample between them. Other cuts may be too small as well.`,
    table(["link", "ends", "capacity"], rows),
  );
}

function planSections(problem: Problem, plan: Plan, comparison: Comparison | undefined): string[] {
  const total = (rates: readonly { rate: number }[] = []): number =>
    rates.reduce((sum, { rate }) => sum + rate, 0);
  const [sent, alone] = [total(plan.terminals[0].rates), total(plan.ratesAlone)];
  const saved =
    alone > sent
      ? `, ${percent(1 - sent / alone)} less than the ${figure(alone, 5)} of sources that ignore each other`
      : "";
  const distortion =
    plan.distortion === undefined ? "" : ` The mean squared error is ${figure(plan.distortion, 4)}.`;
  const { trace = [] } = plan;
  const how = `The ${plan.method ?? "chosen"} method${plan.backend ? ` on ${plan.backend}` : ""}`;
  const schedules = plan.terminals.filter(({ schedule }) => schedule).map(scheduleTable);
  return [
    section(
      "Rates",
      `A terminal receives ${figure(sent, 5)} bits per sample${saved}.${distortion}`,
      shown(drawRates(problem, plan)),
    ),
    comparison ? comparisonSection(problem, comparison) : "",
    section(
      "Energy",
      "What each node spends on sending, receiving and encoding.",
      shown(drawEnergy(problem, plan)),
    ),
    section(
      "Convergence",
      `${how} took ${counted(trace.length, "iteration")}. The certificate proves a bound of ${figure(plan.lowerBound ?? 0, 9)} on the objective, which is ${figure(plan.objective ?? 0, 9)}.`,
      trace.length > 1 ? shown(drawConvergence(problem, trace)) : "",
    ),
    schedules.length > 0
      ? section(
          "Decoding schedule",
          "A terminal decodes stage by stage. For each share of the time, a source is sent at its entropy given all the sources before it.",
          ...schedules,
        )
      : "",
  ];
}

function comparisonSection(problem: Problem, comparison: Comparison): string {
  return section(
    "Against the usual ways",
    "Each alternative is solved to its own optimum.",
    shown(drawComparison(problem, comparison)),
    table(alternativeHeader, alternativeRows(problem, comparison)),
    table(upgradeHeader, upgradeRows(problem, comparison)),
  );
}

function scheduleTable({ terminal, schedule = [] }: TerminalPlan): string {
  const listed = (order: readonly string[]): string =>
    order.length > 60 ? `${order.slice(0, 40).join(" → ")} → … (${order.length} in all)` : order.join(" → ");
  const rows = schedule.flatMap((stage, at) =>
    stage.map(({ share, order }) => [String(at + 1), `${figure(100 * share, 3)}%`, listed(order)]),
  );
  return text("h3", `Terminal ${terminal}`) + table(["stage", "share", "order"], rows, "schedule");
}

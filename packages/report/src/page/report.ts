import type { Comparison, Plan, TerminalPlan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { drawComparison, drawEnergy, drawRates } from "../charts/bars.ts";
import { drawConvergence } from "../charts/convergence.ts";
import { viewComparison } from "../comparison.ts";
import { frameNetwork } from "../network/frame.ts";
import { specFinder } from "../senders.ts";
import { bitRate, duration, hasEnergy } from "../units.ts";
import { caveats, verdict } from "../verdict.ts";
import { counted, figure, linkName, namesOf, percent, sizeText } from "../wording.ts";
import { bottleneckSection, networkViews } from "./maps.ts";
import { folded, page, section, shown, table, text } from "./markup.ts";
import {
  assumptionsSection,
  batterySection,
  blamedBudgetSection,
  gatewaySection,
  senderSections,
} from "./radio-sections.ts";

/** A schedule that lists more sources is folded away. */
const MOST_OPEN_NAMES = 24;

/** The options of `renderReport`. */
export interface ReportOptions {
  /** From the planner's `compare`. Without it, the page has no section on alternatives. */
  readonly comparison?: Comparison<string>;
}

/** One HTML page with everything in it: no script, and nothing to fetch. */
export function renderReport(problem: ProblemInput, plan: Plan, { comparison }: ReportOptions = {}): string {
  const title = problem.name ?? "Rateflow plan";
  const lossless =
    plan.terminals.some(({ schedule }) => schedule) ||
    (plan.objective === null && problem.model && problem.model.kind !== "ceo");
  const distorted = plan.distortion !== undefined || problem.model?.kind === "ceo";
  const wanted = lossless ? "Lossless" : distorted ? "Within a distortion" : "Within a given rate region";
  const kind = `${wanted}, ${problem.goal === "max-lifetime" ? "longest lifetime" : "least cost"}`;
  const frame = frameNetwork(problem);
  // Older files from the site keep its rule for links in a line of JSON.
  const description = problem.description?.replace(/\n?^\{"format":"rateflow-rule\/.*$/m, "");
  const parts = [
    text("p", `${kind}: ${sizeText(problem)}`, "aside"),
    ...(problem.period ? [text("p", `A sample every ${duration(problem.period)}`, "aside")] : []),
    description ? text("p", description, caveats(problem).length > 0 ? "verdict feasible" : undefined) : "",
    text("p", verdict(problem, plan), `verdict ${plan.status}`),
    networkViews(problem, plan, frame),
    ...assumptionsSection(problem),
    bottleneckSection(problem, plan, frame, comparison),
    ...(plan.objective === null
      ? [cutSection(problem, plan), ...blamedBudgetSection(problem, plan)]
      : planSections(problem, plan, comparison)),
  ];
  return page(title, parts);
}

function cutSection(problem: ProblemInput, { infeasibility }: Plan): string {
  const cut = infeasibility?.cut;
  if (!cut || cut.links.length === 0) return "";
  const specOf = specFinder(problem);
  const lossy = cut.links.some((link) => problem.links[link].delivery !== undefined);
  const rows = cut.links.map((link) => {
    const [own, spec] = [problem.links[link], specOf(link)];
    return [
      String(link),
      linkName(problem, link),
      `${figure(spec.capacity ?? 0)}${spec === own ? "" : ", for its whole broadcast"}`,
      ...(lossy ? [figure(own.delivery ?? 1)] : []),
    ];
  });
  return section(
    "The cut",
    `These links need ${figure(cut.needed - cut.capacity, 4)} more bits per sample between them. Other cuts may be too small as well.`,
    table(["link", "ends", "capacity", ...(lossy ? ["delivery"] : [])], rows),
  );
}

function planSections(
  problem: ProblemInput,
  plan: Plan,
  comparison: Comparison<string> | undefined,
): string[] {
  const total = (rates: readonly { rate: number }[] = []): number =>
    rates.reduce((sum, { rate }) => sum + rate, 0);
  const [sent, alone] = [total(plan.terminals[0].rates), total(plan.ratesAlone)];
  const saved =
    alone > sent
      ? `, ${percent(1 - sent / alone)} less than the ${figure(alone, 5)} of sources that ignore each other`
      : "";
  const distortion =
    plan.distortion === undefined ? "" : ` The mean squared error is ${figure(plan.distortion, 4)}.`;
  const perSecond = problem.period ? ` (${bitRate(sent, problem.period)})` : "";
  const common = problem.commonRates ? " Each source has one rate for all terminals." : "";
  const { trace = [] } = plan;
  const how = `The ${plan.method ?? "chosen"} method${plan.backend ? ` on ${plan.backend}` : ""}`;
  const schedules = plan.terminals
    .filter(({ schedule }) => schedule)
    .map((each) => scheduleTable(problem, each));
  return [
    section(
      "Rates",
      `A terminal receives ${figure(sent, 5)} bits per sample${perSecond}${saved}.${distortion}${common}`,
      shown(drawRates(problem, plan)),
    ),
    ...gatewaySection(problem, plan),
    comparison ? comparisonSection(problem, comparison) : "",
    !hasEnergy(problem)
      ? ""
      : section(
          "Energy",
          `What each node spends on ${problem.nodes.some(({ idle }) => idle) ? "idling, " : ""}sending, receiving and encoding.`,
          shown(drawEnergy(problem, plan)),
        ),
    ...batterySection(problem, plan),
    ...senderSections(problem, plan),
    section(
      "Convergence",
      `${trace.length > 0 ? `${how} took ${counted(trace.length, "iteration")}. ` : ""}The certificate proves a bound of ${figure(plan.lowerBound ?? 0, 9)} on the objective, which is ${figure(plan.objective ?? 0, 9)}.`,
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

function comparisonSection(problem: ProblemInput, comparison: Comparison<string>): string {
  const { alternatives, upgrades } = viewComparison(problem, comparison);
  return section(
    "Against the usual ways",
    "Each alternative has its own best rates and flows.",
    shown(drawComparison(problem, comparison)),
    table(alternatives.header, alternatives.rows),
    table(upgrades.header, upgrades.rows),
  );
}

function scheduleTable(problem: ProblemInput, { terminal, schedule = [] }: TerminalPlan): string {
  const name = namesOf(problem);
  const rows = schedule.flatMap((stage, at) =>
    stage.map(({ share, order }) => [
      String(at + 1),
      `${figure(100 * share, 3)}%`,
      order.map(name).join(" → "),
    ]),
  );
  const shownTable = table(["stage", "share", "order"], rows, "schedule");
  const names = schedule.flat().reduce((count, { order }) => count + order.length, 0);
  const size = `${counted(schedule.length, "stage")} and ${counted(rows.length, "order")}`;
  return (
    text("h3", `Terminal ${name(terminal)}`) +
    (names > MOST_OPEN_NAMES ? folded(size, shownTable) : shownTable)
  );
}

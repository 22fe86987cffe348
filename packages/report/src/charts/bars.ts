import * as Plot from "@observablehq/plot";
import type { Comparison, Plan, Replay } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { energyPerNode, firstBattery, firstToDie } from "../batteries.ts";
import { shownAlternatives } from "../comparison.ts";
import { sourceFacts } from "../facts.ts";
import { colour } from "../palette.ts";
import { boxKey, type Key, lineKey, textWidth } from "../svg.ts";
import { outcomeText } from "../verdict.ts";
import { figure, namesOf } from "../wording.ts";
import { chart, tickText } from "./chart.ts";
import type { ChartOptions } from "./options.ts";

interface Bar {
  readonly name: string;
  readonly value: number;
  readonly fill: string;
  /** A pale bar behind it. */
  readonly backdrop?: number;
  /** A pale part at its foot. */
  readonly base?: number;
  /** A line across it. */
  readonly mark?: number;
}

/** Bars from the tallest down. They are named while the names fit, and numbered after that. */
function rankedBars(
  title: string,
  unit: string,
  things: string,
  bars: readonly Bar[],
  width: number,
  keys: readonly Key[],
): string {
  const sorted = bars.toSorted((a, b) => b.value - a.value);
  const pitch = (width - 88) / Math.max(1, sorted.length);
  const named = pitch >= 13;
  const names = sorted.map(({ name }) => tickText(name, 16));
  const longest = names.reduce((most, name) => Math.max(most, textWidth(name, 13)), 0);
  const slanted = named && longest > pitch - 4;
  const half = named ? Math.min(0.4, 30 / pitch) : 0.5;
  const sides = {
    x1: (_: Bar, i: number) => i + 1 - half,
    x2: (_: Bar, i: number) => i + 1 + half,
    y1: 0,
    shapeRendering: "crispEdges",
  };
  return chart(
    title,
    {
      width,
      height: 280,
      marginBottom: slanted ? 26 + 0.85 * longest : 46,
      x: {
        domain: [0.5, Math.max(1, sorted.length) + 0.5],
        ...(named
          ? {
              ticks: names.map((_, i) => i + 1),
              tickFormat: (rank: number) => names[rank - 1],
              tickRotate: slanted ? -55 : 0,
              tickSize: 0,
              label: null,
            }
          : { label: `${things}, ranked`, labelArrow: "none" }),
      },
      y: {
        label: unit,
        grid: true,
        nice: true,
        zero: true,
        ticks: 6,
        tickFormat: (value: number) => figure(value, 4),
      },
      marks: [
        Plot.rect(sorted, { ...sides, y2: (bar: Bar) => bar.backdrop ?? 0, fill: colour.pale }),
        Plot.rect(sorted, { ...sides, y2: "value", fill: "fill" }),
        sorted.some(({ base }) => base)
          ? Plot.rect(sorted, { ...sides, y2: "base", fill: colour.faint })
          : null,
        sorted.some(({ mark }) => mark !== undefined)
          ? Plot.ruleY(sorted, {
              x1: sides.x1,
              x2: sides.x2,
              y: "mark",
              stroke: colour.ink,
              strokeWidth: 2.5,
            })
          : null,
        Plot.ruleY([0]),
      ],
      color: { type: "identity" },
    },
    keys,
  );
}

/** Each source's rate against its rate if coded alone. With several terminals, the largest of its rates. */
export function drawRates(problem: ProblemInput, plan: Plan, { width = 900 }: ChartOptions = {}): string {
  const { period = 1 } = problem;
  const bars = sourceFacts(problem, plan)
    .filter(({ rate }) => rate > 0 || problem.sources.length <= 20)
    .map(({ source, rate, alone }) => ({
      name: namesOf(problem)(source),
      value: rate / period,
      backdrop: alone && alone / period,
      fill: colour.source,
    }));
  const keys = [
    boxKey(colour.source, plan.terminals.length > 1 ? "planned (the largest over the terminals)" : "planned"),
    ...(plan.ratesAlone ? [boxKey(colour.pale, "if coded alone")] : []),
  ];
  return rankedBars(
    "Rate per source",
    problem.period ? "bit/s" : "bits per sample",
    "sources",
    bars,
    width,
    keys,
  );
}

/** Each source's measured rate, against the plan's and its own when it compresses alone. */
export function drawReplay(
  problem: ProblemInput,
  { sources }: Replay,
  { width = 900 }: ChartOptions = {},
): string {
  const name = namesOf(problem);
  const bars = sources
    .filter(({ measured, planned }) => measured + planned > 0)
    .map((each) => ({
      name: name(each.source),
      value: each.measured,
      backdrop: each.alone,
      mark: each.planned,
      fill: colour.source,
    }));
  const keys = [
    boxKey(colour.source, "measured"),
    lineKey(colour.ink, "planned"),
    boxKey(colour.pale, "compressing alone"),
  ];
  return rankedBars("Measured and planned bits per source", "bits per sample", "sources", bars, width, keys);
}

/** What each node spends: where batteries set a lifetime as a share of its battery, and otherwise as energy. */
export function drawEnergy(problem: ProblemInput, plan: Plan, { width = 900 }: ChartOptions = {}): string {
  const energy = energyPerNode(problem, plan);
  const dying = new Set(firstToDie(problem, plan).map(({ node }) => node));
  const lifetime = plan.lifetime ?? firstBattery(problem, plan)?.lifetime;
  const bars = problem.nodes.map(({ id, battery = Infinity, idle = 0 }) => {
    const scale = lifetime ? (100 * lifetime) / battery : 1;
    const fill = dying.has(id) ? colour.dying : colour.link;
    return { name: namesOf(problem)(id), value: (energy.get(id) ?? 0) * scale, base: idle * scale, fill };
  });
  const keys = lifetime ? [boxKey(colour.dying, "dies first"), boxKey(colour.link, "has energy left")] : [];
  if (bars.some(({ base }) => base > 0)) keys.push(boxKey(colour.faint, "the part that is idle drain"));
  const unit = lifetime
    ? "% of battery used when the first node dies"
    : `${tickText(problem.units?.energy || "energy")} per sample`;
  return rankedBars(
    "Energy per node",
    unit,
    "nodes",
    bars.filter(({ value }) => value > 0),
    width,
    keys,
  );
}

/** The plan's cost or lifetime beside each alternative's. */
export function drawComparison(
  problem: ProblemInput,
  comparison: Comparison<string>,
  { width = 900 }: ChartOptions = {},
): string {
  const lifetime = problem.goal === "max-lifetime";
  const rows = [{ ...comparison.plan, title: "This plan" }, ...shownAlternatives(problem, comparison)].map(
    ({ title, status, objective }, i) => ({
      title,
      value: objective ? (lifetime ? 1 / objective : objective) : 0,
      text:
        objective === null
          ? status === "infeasible"
            ? status
            : "stopped with no plan"
          : outcomeText(problem, objective),
      fill: i === 0 ? colour.source : "#98a2ad",
    }),
  );
  const marks = [
    Plot.barX(rows, { x: "value", y: "title", fill: "fill" }),
    Plot.text(rows, { x: "value", y: "title", text: "text", textAnchor: "start", dx: 8 }),
    Plot.ruleX([0]),
  ];
  const x = { axis: null, domain: [0, Math.max(...rows.map(({ value }) => value)) || 1] };
  const y = { domain: rows.map(({ title }) => title), label: null, tickSize: 0, padding: 0.25 };
  const margins = { marginLeft: 255, marginRight: 140, marginTop: 4, marginBottom: 4 };
  return chart(
    "The plan against the alternatives",
    { width, height: Math.max(150, 36 * rows.length), ...margins, x, y, color: { type: "identity" }, marks },
    [],
  );
}

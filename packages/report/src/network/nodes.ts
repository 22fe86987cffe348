import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { firstToDie } from "../batteries.ts";
import { sourceFacts } from "../facts.ts";
import { gatewayShares, sinksOf } from "../gateways.ts";
import { colour } from "../palette.ts";
import { type Key, type Point, tag, tooltip } from "../svg.ts";
import { figure, namesOf, percent } from "../wording.ts";
import type { Disc, Label } from "./labels.ts";
import { spreadApart } from "./spread.ts";

export interface Layer {
  readonly markup: string;
  readonly labels: readonly Label[];
  readonly keys: readonly Key[];
}

/** Past this many nodes, only the terminals and the first to die are named. */
export const MOST_LABELS = 80;

const dot = (radius: number, fill: string, stroke = "#fff"): string =>
  tag("circle", { r: radius, fill, stroke, "stroke-width": Math.min(1.2, radius / 3) });
const square = (half: number): string =>
  tag("rect", {
    x: -half,
    y: -half,
    width: 2 * half,
    height: 2 * half,
    rx: 2,
    fill: colour.terminal,
    stroke: colour.ink,
    "stroke-width": 1.5,
  });
const ring = (radius: number): string => dot(radius, colour.dying, colour.ink);

/** A close-up names the nodes that are `shown`. Terminals that would cover each other move apart. */
export function drawNodes(
  problem: ProblemInput,
  plan: Plan | undefined,
  places: readonly Point[],
  terminal: string | undefined,
  shown?: ReadonlySet<number>,
): Layer & { discs: Disc[]; unnamed: Label[] } {
  const count = shown?.size ?? places.length;
  const full = Math.max(2.5, Math.min(17, 68 / count ** 0.4));
  const facts = plan && plan.objective !== null ? sourceFacts(problem, plan, terminal) : undefined;
  const rates = new Map(
    facts ? facts.map(({ source, rate }) => [source, rate]) : problem.sources.map((id) => [id, 0.5]),
  );
  const most = facts?.reduce((largest, { rate }) => Math.max(largest, rate), 0) ?? 1;
  const dying = new Set(plan ? firstToDie(problem, plan).map(({ node }) => node) : []);
  const trapped = new Set(plan?.infeasibility?.cut?.sources);
  const { sinks, server } = sinksOf(problem);
  const terminals = new Set(sinks);
  const shares = new Map(
    plan && gatewayShares(problem, plan).map(({ id, share }) => [id, `${percent(share)}: `]),
  );
  // Budgets fail the terminals together.
  const refuted = plan?.infeasibility?.budgets ? undefined : plan?.infeasibility?.terminal;

  const ends = [...problem.nodes.keys()].filter((node) => terminals.has(problem.nodes[node].id));
  const points = spreadApart(places, ends, 2.4 * Math.max(8, 0.8 * full));
  const name = namesOf(problem);

  const drawn = problem.nodes.map(({ id }, node) => {
    const label = name(id);
    const rate = rates.get(id);
    const own = rate
      ? Math.max(full / 5, full * Math.sqrt(rate / most))
      : Math.max(1.3, full / (count <= 20 ? 2.3 : 3.5));
    const half = terminals.has(id) ? Math.max(8, 0.8 * full, rate ? own + 2 : 0) : 0;
    const radius = half * 1.25 || own;
    let body = rate
      ? dot(own, trapped.size === 0 || trapped.has(id) ? colour.source : colour.pale)
      : dot(own, "#fff", colour.source);
    if (rate === undefined) body = half ? "" : dot(own, "#98a2ad");
    const halo = dying.has(id) ? Math.max(2.5, full / 3) : 0;
    const title = tooltip(
      rate !== undefined && facts ? `${label}: ${figure(rate, 4)} bits per sample` : label,
    );
    const { x, y } = points[node];
    const markup = tag(
      "g",
      { transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` },
      title + (halo ? ring(radius + halo) : "") + (half ? square(half) : "") + body,
    );
    const essential = half > 0 || (dying.has(id) && dying.size <= 6);
    const text = id === refuted && terminals.size > 1 ? `${label} (short)` : (shares.get(id) ?? "") + label;
    return {
      markup,
      x,
      y,
      radius: radius + halo,
      text,
      essential,
      size: count <= 20 || half ? 15 : 12,
      rank: half ? 3 : halo ? 2 : rate ? 1 : 0,
    };
  });
  const ranked = drawn
    .filter((_, node) => problem.nodes[node].id !== server && (shown?.has(node) ?? true))
    .sort((a, b) => a.rank - b.rank);
  const keys: (Key | false)[] = [
    [
      dot(7, colour.source),
      facts
        ? `source, sized by its bits per sample (up to ${figure(most, 3)})`
        : trapped.size > 0
          ? "source behind the cut"
          : "source",
    ],
    trapped.size > 0 && trapped.size < rates.size && [dot(7, colour.pale), "other source"],
    [...rates.values()].includes(0) && [dot(4.5, "#fff", colour.source), "silent source"],
    [
      square(7),
      server === undefined ? "terminal" : problem.terminals.length > 1 ? "terminal or gateway" : "gateway",
    ],
    problem.nodes.some(({ id }) => !rates.has(id) && !terminals.has(id) && id !== server) && [
      dot(4, "#98a2ad"),
      "relay",
    ],
    dying.size > 0 && [ring(8) + dot(4, "#fff"), "dies first"],
  ];
  return {
    markup: ranked.map(({ markup }) => markup).join(""),
    labels: ranked.toReversed().filter(({ essential }) => essential || count <= MOST_LABELS),
    keys: keys.filter((key) => key !== false),
    discs: drawn,
    unnamed: ranked.filter(({ essential }) => !essential),
  };
}

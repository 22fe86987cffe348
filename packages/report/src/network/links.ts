import type { Plan, Problem } from "@rateflow/model";
import { linkFacts } from "../facts.ts";
import { colour } from "../palette.ts";
import { type Key, lineKey, type Point, tag, tooltip } from "../svg.ts";
import { figure, linkName } from "../wording.ts";
import type { Disc, Label } from "./labels.ts";
import type { Layer } from "./nodes.ts";

/** Beyond these counts, unused links, arrowheads and rates in figures would hide the plan. */
const MOST_UNUSED = 5000;
const MOST_ARROWS = 250;
const MOST_FIGURES = 20;

interface Stroke {
  readonly link: number;
  readonly width: number;
  readonly stroke: string;
  readonly text: string;
  readonly coded?: boolean;
  readonly cut?: boolean;
}

const diamond = (size: number): string =>
  tag("path", {
    d: `M0 ${-size}L${size} 0L0 ${size}L${-size} 0Z`,
    fill: colour.coded,
    stroke: colour.ink,
    "stroke-width": 0.9,
  });
const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** The links that prove a problem infeasible: its cut, or for CEO the links that the certificate prices. */
function bottleneck(plan: Plan | undefined): readonly number[] {
  if (plan?.status !== "infeasible") return [];
  return (
    plan.infeasibility?.cut?.links ?? [
      ...new Set(plan.certificate.terminals.flatMap(({ linkPrices }) => linkPrices.map(({ link }) => link))),
    ]
  );
}

export function drawLinks(
  problem: Problem,
  plan: Plan | undefined,
  discs: readonly Disc[],
  terminal: string | undefined,
): Layer & { course: Point[] } {
  const index = new Map(problem.nodes.map(({ id }, node) => [id, node]));
  const ends = problem.links.map(({ from, to }) => [index.get(from) ?? 0, index.get(to) ?? 0]);
  const facts = plan ? linkFacts(problem, plan, terminal) : [];
  const most = plan?.links.reduce((largest, { rate }) => Math.max(largest, rate), 0) ?? 0;
  const widest = discs.length <= 100 ? 7 : 6;
  const used: Stroke[] = facts.map(({ link, rate, saturated, coded }) => ({
    link,
    width: 0.7 + ((widest - 0.7) * rate) / most,
    stroke: saturated ? colour.saturated : colour.link,
    text: figure(rate, 3),
    coded,
  }));
  const cut: Stroke[] = bottleneck(plan).map((link) => ({
    link,
    width: 4,
    stroke: colour.saturated,
    text: `≤ ${figure(problem.links[link].capacity ?? 0, 4)}`,
    cut: true,
  }));
  const strokes = [...used.toReversed(), ...cut];

  const shown = new Set(strokes.map(({ link }) => link));
  const unused = ends.filter((_, link) => !shown.has(link));
  const showUnused = unused.length > 0 && (unused.length <= MOST_UNUSED || used.length === 0);
  const pairs = new Set(
    showUnused
      ? unused
          .slice(0, 10 * MOST_UNUSED)
          .map(([a, b]) => `M${at(discs[Math.min(a, b)])}L${at(discs[Math.max(a, b)])}`)
      : [],
  );
  const background = tag("path", {
    d: [...pairs].join(""),
    stroke: colour.faint,
    "stroke-width": pairs.size > 1000 ? 0.35 : pairs.size > 60 ? 0.7 : 1.2,
  });

  const between = new Map<string, number>();
  const directions = new Set(strokes.map(({ link }) => String(ends[link])));
  const labels: Label[] = [];
  const marks: string[] = [];
  const course: Point[] = [];
  const lines = strokes.map(({ link, width, stroke, text, coded, cut: isCut }) => {
    const [from, to] = ends[link];
    // Links between the same two nodes bow out, each to its own right.
    const earlier = between.get(String(ends[link])) ?? 0;
    between.set(String(ends[link]), earlier + 1);
    const bow = 16 * earlier + (directions.has(String([to, from])) ? 11 : 0);
    const { d, head, along, angle } = arrow(
      discs[from],
      discs[to],
      bow,
      strokes.length <= MOST_ARROWS ? 6 + 1.3 * width : 0,
    );
    const middle = along(0.5);
    if (strokes.length <= MOST_ARROWS) for (let step = 1; step < 24; step++) course.push(along(step / 24));
    const place = { transform: `translate(${at(middle)}) rotate(${angle.toFixed(0)})` };
    if (coded) marks.push(tag("g", place, diamond(discs.length <= 20 ? 10 : discs.length <= 200 ? 6 : 4)));
    if (isCut) marks.push(tag("path", { ...place, d: "M0 -9V9", stroke: colour.ink, "stroke-width": 2.5 }));
    if (strokes.length <= MOST_FIGURES)
      labels.push({ ...middle, radius: coded || isCut ? 9 : width, text, size: 13, fill: stroke });
    return tag(
      "g",
      {},
      tooltip(`${linkName(problem, link)}: ${text} bits per sample`) +
        tag("path", { d, stroke, "stroke-width": width }) +
        (head && tag("path", { d: head, fill: stroke })),
    );
  });

  const keys: (Key | false)[] = [
    used.length > 0 &&
      lineKey(colour.link, `link, as wide as its rate (up to ${figure(most, 3)})`, {
        "stroke-width": widest,
      }),
    facts.some(({ saturated }) => saturated) && lineKey(colour.saturated, "saturated", { "stroke-width": 4 }),
    facts.some(({ coded }) => coded) && [diamond(7), "coding merges flows"],
    cut.length > 0 && [
      lineKey(colour.saturated, "", { "stroke-width": 4 })[0] +
        tag("path", { d: "M0 -8V8", stroke: colour.ink, "stroke-width": 2.5 }),
      "the cut that is too small",
    ],
    showUnused && lineKey(colour.faint, used.length > 0 ? "unused link" : "link", { "stroke-width": 1.5 }),
  ];
  return {
    markup: tag("g", { fill: "none" }, background + lines.join("") + marks.join("")),
    labels,
    course,
    keys: keys.filter((key) => key !== false),
  };
}

/** A curve from rim to rim that leaves room for its arrowhead. */
function arrow(
  from: Disc,
  to: Disc,
  bow: number,
  headLength: number,
): { d: string; head: string; along: (share: number) => Point; angle: number } {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const control = { x: (from.x + to.x) / 2 - 2 * bow * dy, y: (from.y + to.y) / 2 + 2 * bow * dx };
  const reach = Math.hypot(to.x - control.x, to.y - control.y) || 1;
  const [ux, uy] = [(to.x - control.x) / reach, (to.y - control.y) / reach];
  const before = (distance: number, side = 0): Point => ({
    x: to.x - ux * distance - uy * side,
    y: to.y - uy * distance + ux * side,
  });
  const size = Math.min(headLength, length - from.radius - to.radius - 2);
  const back = to.radius + size;
  return {
    d: `M${at(from)}Q${at(control)} ${at(size > 3 ? before(back - 1) : to)}`,
    head:
      size > 3
        ? `M${at(before(to.radius))}L${at(before(back, 0.45 * size))}L${at(before(back, -0.45 * size))}Z`
        : "",
    along(share) {
      const blend = (axis: "x" | "y"): number =>
        (1 - share) ** 2 * from[axis] + 2 * share * (1 - share) * control[axis] + share ** 2 * to[axis];
      return { x: blend("x"), y: blend("y") };
    },
    angle: (Math.atan2(dy, dx) * 180) / Math.PI,
  };
}

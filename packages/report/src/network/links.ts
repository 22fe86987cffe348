import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { sinksOf } from "../gateways.ts";
import { colour } from "../palette.ts";
import { type Key, lineKey, type Point, tag, tooltip } from "../svg.ts";
import { arrow, at } from "./arrow.ts";
import type { Disc, Label } from "./labels.ts";
import type { Layer } from "./nodes.ts";
import { blockedStrokes, usedStrokes } from "./strokes.ts";

/** Beyond these counts, unused links, arrowheads and rates in figures would hide the plan. */
const MOST_UNUSED = 5000;
const MOST_ARROWS = 250;
const MOST_FIGURES = 20;

const diamond = (size: number): string =>
  tag("path", {
    d: `M0 ${-size}L${size} 0L0 ${size}L${-size} 0Z`,
    fill: colour.coded,
    stroke: colour.ink,
    "stroke-width": 0.9,
  });
const waves = (size: number): string =>
  tag("path", {
    d: [0.6, 1]
      .map(
        (r) =>
          `M${at({ x: (r - 1.1) * size, y: -r * size })}q${at({ x: r * size, y: r * size })} ${at({ x: 0, y: 2 * r * size })}`,
      )
      .join(""),
    fill: "none",
    stroke: colour.ink,
    "stroke-width": size / 6,
  });

export function drawLinks(
  problem: ProblemInput,
  plan: Plan | undefined,
  discs: readonly Disc[],
  terminal: string | undefined,
  near?: ReadonlySet<number>,
): Layer & { course: Point[] } {
  const index = new Map(problem.nodes.map(({ id }, node) => [id, node]));
  const ends = problem.links.map(({ from, to }) => [index.get(from) ?? 0, index.get(to) ?? 0]);
  const count = near?.size ?? discs.length;
  const widest = count <= 100 ? 7 : 6;
  const { server } = sinksOf(problem);
  const inSight = (link: number): boolean =>
    problem.links[link].to !== server && (!near || ends[link].some((node) => near.has(node)));
  const { used: all, meaning } = usedStrokes(problem, plan, terminal, widest);
  const [used, cut] = [all, blockedStrokes(problem, plan)].map((some) =>
    some.filter(({ link }) => inSight(link)),
  );
  const strokes = [...used.toReversed(), ...cut];

  const shown = new Set(strokes.map(({ link }) => link));
  const unused = ends.filter((_, link) => !shown.has(link) && inSight(link));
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

  // Broadcasts fill even a small network with links.
  const roomy = count <= 20 && (strokes.length <= MOST_FIGURES || !problem.broadcasts);
  const between = new Map<string, number>();
  const directions = new Set(strokes.map(({ link }) => String(ends[link])));
  const labels: Label[] = [];
  const marks: string[] = [];
  const course: Point[] = [];
  const lines = strokes.map(({ link, width, stroke, text, note, coded, broadcast, cut: isCut }) => {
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
    if (coded) marks.push(tag("g", place, diamond(roomy ? 10 : count <= 200 ? 6 : 4)));
    if (isCut) marks.push(tag("path", { ...place, d: "M0 -9V9", stroke: colour.ink, "stroke-width": 2.5 }));
    if (broadcast && strokes.length <= MOST_ARROWS) {
      const transform = `translate(${at(along(0.3))}) rotate(${angle.toFixed(0)})`;
      marks.push(tag("g", { transform }, waves(roomy ? 9 : 5)));
    }
    if (text && (strokes.length <= MOST_FIGURES || (near && stroke === colour.saturated)))
      labels.push({ ...middle, radius: coded || isCut ? 9 : width, text, size: 13, fill: stroke });
    return tag(
      "g",
      {},
      tooltip(note) +
        tag("path", { d, stroke, "stroke-width": width }) +
        (head && tag("path", { d: head, fill: stroke })),
    );
  });

  const keys: (Key | false)[] = [
    used.length > 0 &&
      lineKey(colour.link, meaning, {
        "stroke-width": widest,
      }),
    used.some(({ stroke }) => stroke === colour.saturated) &&
      lineKey(colour.saturated, "saturated", { "stroke-width": 4 }),
    strokes.length <= MOST_ARROWS &&
      used.some(({ broadcast }) => broadcast) && [waves(8), "part of a broadcast"],
    used.some(({ coded }) => coded) && [diamond(7), "coding merges flows"],
    cut.length > 0 && [
      lineKey(colour.saturated, "", { "stroke-width": 4 })[0] +
        tag("path", { d: "M0 -8V8", stroke: colour.ink, "stroke-width": 2.5 }),
      plan?.infeasibility?.budgets ? "held back by a budget that is too small" : "the cut that is too small",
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

import type { Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { type Point, picture, tag } from "../svg.ts";
import { sizeText } from "../wording.ts";
import { frameNetwork, type NetworkFrame } from "./frame.ts";
import { drawFineLabels, drawLabels } from "./labels.ts";
import { drawLinks } from "./links.ts";
import { drawNodes, MOST_LABELS } from "./nodes.ts";
import { drawScaleBar } from "./scale-bar.ts";

/** The options of `drawNetwork`. */
export interface NetworkOptions {
  /** Show this terminal's rates and flows. Default: the physical rates. */
  readonly terminal?: string;
  /** From `frameNetwork`, to choose the width or to lay the nodes out only once. */
  readonly frame?: NetworkFrame;
}

const CLOSE_UP = { width: 900, height: 480 };

/** The network as SVG, with its plan if there is one, or the cut that makes it infeasible. */
export function drawNetwork(problem: ProblemInput, plan?: Plan, options: NetworkOptions = {}): string {
  return drawMap(problem, plan, options, false);
}

/** With `fine`, a large map also has every name in small print, for a page that can zoom. */
export function drawMap(
  problem: ProblemInput,
  plan: Plan | undefined,
  { terminal, frame = frameNetwork(problem) }: NetworkOptions,
  fine: boolean,
): string {
  const nodes = drawNodes(problem, plan, frame.points, terminal);
  const links = drawLinks(problem, plan, nodes.discs, terminal);
  const labels = drawLabels([...nodes.labels, ...links.labels], nodes.discs, links.course, frame.width);
  const small = fine && problem.nodes.length > MOST_LABELS ? drawFineLabels(nodes.unnamed) : "";
  const body =
    links.markup + nodes.markup + small + labels + drawScaleBar(problem, scaleOf(frame), frame.height);
  return picture(`A network of ${sizeText(problem)}`, frame.width, frame.height, body, [
    ...nodes.keys,
    ...links.keys,
  ]);
}

function scaleOf({ toProblem }: NetworkFrame): number {
  return 1 / (toProblem({ x: 1, y: 0 }).x - toProblem({ x: 0, y: 0 }).x);
}

/** The part of the map about some nodes, large enough to read, with `least` nodes or more in sight. */
export function drawCloseUp(
  problem: ProblemInput,
  plan: Plan,
  frame: NetworkFrame,
  focus: readonly number[],
  { title, least }: { title: string; least: number },
): string {
  const { width, height } = CLOSE_UP;
  const middle = (axis: "x" | "y"): number => {
    const sorted = Float64Array.from(focus, (node) => frame.points[node][axis]).sort();
    return (sorted[0] + sorted[sorted.length - 1]) / 2;
  };
  const centre = { x: middle("x"), y: middle("y") };
  const reachOf = ({ x, y }: Point): number =>
    Math.max(Math.abs(x - centre.x) / (width / 2 - 30), Math.abs(y - centre.y) / (height / 2 - 30));
  const reaches = Float64Array.from(frame.points, reachOf);
  const reach = Math.max(
    1e-6,
    reaches.toSorted()[Math.min(least, reaches.length - 1)],
    1.15 * focus.reduce((most, node) => Math.max(most, reaches[node]), 0),
  );
  const points = frame.points.map(({ x, y }) => ({
    x: width / 2 + (x - centre.x) / reach,
    y: height / 2 + (y - centre.y) / reach,
  }));
  const shown = new Set([...reaches.keys()].filter((node) => reaches[node] <= 1.15 * reach));
  const nodes = drawNodes(problem, plan, points, undefined, shown);
  const links = drawLinks(problem, plan, nodes.discs, undefined, shown);
  const near = nodes.discs.filter((_, node) => shown.has(node));
  const labels = drawLabels([...links.labels, ...nodes.labels], near, links.course, width);
  const body =
    tag("svg", { width, height }, links.markup + nodes.markup + labels) +
    drawScaleBar(problem, scaleOf(frame) / reach, height);
  return picture(title, width, height, body, [...nodes.keys, ...links.keys]);
}

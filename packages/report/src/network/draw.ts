import type { Plan, Problem } from "@rateflow/model";
import { picture } from "../svg.ts";
import { sizeText } from "../wording.ts";
import { frameNetwork, type NetworkFrame } from "./frame.ts";
import { drawLabels } from "./labels.ts";
import { drawLinks } from "./links.ts";
import { drawNodes } from "./nodes.ts";

export interface NetworkOptions {
  /** Show this terminal's rates and flows. Default: the physical rates. */
  readonly terminal?: string;
  /** From `frameNetwork`, to choose the width or to lay the nodes out only once. */
  readonly frame?: NetworkFrame;
}

/** The network as SVG, with its plan if there is one, or the cut that makes it infeasible. */
export function drawNetwork(
  problem: Problem,
  plan?: Plan,
  { terminal, frame = frameNetwork(problem) }: NetworkOptions = {},
): string {
  const nodes = drawNodes(problem, plan, frame.points, terminal);
  const links = drawLinks(problem, plan, nodes.discs, terminal);
  const labels = drawLabels([...nodes.labels, ...links.labels], nodes.discs, links.course, frame.width);
  return picture(
    `A network of ${sizeText(problem)}`,
    frame.width,
    frame.height,
    links.markup + nodes.markup + labels,
    [...nodes.keys, ...links.keys],
  );
}

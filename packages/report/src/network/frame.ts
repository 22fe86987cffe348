import type { ProblemInput } from "@rateflow/proof";
import type { Point } from "../svg.ts";
import { layOut } from "./layout.ts";

/** Where `drawNetwork` puts the nodes, for an app that adds its own layer on top. The legend lies below `height`. */
export interface NetworkFrame {
  readonly width: number;
  readonly height: number;
  /** In the picture, one per node. */
  readonly points: readonly Point[];
  /** From the picture to the problem's coordinates. */
  toProblem(point: Point): Point;
}

const MARGIN = 44;

/** Fits the nodes into a picture of this width. Those with no position are laid out. */
export function frameNetwork(problem: ProblemInput, width = 900): NetworkFrame {
  const positions = layOut(problem);
  const range = (axis: "x" | "y"): { middle: number; span: number } => {
    const low = positions.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = positions.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    return { middle: (low + high) / 2, span: high - low };
  };
  const [across, up] = [range("x"), range("y")];
  const tallest = positions.length <= 12 ? 400 : positions.length <= 200 ? 600 : 812;
  const fit = Math.min((width - 2 * MARGIN) / across.span, tallest / up.span);
  const scale = fit < Infinity ? fit : 1;
  const height = Math.round(Math.max(up.span * scale, 100) + 2 * MARGIN);
  return {
    width,
    height,
    points: positions.map(({ x, y }) => ({
      x: width / 2 + (x - across.middle) * scale,
      y: height / 2 - (y - up.middle) * scale,
    })),
    toProblem: ({ x, y }) => ({
      x: across.middle + (x - width / 2) / scale,
      y: up.middle - (y - height / 2) / scale,
    }),
  };
}

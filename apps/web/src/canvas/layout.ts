import type { Point } from "@rateflow/report";
import { spreadApart } from "@rateflow/report/view";
import type { ZoomTransform } from "d3-zoom";
import type { Selection } from "../project/project.ts";
import type { Edge, Scene } from "./scene.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Disc extends Point {
  readonly radius: number;
}

/** A scene on the screen. Marks keep their size as the view zooms, but are smaller where many are in sight. */
export interface Layout extends Size {
  readonly scene: Scene;
  readonly view: ZoomTransform;
  /** Where each node truly is, and where it is drawn: terminals that would cover each other move apart. */
  readonly places: readonly Point[];
  readonly discs: readonly Disc[];
  readonly visible: readonly number[];
  /** The radius of the largest source. */
  readonly full: number;
}

/** The problem's y points up. */
export const toScreen = (view: ZoomTransform, { x, y }: Point): Point => ({
  x: view.applyX(x),
  y: view.applyY(-y),
});

/** To about a pixel, so that coordinates stay short. */
export function toProblem(view: ZoomTransform, { x, y }: Point): Point {
  const decimals = Math.min(20, Math.max(0, Math.ceil(Math.log10(view.k))));
  return { x: Number(view.invertX(x).toFixed(decimals)), y: Number((-view.invertY(y)).toFixed(decimals)) };
}

export function layoutOf(scene: Scene, view: ZoomTransform, { width, height }: Size): Layout {
  const { nodes } = scene;
  const places = nodes.map((node) => toScreen(view, node));
  const visible = [...places.keys()].filter(
    (node) =>
      !nodes[node].hidden &&
      Math.abs(places[node].x - width / 2) < width / 2 + 20 &&
      Math.abs(places[node].y - height / 2) < height / 2 + 20,
  );
  const full = Math.max(
    2.5,
    Math.min(15, Math.sqrt(width * height) / 15 / Math.max(1, visible.length) ** 0.4),
  );
  const half = Math.max(10, full + 2);
  const discs = spreadApart(
    places,
    visible.filter((node) => nodes[node].terminal !== undefined),
    2.6 * half,
  ).map((point, node) => {
    const { size, terminal } = nodes[node];
    return {
      ...point,
      radius:
        terminal !== undefined
          ? half
          : Math.max(1.6, size ? full * Math.max(0.3, Math.sqrt(size)) : 0.4 * full),
    };
  });
  return { scene, view, width, height, places, discs, visible, full };
}

/** An edge's ends. Arrows both ways each keep to their own right. */
export function endsOf(
  { discs }: Layout,
  { from, to, opposed }: Pick<Edge, "from" | "to" | "opposed">,
): [Point, Point] {
  const [a, b] = [discs[from], discs[to]];
  const shift = opposed ? 4 / (Math.hypot(b.x - a.x, b.y - a.y) || 1) : 0;
  const [dx, dy] = [(a.y - b.y) * shift, (b.x - a.x) * shift];
  return [
    { x: a.x + dx, y: a.y + dy },
    { x: b.x + dx, y: b.y + dy },
  ];
}

/** `reach` is how far off a pointer may be: a finger is less exact than a mouse. */
export function nodeAt({ discs, visible, scene }: Layout, at: Point, reach: number): number | undefined {
  let [best, least]: [number | undefined, number] = [undefined, reach];
  for (const node of visible) {
    const { x, y, radius } = discs[node];
    // Terminals are drawn on top.
    const distance =
      Math.hypot(x - at.x, y - at.y) - radius * (scene.nodes[node].terminal === undefined ? 1 : 1.3);
    if (distance < least) [best, least] = [node, distance];
  }
  return best;
}

/** A node, or else a link in use, or else any link. */
export function pick(layout: Layout, at: Point, reach: number): Selection {
  const node = nodeAt(layout, at, reach);
  if (node !== undefined) return { node };
  for (const edges of [layout.scene.arrows, layout.scene.lines]) {
    let [best, least]: [Edge | undefined, number] = [undefined, reach];
    for (const edge of edges) {
      const [a, b] = edge.opposed ? endsOf(layout, edge) : [layout.discs[edge.from], layout.discs[edge.to]];
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const along = ((at.x - a.x) * dx + (at.y - a.y) * dy) / (dx * dx + dy * dy);
      const distance =
        along >= 0 && along <= 1 ? Math.hypot(a.x + along * dx - at.x, a.y + along * dy - at.y) : Infinity;
      if (distance < least) [best, least] = [edge, distance];
    }
    if (best) return { link: best.link };
  }
  return undefined;
}

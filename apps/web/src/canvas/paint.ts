import type { Point } from "@rateflow/report";
import { type Disc, endsOf, type Layout } from "./layout.ts";
import type { Edge } from "./scene.ts";

const COLOURS = ["card", "ink", "soft", "line", "source", "terminal", "full", "dying", "coded"] as const;

type Palette = Readonly<Record<(typeof COLOURS)[number], string>>;
type Context = CanvasRenderingContext2D;

/** Beyond these counts in sight, arrowheads and names would hide the plan. */
const MOST_HEADS = 400;
const MOST_NAMES = 120;

/** Draws a layout in the style sheet's colours. */
export function paint(canvas: HTMLCanvasElement, layout: Layout): void {
  const ratio = Math.min(2, devicePixelRatio);
  canvas.width = Math.round(layout.width * ratio);
  canvas.height = Math.round(layout.height * ratio);
  const context = canvas.getContext("2d");
  if (!context) return;
  const style = getComputedStyle(canvas);
  const palette = Object.fromEntries(
    COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`)]),
  ) as Palette;
  context.scale(ratio, ratio);
  paintEdges(context, layout, palette);
  paintNodes(context, layout, palette);
  paintNames(context, layout, palette, style.fontFamily);
}

function paintEdges(context: Context, layout: Layout, palette: Palette): void {
  const { scene, discs, width, height, full } = layout;
  const inSight = ({ from, to }: Edge): boolean => {
    const [a, b] = [discs[from], discs[to]];
    return (
      Math.max(a.x, b.x) > 0 &&
      Math.min(a.x, b.x) < width &&
      Math.max(a.y, b.y) > 0 &&
      Math.min(a.y, b.y) < height
    );
  };
  const line = (a: Point, b: Point): void => {
    context.beginPath();
    context.moveTo(a.x, a.y);
    context.lineTo(b.x, b.y);
    context.stroke();
  };
  const [lines, arrows] = [scene.lines.filter(inSight), scene.arrows.filter(inSight)];
  context.strokeStyle = palette.line;
  context.lineWidth = lines.length > 1000 ? 0.5 : 1;
  // Many short strokes rasterise far quicker than one path of them all.
  for (const { from, to } of lines.slice(0, 40_000)) line(discs[from], discs[to]);

  context.globalAlpha = scene.stale ? 0.35 : 1;
  const widest = Math.min(7, 2.5 + full / 2);
  for (const edge of arrows) {
    const [a, b] = endsOf(layout, edge);
    const thickness = edge.state === "cut" ? 4 : 1 + ((widest - 1) * edge.flow) / scene.mostFlow;
    const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
    const [ux, uy, rim] = [(b.x - a.x) / length, (b.y - a.y) / length, discs[edge.to].radius + 1];
    const before = (distance: number, side = 0): Point => ({
      x: b.x - ux * distance - uy * side,
      y: b.y - uy * distance + ux * side,
    });
    const head =
      arrows.length <= MOST_HEADS ? Math.min(6 + 1.3 * thickness, length - rim - discs[edge.from].radius) : 0;
    context.strokeStyle = context.fillStyle = edge.state === "used" ? palette.soft : palette.full;
    context.lineWidth = thickness;
    context.setLineDash(edge.state === "cut" ? [7, 4] : []);
    line(a, head > 3 ? before(rim + head - 1) : b);
    if (head > 3)
      fill(context, [before(rim), before(rim + head, 0.45 * head), before(rim + head, -0.45 * head)]);
    if (!edge.coded || arrows.length > MOST_HEADS) continue;
    context.fillStyle = palette.coded;
    fill(context, [
      before(length / 2 - 6),
      before(length / 2, 6),
      before(length / 2 + 6),
      before(length / 2, -6),
    ]);
  }
  context.setLineDash([]);
  context.globalAlpha = 1;
}

function fill(context: Context, corners: readonly Point[]): void {
  context.beginPath();
  for (const { x, y } of corners) context.lineTo(x, y);
  context.fill();
}

function paintNodes(
  context: Context,
  { scene, discs, places, visible, full }: Layout,
  palette: Palette,
): void {
  const dot = ({ x, y }: Point, radius: number, colour: string): void => {
    context.fillStyle = colour;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
  };
  const isTerminal = (node: number): number => Number(scene.nodes[node].terminal !== undefined);
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.font = "bold 12px sans-serif";
  const numbered = !scene.hasGateways && scene.nodes.some(({ terminal }) => terminal);
  for (const node of visible.toSorted((a, b) => isTerminal(a) - isTerminal(b))) {
    const { size, terminal, dying } = scene.nodes[node];
    const disc = discs[node];
    const { x, y, radius } = disc;
    if (dying)
      dot(disc, radius * (terminal === undefined ? 1 : 1.35) + Math.max(2, full / 3.5), palette.dying);
    if (terminal === undefined) {
      dot(disc, radius, size === undefined ? palette.soft : palette.source);
      if (size === 0) dot(disc, 0.6 * radius, palette.card);
      continue;
    }
    context.strokeStyle = palette.ink;
    context.lineWidth = 1.5;
    context.beginPath();
    context.moveTo(places[node].x, places[node].y);
    context.lineTo(x, y);
    context.stroke();
    context.fillStyle = palette.terminal;
    context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
    context.strokeRect(x - radius, y - radius, 2 * radius, 2 * radius);
    if (size !== undefined) dot(disc, 0.8 * radius, palette.source);
    context.fillStyle = palette.card;
    if (numbered) context.fillText(String(terminal + 1), x, y + 1);
  }
}

/** Each name takes a free side of its node, the terminals' first. Any other with no free side is left out. */
function paintNames(
  context: Context,
  { scene, discs, visible, width, height }: Layout,
  palette: Palette,
  font: string,
): void {
  const rank = (node: number): number =>
    scene.nodes[node].terminal !== undefined
      ? 0
      : scene.nodes[node].dying
        ? 1
        : scene.nodes[node].size
          ? 2
          : 3;
  const roomy = visible.length <= MOST_NAMES;
  const named = visible.filter((node) => roomy || rank(node) === 0).sort((a, b) => rank(a) - rank(b));
  const boxOf = ({ x, y, radius }: Disc): DOMRect =>
    new DOMRect(x - radius, y - radius, 2 * radius, 2 * radius);
  const taken = named.map((node) => boxOf(discs[node]));
  const isFree = (box: DOMRect): boolean =>
    box.left >= 0 &&
    box.right <= width &&
    box.top >= 0 &&
    box.bottom <= height &&
    taken.every(
      (other) =>
        box.right <= other.left ||
        box.left >= other.right ||
        box.bottom <= other.top ||
        box.top >= other.bottom,
    );
  context.strokeStyle = palette.card;
  context.fillStyle = palette.ink;
  context.lineWidth = 3.5;
  context.lineJoin = "round";
  for (const node of named) {
    const { name } = scene.nodes[node];
    const text = name.length > 24 ? `${name.slice(0, 23)}…` : name;
    context.font = `${rank(node) === 0 ? "bold 13" : visible.length <= 25 ? 13 : 11}px ${font}`;
    const [{ x, y, radius }, half] = [discs[node], context.measureText(text).width / 2];
    const sides = [
      [0, -1],
      [0, 1],
      [1, 0],
      [-1, 0],
      [1, -1],
      [-1, 1],
      [1, 1],
      [-1, -1],
    ];
    const boxes = sides.map(([dx, dy]) => {
      const left = Math.max(2, Math.min(width - 2 * half - 2, x + dx * (radius + half + 6) - half));
      return new DOMRect(left, y + dy * (radius + 12) - 7, 2 * half, 14);
    });
    const box =
      boxes.find(isFree) ?? (rank(node) === 0 && taken.length < 2 * MOST_NAMES ? boxes[1] : undefined);
    if (!box) continue;
    taken.push(box);
    context.strokeText(text, box.x + half, box.y + 7);
    context.fillText(text, box.x + half, box.y + 7);
  }
}

import type { Point } from "@rateflow/report";
import type { JSX } from "preact";
import { add, type Editor, link, removeSelected } from "../project/editor.ts";
import { moveNode } from "../project/node-edits.ts";
import { nodeIn, type Selection } from "../project/project.ts";
import { type Layout, nodeAt, pick, toProblem } from "./layout.ts";
import type { View } from "./use-view.ts";

export type Tool = "move" | "add" | "link";

/** A node being moved, or linked from. `at` is absent until the pointer has truly moved. */
export interface Drag {
  readonly kind: "move" | "link";
  readonly node: number;
  /** Where the pointer and the node were at the start. */
  readonly grip: Point;
  readonly origin: Point;
  readonly at?: Point;
  /** Where a moved node would land, in the problem's plane. */
  readonly to?: Point;
}

interface Stage {
  readonly editor: Editor;
  readonly layout: Layout;
  readonly view: View;
  readonly tool: Tool;
  readonly held: { current: Drag | undefined };
  onDrag(drag: Drag | undefined): void;
  onHover(selection: Selection): void;
}

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The knob beside a selected node, from which a link is dragged. */
export function knobOf({ discs }: Layout, node: number): Point {
  return { x: discs[node].x + discs[node].radius + 20, y: discs[node].y };
}

/** What the pointer and the keyboard do on the picture. Panning and zooming are d3-zoom's. */
export function gesturesOf({
  editor,
  layout,
  view,
  tool,
  held,
  onDrag,
  onHover,
}: Stage): JSX.DOMAttributes<HTMLDivElement> {
  const selected = nodeIn(editor.selection);
  const pointOf = ({ clientX, clientY, currentTarget }: JSX.TargetedMouseEvent<HTMLDivElement>): Point => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const reachOf = (event: Event): number => ((event as PointerEvent).pointerType === "touch" ? 14 : 5);
  const hold = (drag: Drag | undefined): void => {
    held.current = drag;
    onDrag(drag);
  };
  const isKnob = (at: Point, reach: number): boolean =>
    selected !== undefined &&
    Math.hypot(knobOf(layout, selected).x - at.x, knobOf(layout, selected).y - at.y) < 6 + reach;
  const shifted = (node: number, by: Point): Point =>
    toProblem(layout.view, { x: layout.places[node].x + by.x, y: layout.places[node].y + by.y });

  return {
    onPointerDown(event) {
      event.currentTarget.focus({ preventScroll: true });
      if (!event.isPrimary || event.button !== 0) return;
      const grip = pointOf(event);
      const knob = isKnob(grip, reachOf(event));
      const node = knob ? selected : nodeAt(layout, grip, reachOf(event));
      if (node === undefined) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      editor.select({ node });
      onHover(undefined);
      hold({
        kind: knob || tool === "link" || event.shiftKey ? "link" : "move",
        node,
        grip,
        origin: layout.places[node],
      });
    },
    onPointerMove(event) {
      const [at, drag] = [pointOf(event), held.current];
      if (!drag)
        return onHover(
          event.buttons || event.pointerType === "touch" ? undefined : pick(layout, at, reachOf(event)),
        );
      const by = { x: at.x - drag.grip.x, y: at.y - drag.grip.y };
      // A click that slips by a pixel or two is not a drag.
      if (!event.isPrimary || (!drag.at && Math.hypot(by.x, by.y) < 5)) return;
      const to = toProblem(layout.view, { x: drag.origin.x + by.x, y: drag.origin.y + by.y });
      hold({ ...drag, at, to: drag.kind === "move" ? to : undefined });
    },
    onPointerUp(event) {
      const { node = 0, at, to } = held.current ?? {};
      // The click that ends a drag must not change the selection.
      if (at)
        event.currentTarget.addEventListener("click", (click) => click.stopImmediatePropagation(), {
          capture: true,
          signal: AbortSignal.timeout(50),
        });
      hold(undefined);
      const other = at && !to ? nodeAt(layout, at, 2 * reachOf(event)) : undefined;
      if (to) editor.edit((project) => moveNode(project, node, to));
      else if (other !== undefined && other !== node) link(editor, node, other, !event.altKey);
    },
    onPointerCancel: () => hold(undefined),
    onPointerLeave: () => onHover(undefined),
    onClick(event) {
      const at = pointOf(event);
      const target = pick(layout, at, reachOf(event));
      if (isKnob(at, reachOf(event))) return;
      if (tool === "add" && nodeIn(target) === undefined) add(editor, toProblem(layout.view, at));
      else editor.reveal(target);
    },
    onDblClick(event) {
      if (tool === "add") return;
      if (nodeAt(layout, pointOf(event), reachOf(event)) === undefined)
        add(editor, toProblem(layout.view, pointOf(event)));
      else editor.focus("name");
    },
    onKeyDown(event) {
      const { key } = event;
      const shown = [...layout.places.keys()].filter((node) => !layout.scene.nodes[node].hidden);
      const count = shown.length;
      const step = ARROWS[key];
      const turn = { PageDown: 1, PageUp: count - 1 }[key];
      const factor = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 }[key];
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (step && selected === undefined) view.panBy(-60 * step.x, -60 * step.y);
      else if (step && selected !== undefined) {
        const to = shifted(selected, { x: 12 * step.x, y: 12 * step.y });
        editor.edit(
          (project) => moveNode(project, selected, step.x ? { x: to.x } : { y: to.y }),
          `nudge ${selected}`,
        );
      } else if (turn !== undefined && count > 0)
        editor.select({ node: shown[selected === undefined ? 0 : (shown.indexOf(selected) + turn) % count] });
      else if (factor) view.zoomBy(factor);
      else if (key === "0") view.fit();
      else if (key === "Delete" || key === "Backspace") removeSelected(editor);
      else if (key === "F2" || key === "Enter") editor.focus("name");
      else if (key === "Escape") (held.current ? hold : editor.select)(undefined);
      else return;
      event.preventDefault();
    },
  };
}

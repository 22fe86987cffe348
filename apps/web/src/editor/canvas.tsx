import type { Plan, Problem } from "@rateflow/model";
import { drawNetwork, type NetworkFrame, type Point } from "@rateflow/report";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { Picture } from "../controls.tsx";
import { addNode, moveNode, removeNode, type Selection } from "./edits.ts";

export interface EditorProps {
  readonly problem: Problem;
  readonly frame: NetworkFrame;
  readonly selection: Selection;
  onSelect(selection: Selection): void;
  onEdit(problem: Problem): void;
}

/** With more links than this, only those in use can be clicked; the inspector reaches the others. */
const MOST_CLICKABLE = 1500;

const arrows: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The report package's picture, under a transparent layer of handles. */
export function Canvas({
  problem,
  frame,
  selection,
  onSelect,
  onEdit,
  plan,
  terminal,
}: EditorProps & { plan?: Plan; terminal?: string }): JSX.Element {
  const layer = useRef<SVGSVGElement>(null);
  const [drag, setDrag] = useState<{ node: number; grip: Point; at?: Point }>();
  const points = useMemo(
    () => (drag?.at ? frame.points.with(drag.node, drag.at) : frame.points),
    [frame, drag?.at],
  );
  const svg = useMemo(
    () => drawNetwork(problem, plan, { terminal, frame: { ...frame, points } }),
    [problem, plan, terminal, points],
  );
  const place = useMemo(
    () => new Map(problem.nodes.map(({ id }, node) => [id, points[node]])),
    [problem, points],
  );
  const selected = selection && "node" in selection ? selection.node : undefined;
  const selectedLink = selection && "link" in selection ? selection.link : undefined;
  const clickable =
    problem.links.length <= MOST_CLICKABLE
      ? problem.links.keys()
      : (plan?.links.map(({ link }) => link) ?? []);

  const pointer = ({ clientX, clientY }: MouseEvent): Point =>
    new DOMPoint(clientX, clientY).matrixTransform(layer.current?.getScreenCTM()?.inverse());
  const onPointerMove = (event: PointerEvent): void => {
    const at = pointer(event);
    // A click that slips by a pixel or two is not a drag.
    if (drag && (drag.at || Math.hypot(at.x - drag.grip.x, at.y - drag.grip.y) > 4))
      setDrag({ ...drag, at: { x: at.x, y: at.y } });
  };
  const onPointerUp = (): void => {
    if (drag?.at) onEdit(moveNode(problem, frame, drag.node, drag.at));
    setDrag(undefined);
  };
  const onKeyDown = (event: KeyboardEvent, node: number): void => {
    const step = arrows[event.key];
    const turn = { PageDown: 1, PageUp: points.length - 1 }[event.key];
    if (step)
      onEdit(
        moveNode(problem, frame, node, { x: points[node].x + 12 * step.x, y: points[node].y + 12 * step.y }),
      );
    else if (turn !== undefined)
      layer.current?.querySelectorAll("circle")[(node + turn) % points.length].focus();
    else if (event.key === "Delete") {
      onEdit(removeNode(problem, node));
      onSelect(undefined);
    } else return;
    event.preventDefault();
  };
  const onDoubleClick = (event: MouseEvent): void => {
    if (event.target instanceof SVGCircleElement) return;
    onEdit(addNode(problem, frame, pointer(event)));
    onSelect({ node: problem.nodes.length });
  };

  return (
    <div class={plan ? "canvas" : "canvas stale"}>
      <Picture svg={svg} />
      <svg
        ref={layer}
        class="handles"
        viewBox={`0 0 ${frame.width} ${frame.height}`}
        role="application"
        aria-label="Network editor"
        onPointerMove={onPointerMove}
        onPointerUp={onPointerUp}
        onPointerCancel={() => setDrag(undefined)}
        onDblClick={onDoubleClick}
      >
        {[...new Set([...clickable, ...(selectedLink === undefined ? [] : [selectedLink])])].map((link) => {
          const [from, to] = [place.get(problem.links[link].from), place.get(problem.links[link].to)];
          return (
            <line
              key={link}
              x1={from?.x}
              y1={from?.y}
              x2={to?.x}
              y2={to?.y}
              class={link === selectedLink ? "selected" : ""}
              onPointerDown={() => onSelect({ link })}
            />
          );
        })}
        {problem.nodes.map(({ id }, node) => (
          // biome-ignore lint/a11y/useSemanticElements: SVG has no button element.
          <circle
            key={id}
            cx={points[node].x}
            cy={points[node].y}
            r={Math.max(6, 110 / Math.sqrt(points.length + 15))}
            class={node === selected ? "selected" : ""}
            role="button"
            aria-label={`Node ${id}`}
            tabindex={node === (selected ?? 0) ? 0 : -1}
            onFocus={() => onSelect({ node })}
            onKeyDown={(event) => onKeyDown(event, node)}
            onPointerDown={(event) => {
              event.currentTarget.setPointerCapture(event.pointerId);
              onSelect({ node });
              setDrag({ node, grip: pointer(event) });
            }}
          />
        ))}
      </svg>
    </div>
  );
}

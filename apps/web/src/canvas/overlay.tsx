import type { JSX } from "preact";
import { linkIn, nodeIn, type Project, type Selection } from "../project/project.ts";
import { type Drag, knobOf } from "./gestures.ts";
import { endsOf, type Layout, toScreen } from "./layout.ts";
import { Reach } from "./reach.tsx";

/** With more in sight, only the selected node is named to a screen reader; the keyboard reaches them all. */
const MOST_NAMED = 150;

interface Props {
  readonly project: Project;
  readonly layout: Layout;
  readonly selection: Selection;
  readonly hover: Selection;
  readonly drag?: Drag;
}

/** What changes with the pointer, over the painted picture. */
export function Overlay({ project, layout, selection, hover, drag }: Props): JSX.Element {
  const { problem } = project;
  const { discs, scene, visible } = layout;
  const selected = nodeIn(selection);
  const mark = (target: Selection, kind: string): JSX.Element | undefined => {
    const [node, link] = [nodeIn(target), problem.links[linkIn(target) ?? -1]];
    if (node !== undefined && discs[node]) {
      const { x, y, radius } = discs[node];
      return (
        <circle
          class={kind}
          cx={x}
          cy={y}
          r={radius * (scene.nodes[node].terminal === undefined ? 1 : 1.4) + 5}
        />
      );
    }
    const edge =
      link &&
      scene.edges.find(
        ({ from, to }) => problem.nodes[from].id === link.from && problem.nodes[to].id === link.to,
      );
    const [a, b] = edge ? endsOf(layout, edge) : [];
    return a && b && <line class={kind} x1={a.x} y1={a.y} x2={b.x} y2={b.y} />;
  };
  const knob = selected !== undefined && !drag?.at && knobOf(layout, selected);
  const ghost = drag?.to && toScreen(layout.view, drag.to);
  const named = new Set([
    ...(visible.length <= MOST_NAMED ? visible : []),
    ...(selected === undefined ? [] : [selected]),
  ]);
  return (
    <>
      <svg width={layout.width} height={layout.height} aria-hidden="true">
        {selected !== undefined && <Reach project={project} layout={layout} node={selected} />}
        {mark(hover, "hovered")}
        {mark(selection, "selected")}
        {knob && (
          <g class="knob" transform={`translate(${knob.x} ${knob.y})`}>
            <circle r="8" />
            <path d="M-4 0H4M1 -3L4 0L1 3" />
          </g>
        )}
        {ghost && <circle class="ghost" cx={ghost.x} cy={ghost.y} r={discs[drag.node].radius + 5} />}
        {drag?.at && drag.kind === "link" && (
          <line class="band" x1={discs[drag.node].x} y1={discs[drag.node].y} x2={drag.at.x} y2={drag.at.y} />
        )}
      </svg>
      {[...named].map((node) => (
        <span
          key={node}
          id={`node-${node}`}
          class="spot"
          role="img"
          aria-label={`Node ${scene.nodes[node].name}`}
          style={{ left: discs[node].x, top: discs[node].y }}
        />
      ))}
    </>
  );
}

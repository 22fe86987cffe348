import { namesOf, scaleBarOf } from "@rateflow/report/view";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Complaint } from "../parts.tsx";
import type { Editor } from "../project/editor.ts";
import { moveNode, positionsOf } from "../project/node-edits.ts";
import { linkIn, nodeIn, type Project, type Selection } from "../project/project.ts";
import type { SiteMap } from "../solver/messages.ts";
import { BaseMap, type Tiles } from "./base-map.tsx";
import { Facts, Legend } from "./facts.tsx";
import { type Drag, gesturesOf, type Tool } from "./gestures.ts";
import { layoutOf } from "./layout.ts";
import { Overlay } from "./overlay.tsx";
import { paint } from "./paint.ts";
import { type Shown, sceneOf } from "./scene.ts";
import { Shading } from "./shading.tsx";
import { MapCorner, OPEN_STREET_MAP, TilesDialog } from "./tiles-dialog.tsx";
import { useView } from "./use-view.ts";

/** With more nodes and links than this, the picture is drawn again after a gesture, and not during it. */
const HEAVY = 2500;

const TOOLS: readonly (readonly [Tool, string, string])[] = [
  ["move", "Move", "Drag a node to move it. Double-click to add or rename one."],
  ["add", "Add", "Click where a node should stand."],
  ["link", "Link", "Drag from one node to another; with Alt, the link goes one way."],
];

interface Props {
  readonly editor: Editor;
  readonly shown?: Shown;
  readonly terminal?: string;
  readonly siteMap?: SiteMap;
  readonly dark: boolean;
  onTerminal(terminal: string | undefined): void;
}

export function Canvas({ editor: given, shown, terminal, siteMap, dark, onTerminal }: Props): JSX.Element {
  const { project, selection } = given;
  const { problem, lineage } = project;
  const [stage, sheet] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const canvas = useRef<HTMLCanvasElement>(null);
  const held = useRef<Drag>();
  const [drag, setDrag] = useState<Drag>();
  const [hover, setHover] = useState<Selection>();
  const [tool, setTool] = useState<Tool>("move");
  const [refusal, setRefusal] = useState<string>();
  const [base, setBase] = useState<{ tiles: Tiles; state?: "asked" | "shown" }>({ tiles: OPEN_STREET_MAP });
  const geography = problem.geography?.origin && problem.geography;
  const tiles = geography && base.state === "shown" ? base.tiles : undefined;
  const editor: Editor = {
    ...given,
    edit(change, key) {
      const result = given.edit(change, key);
      setRefusal(result.fault?.message);
      return result;
    },
  };
  useLayoutEffect(() => setTool(problem.nodes.length === 0 ? "add" : "move"), [lineage]);
  // Another network's place is not told to the tile server unasked.
  useLayoutEffect(() => setBase({ tiles: base.tiles }), [lineage]);
  useLayoutEffect(() => setHover(undefined), [problem]);

  const heavy = problem.nodes.length + problem.links.length > HEAVY;
  const moving = heavy ? undefined : drag?.to;
  const drawn = useMemo(
    () => (drag && moving ? whileMoving(project, drag) : project).problem,
    [problem, moving?.x, moving?.y],
  );
  const scene = useMemo(() => sceneOf(drawn, shown), [drawn, shown]);
  const view = useView({
    stage,
    sheet,
    points: positionsOf(problem),
    lineage,
    heavy,
    isHeld: () => held.current !== undefined,
  });
  const layout = useMemo(() => layoutOf(scene, view.view, view.size), [scene, view.view, view.size]);
  useLayoutEffect(() => void (canvas.current && paint(canvas.current, layout)), [layout, dark]);

  const anchorOf = (target: Selection): { x: number; y: number } | undefined =>
    layout.discs[
      nodeIn(target) ?? problem.nodes.findIndex(({ id }) => id === problem.links[linkIn(target) ?? -1]?.from)
    ];
  // What is selected elsewhere comes into sight.
  useLayoutEffect(() => {
    const { x, y } = anchorOf(selection) ?? { x: 0, y: 0 };
    const { width, height } = layout;
    if (x < 0 || y < 0 || x > width || y > height) view.panBy(width / 2 - x, height / 2 - y);
  }, [selection]);

  const onHover = (target: Selection): void =>
    setHover((last) => (nodeIn(last) === nodeIn(target) && linkIn(last) === linkIn(target) ? last : target));
  const gestures = gesturesOf({ editor, layout, view, tool, held, onDrag: setDrag, onHover });
  const target = hover ?? selection;
  const { x = 0, y = 0 } = anchorOf(target) ?? {};
  const corner = x < layout.width / 2 && y > layout.height / 2 ? "top right" : "bottom left";
  const name = namesOf(problem);
  return (
    <div class="canvas">
      <div class="row tools">
        <fieldset class="joined" aria-label="Tool">
          {TOOLS.map(([each, words]) => (
            <button key={each} type="button" aria-pressed={tool === each} onClick={() => setTool(each)}>
              {words}
            </button>
          ))}
        </fieldset>
        <fieldset class="joined" aria-label="Zoom">
          <button type="button" aria-label="Zoom out" onClick={() => view.zoomBy(1 / 1.5)}>
            −
          </button>
          <button type="button" aria-label="Zoom in" onClick={() => view.zoomBy(1.5)}>
            +
          </button>
          <button type="button" onClick={view.fit}>
            Fit
          </button>
        </fieldset>
        {geography && (
          <button
            type="button"
            aria-pressed={tiles !== undefined}
            onClick={() => setBase({ ...base, state: tiles ? undefined : "asked" })}
          >
            Base map
          </button>
        )}
        {problem.terminals.length > 1 && (
          <select
            aria-label="View"
            value={terminal === undefined ? -1 : problem.terminals.indexOf(terminal)}
            onChange={(event) => onTerminal(problem.terminals[Number(event.currentTarget.value)])}
          >
            <option value={-1}>All terminals</option>
            {problem.terminals.map((id, k) => (
              <option key={id} value={k}>{`Flow to ${k + 1}: ${name(id)}`}</option>
            ))}
          </select>
        )}
        <p class="soft grow hint" id="hint">
          {TOOLS.find(([each]) => each === tool)?.[2]}{" "}
          {project.geometry ? (
            "Links follow the positions."
          ) : (
            <strong>Links stay as they are when nodes move.</strong>
          )}
        </p>
      </div>
      <Complaint text={refusal} />
      <div class="frame">
        <div
          ref={stage}
          class={`stage ${hover ? "over" : tool}`}
          role="application"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the picture takes the keyboard.
          tabIndex={0}
          aria-label="Network editor. Page Up and Down choose a node, arrow keys move it, F2 renames it and Delete removes it."
          aria-describedby="hint"
          aria-activedescendant={nodeIn(selection) === undefined ? undefined : `node-${nodeIn(selection)}`}
          {...gestures}
        >
          <div ref={sheet} class="sheet">
            {tiles && geography && (
              <BaseMap
                key={tiles.url}
                tiles={tiles}
                geography={geography}
                layout={layout}
                onError={() => setRefusal("Some tiles of the base map could not be loaded.")}
              />
            )}
            {siteMap && <Shading map={siteMap} layout={layout} />}
            <canvas ref={canvas} style={{ ...view.size }} />
            <Overlay
              project={{ ...project, problem: drawn }}
              layout={layout}
              selection={selection}
              hover={hover}
              drag={drag}
            />
          </div>
        </div>
        <MapCorner
          bar={problem.nodes.length > 0 ? scaleBarOf(problem, view.view.k) : undefined}
          tiles={tiles}
        />
        {!drag?.at && <Facts problem={problem} shown={shown} target={target} corner={corner} />}
      </div>
      <Legend scene={scene} shaded={siteMap !== undefined} />
      {base.state === "asked" && (
        <TilesDialog
          last={base.tiles}
          onShow={(chosen) => setBase({ tiles: chosen, state: "shown" })}
          onClose={() => setBase({ tiles: base.tiles })}
        />
      )}
    </div>
  );
}

/** A move that the rule refuses says why when the node is let go. */
function whileMoving(project: Project, { node, to = { x: 0, y: 0 } }: Drag): Project {
  try {
    return moveNode(project, node, to);
  } catch {
    return project;
  }
}

import type { JSX } from "preact";
import type { Fault } from "../options/fault.ts";
import { add, type Editor } from "../project/editor.ts";
import { positionsOf } from "../project/node-edits.ts";
import { linkIn, nodeIn } from "../project/project.ts";
import { LinkForm } from "./link-form.tsx";
import { NodeChoice } from "./node-choice.tsx";
import { NodeForm } from "./node-form.tsx";

/** Everything that the pointer can do on the picture, and more, as a form. */
export function Inspector({ editor, fault }: { editor: Editor; fault?: Fault }): JSX.Element {
  const { project, selection, select } = editor;
  const [node, link] = [nodeIn(selection), linkIn(selection)];
  const addInTheMiddle = (): void => {
    const positions = positionsOf(project.problem);
    const mean = (of: (point: { x: number; y: number }) => number): number =>
      positions.reduce((sum, point) => sum + of(point), 0) / positions.length;
    const [x, y] = positions.length > 0 ? [mean((point) => point.x), mean((point) => point.y)] : [100, 75];
    const reach = mean((point) => Math.hypot(point.x - x, point.y - y)) / 2 || 30;
    const turn = 2.4 * positions.length;
    const near = (value: number): number =>
      Number(value.toFixed(Math.min(20, Math.max(0, 2 - Math.floor(Math.log10(reach))))));
    add(editor, { x: near(x + reach * Math.cos(turn)), y: near(y + reach * Math.sin(turn)) });
  };
  return (
    <section class="card inspector" aria-label="Edit">
      <div class="row">
        <NodeChoice
          label="Edit a node"
          problem={project.problem}
          node={node}
          onChange={(chosen) => select(chosen === undefined ? undefined : { node: chosen })}
        />
        <button type="button" onClick={addInTheMiddle}>
          Add node
        </button>
      </div>
      {node !== undefined && <NodeForm editor={editor} fault={fault} node={node} key={`node ${node}`} />}
      {link !== undefined && <LinkForm editor={editor} fault={fault} link={link} key={`link ${link}`} />}
    </section>
  );
}

import type { Point } from "@rateflow/report";
import { connect, disconnect } from "./geometry.ts";
import type { Edit } from "./history.ts";
import { addNode, heirOf, removeNode } from "./node-edits.ts";
import { linkIn, nodeIn, type Project, type Selection } from "./project.ts";

/** What the picture and the forms share. */
export interface Editor {
  readonly project: Project;
  readonly selection: Selection;
  readonly edit: Edit;
  select(selection: Selection): void;
  /** Selects, and scrolls to the form. */
  reveal(selection: Selection): void;
  /** Moves the keyboard's focus, once the page has caught up. */
  focus(on: "picture" | "name" | "cost"): void;
}

export function add({ edit, select }: Editor, at: Point): void {
  const { project } = edit((before) => addNode(before, at));
  if (project) select({ node: project.problem.nodes.length - 1 });
}

export function link(
  { project: before, edit, select, focus }: Editor,
  a: number,
  b: number,
  bothWays: boolean,
): void {
  const [from, to] = [a, b].map((node) => before.problem.nodes[node].id);
  const { project } = edit((each) => {
    const linked = connect(each, { from, to });
    return bothWays ? connect(linked, { from: to, to: from }) : linked;
  });
  if (!project) return;
  select({ link: project.problem.links.findIndex((each) => each.from === from && each.to === to) });
  // Nothing else says what such a link costs.
  if (!project.geometry && project !== before) focus("cost");
}

/** The selection passes to what was nearest, and the focus to the picture, so that the keyboard can go on. */
export function removeSelected({ project: { problem }, selection, edit, select, focus }: Editor): void {
  const [node, chosen] = [nodeIn(selection), linkIn(selection)];
  const heir = node === undefined ? problem.links[chosen ?? -1]?.from : heirOf(problem, node);
  const { project } = edit((each) =>
    node !== undefined ? removeNode(each, node) : chosen === undefined ? each : disconnect(each, chosen),
  );
  const left = project?.problem.nodes.findIndex(({ id }) => id === heir) ?? -1;
  select(left < 0 ? undefined : { node: left });
  focus("picture");
}

import type { Link, Problem, Sender } from "@rateflow/model";
import { linkByRule } from "@rateflow/topology";
import { addLink, changeLink, changeSender, removeLinks } from "./link-edits.ts";
import type { Geometry, Pair, Project } from "./project.ts";

export const countChanges = ({ removed, added, changed }: Geometry): number =>
  removed.length + added.length + Object.keys(changed).length;

const joins = (a: Pair, b: Pair): boolean => a.from === b.from && a.to === b.to;

/** Names for a link and for its sender that outlast renumbering. */
function keyFinder({ links, broadcasts = [] }: Problem): (link: number) => { own: string; sender: string } {
  const owners = new Map(broadcasts.flatMap((broadcast) => broadcast.links.map((link) => [link, broadcast])));
  return (link) => {
    const { from, to, mode } = links[link];
    const broadcast = owners.get(link);
    const rest = broadcast ? [broadcast.mode, ...broadcast.links.map((each) => links[each].to)] : [mode];
    return {
      own: JSON.stringify([from, to, ...rest]),
      sender: JSON.stringify([from, broadcast ? null : to, ...rest]),
    };
  };
}

/**
 * Makes the links again by the rule, with the hand-made changes. Under a radius, only those of the `moved` nodes change:
 * the others may have been measured along great circles.
 */
export function relink(project: Project, moved?: readonly string[]): Project {
  const { problem, geometry } = project;
  if (!geometry) return project;
  const { rule, removed, added, changed } = geometry;
  let made = linkByRule(problem, rule, added);
  for (const pair of added)
    if (!made.links.some((link) => joins(link, pair))) made = addLink(made, pair.from, pair.to);
  if (removed.length > 0) made = removeLinks(made, (link) => removed.some((pair) => joins(link, pair)));
  const keysOf = keyFinder(made);
  const fieldsAt = (key: string): Sender =>
    Object.fromEntries(Object.entries(changed[key]).map(([name, value]) => [name, value ?? undefined]));
  for (const link of Object.keys(changed).length > 0 ? made.links.keys() : []) {
    const { own, sender } = keysOf(link);
    if (Object.hasOwn(changed, own)) made = changeLink(made, link, fieldsAt(own));
    if (sender !== own && Object.hasOwn(changed, sender)) made = changeSender(made, link, fieldsAt(sender));
  }
  if (!moved || "radio" in rule) return { ...project, problem: made };
  const touches = ({ from, to }: Link): boolean => moved.includes(from) || moved.includes(to);
  const links = [...problem.links.filter((link) => !touches(link)), ...made.links.filter(touches)];
  return { ...project, problem: { ...made, links } };
}

/** With a rule, a new link has the rule's figures for its length. */
export function connect(project: Project, pair: Pair): Project {
  const { problem, geometry } = project;
  if (problem.links.some((link) => joins(link, pair))) return project;
  if (!geometry) return { ...project, problem: addLink(problem, pair.from, pair.to) };
  const removed = geometry.removed.filter((each) => !joins(each, pair));
  const restored = relink({ ...project, geometry: { ...geometry, removed } }, [pair.from]);
  if (restored.problem.links.some((link) => joins(link, pair))) return restored;
  return relink({ ...project, geometry: { ...geometry, removed, added: [...geometry.added, pair] } }, [
    pair.from,
  ]);
}

/** With a rule, all of a radio's modes go together, as they would behind a wall. */
export function disconnect(project: Project, link: number): Project {
  const { problem, geometry } = project;
  if (!geometry) return { ...project, problem: removeLinks(problem, (_, at) => at === link) };
  const pair = { from: problem.links[link].from, to: problem.links[link].to };
  const added = geometry.added.filter((each) => !joins(each, pair));
  return {
    ...project,
    problem: removeLinks(problem, (each) => joins(each, pair)),
    geometry: { ...geometry, added, removed: [...geometry.removed, pair] },
  };
}

export function setFigure(
  project: Project,
  link: number,
  name: "capacity" | "cost" | "transmit" | "receive" | "delivery",
  value: number | undefined,
): Project {
  const { problem, geometry } = project;
  const isOwn = name === "receive" || name === "delivery";
  const edited = (isOwn ? changeLink : changeSender)(problem, link, { [name]: value });
  if (!geometry) return { ...project, problem: edited };
  const key = keyFinder(problem)(link)[isOwn ? "own" : "sender"];
  const changed = { ...geometry.changed, [key]: { ...geometry.changed[key], [name]: value ?? null } };
  return { ...project, problem: edited, geometry: { ...geometry, changed } };
}

/** A later node may take the same id, and must not inherit these. */
export function forgetNode(geometry: Geometry, id: string): Geometry {
  const stays = ({ from, to }: Pair): boolean => from !== id && to !== id;
  const changed = Object.entries(geometry.changed).filter(([key]) => !key.includes(JSON.stringify(id)));
  return {
    ...geometry,
    removed: geometry.removed.filter(stays),
    added: geometry.added.filter(stays),
    changed: Object.fromEntries(changed),
  };
}

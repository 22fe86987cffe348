import type { Link } from "@rateflow/model";
import {
  addLink,
  changeLink,
  changeSender,
  type LinkEdit,
  nameOfLink,
  relinked,
  removeLinks,
} from "@rateflow/project/edits";
import type { Geometry, Project } from "./project.ts";

type Pair = Pick<Link, "from" | "to">;

const joins = (a: Partial<Pair>, b: Pair): boolean => a.from === b.from && a.to === b.to;

/**
 * Makes the links again by the rule, with the hand-made changes. Under a radius, only those of the `moved` nodes change,
 * since a file's own figures may be rounded.
 */
export function relink(project: Project, moved?: readonly string[]): Project {
  const { problem, geometry } = project;
  if (!geometry) return project;
  const made = relinked(problem, geometry.rule, geometry.edits);
  if (!moved || "radio" in geometry.rule) return { ...project, problem: made };
  const touches = ({ from, to }: Link): boolean => moved.includes(from) || moved.includes(to);
  const endsOf = ({ from, to }: Link): string => JSON.stringify([from, to]);
  // In the rule's order, a plan's link numbers also hold for the saved project.
  const place = new Map(made.links.map((link, at) => [endsOf(link), at]));
  const links = [...problem.links.filter((link) => !touches(link)), ...made.links.filter(touches)]
    .map((link) => ({ link, at: place.get(endsOf(link)) ?? place.size }))
    .sort((a, b) => a.at - b.at)
    .map(({ link }) => link);
  return { ...project, problem: { ...made, links } };
}

const withEdits = (project: Project, geometry: Geometry, edits: readonly LinkEdit[]): Project => ({
  ...project,
  geometry: { ...geometry, edits },
});

/** With a rule, a new link has the rule's figures for its length. */
export function connect(project: Project, pair: Pair): Project {
  const { problem, geometry } = project;
  if (problem.links.some((link) => joins(link, pair))) return project;
  if (!geometry) return { ...project, problem: addLink(problem, pair.from, pair.to) };
  const edits = geometry.edits.filter((edit) => !(edit.remove && joins(edit, pair)));
  const restored = relink(withEdits(project, geometry, edits), [pair.from]);
  if (restored.problem.links.some((link) => joins(link, pair))) return restored;
  return relink(withEdits(project, geometry, [...edits, { ...pair, add: true }]), [pair.from]);
}

/** With a rule, all of a radio's modes go together, as they would behind a wall. */
export function disconnect(project: Project, link: number): Project {
  const { problem, geometry } = project;
  if (!geometry) return { ...project, problem: removeLinks(problem, (_, at) => at === link) };
  const pair = { from: problem.links[link].from, to: problem.links[link].to };
  const edits = [
    ...geometry.edits.filter((edit) => !(edit.add && joins(edit, pair))),
    { ...pair, remove: true },
  ];
  return {
    ...withEdits(project, geometry, edits),
    problem: removeLinks(problem, (each) => joins(each, pair)),
  };
}

export function setFigure(
  project: Project,
  link: number,
  name: "capacity" | "cost" | "transmit" | "receive" | "delivery",
  value: number | undefined,
): Project {
  const { problem, geometry } = project;
  const edited = (name === "receive" || name === "delivery" ? changeLink : changeSender)(problem, link, {
    [name]: value,
  });
  if (!geometry) return { ...project, problem: edited };
  const own = nameOfLink(problem, link);
  const keyOf = ({ from, to, mode, hearers, add, remove }: LinkEdit): string =>
    JSON.stringify([from, to, mode, hearers, add, remove]);
  const earlier = geometry.edits.find((edit) => keyOf(edit) === keyOf(own));
  const edits = [
    ...geometry.edits.filter((edit) => edit !== earlier),
    { ...own, ...earlier, [name]: value ?? null },
  ];
  return { ...withEdits(project, geometry, edits), problem: edited };
}

/** A later node may take the same id, and must not inherit these. */
export function forgetNode(geometry: Geometry, id: string): Geometry {
  return {
    ...geometry,
    edits: geometry.edits.filter(({ from, to, hearers = [] }) => ![from, to, ...hearers].includes(id)),
  };
}

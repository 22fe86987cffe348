// Circles of imports among the entries of one folder, be they files or folders, at any depth.
import { sep } from "node:path";

/** An import joins two entries of the deepest folder that holds both its ends. */
function entriesJoinedBy({ file, target }) {
  const [from, to] = [file, target].map((path) => path.split(sep));
  const fork = from.findIndex((part, at) => part !== to[at]);
  return fork < 0 ? [file, file] : [from, to].map((parts) => parts.slice(0, fork + 1).join(sep));
}

/** The steps of a shortest way from an entry back to itself, by breadth-first search. */
function shortestCircle(stepsFrom, start) {
  const ways = new Map([[start, []]]);
  for (const [entry, way] of ways) {
    for (const step of stepsFrom.get(entry) ?? []) {
      if (step.to === start) return [...way, step];
      if (!ways.has(step.to)) ways.set(step.to, [...way, step]);
    }
  }
  return undefined;
}

/** Circles that cover every entry that is on one. Each is a list of `{ from, to }` with an import that makes the step. */
export function circlesAmong(imports) {
  const stepsFrom = new Map();
  for (const entry of imports.filter(({ target }) => target)) {
    const [from, to] = entriesJoinedBy(entry);
    if (!stepsFrom.has(from)) stepsFrom.set(from, []);
    stepsFrom.get(from).push({ ...entry, from, to });
  }
  const circles = [];
  for (const start of stepsFrom.keys()) {
    const circle = !circles.flat().some(({ from }) => from === start) && shortestCircle(stepsFrom, start);
    if (circle) circles.push(circle);
  }
  return circles;
}

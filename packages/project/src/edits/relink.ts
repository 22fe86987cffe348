import type { Link, Problem } from "@rateflow/model";
import { type LinkRule, linkByRule } from "@rateflow/topology";
import { addLink, changeLink, changeSender } from "./links.ts";
import { removeLinks } from "./remove-links.ts";
import { type LinkEdit, linkFigures } from "./types.ts";

const joins = (link: Link, { from, to }: LinkEdit): boolean => link.from === from && link.to === to;

/** The problem with its links made anew by the rule, if there is one, and then edited. */
export function relinked(
  problem: Problem,
  rule: LinkRule | undefined,
  edits: readonly LinkEdit[] = [],
): Problem {
  const added = edits.flatMap(({ from, to, add }) => (add && to !== undefined ? { from, to } : []));
  const removed = edits.filter(({ remove }) => remove);
  let made = rule ? linkByRule(problem, rule, added) : problem;
  for (const pair of added)
    if (!made.links.some((link) => joins(link, pair))) made = addLink(made, pair.from, pair.to);
  if (removed.length > 0) made = removeLinks(made, (link) => removed.some((edit) => joins(link, edit)));
  for (const edit of edits) {
    for (const name of linkFigures.filter((figure) => edit[figure] !== undefined)) {
      const change = name === "receive" || name === "delivery" ? changeLink : changeSender;
      for (const link of linksNamedBy(made, edit))
        made = change(made, link, { [name]: edit[name] ?? undefined });
    }
  }
  return made;
}

/** A name for a link that outlasts renumbering. */
export function nameOfLink({ links, broadcasts = [] }: Problem, link: number): LinkEdit {
  const { from, to, mode } = links[link];
  const broadcast = broadcasts.find((each) => each.links.includes(link));
  if (broadcast)
    return { from, to, mode: broadcast.mode ?? null, hearers: broadcast.links.map((each) => links[each].to) };
  const hasModes = links.some((other) => other.mode !== undefined);
  return hasModes ? { from, to, mode: mode ?? null } : { from, to };
}

export function linksNamedBy(problem: Problem, { from, to, mode, hearers }: LinkEdit): number[] {
  return [...problem.links.keys()].filter((link) => {
    const own = problem.links[link];
    if (own.from !== from || (to !== undefined && own.to !== to)) return false;
    const name = nameOfLink(problem, link);
    return (
      (mode === undefined || mode === (name.mode ?? null)) &&
      JSON.stringify(hearers) === JSON.stringify(name.hearers)
    );
  });
}

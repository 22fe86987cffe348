import type { Budget, Link, Problem } from "@rateflow/model";

/** Broadcasts and budgets name links by position, so they are renumbered. A broadcast goes with its last link. */
export function removeLinks(problem: Problem, goes: (link: Link, at: number) => boolean): Problem {
  const links = survivors(problem.links, (link, at) => !goes(link, at));
  const broadcasts = survivors(
    (problem.broadcasts ?? []).map((each) => ({
      ...each,
      links: each.links.flatMap((link) => links.position.get(link) ?? []),
    })),
    (each) => each.links.length > 0,
  );
  const renumbered = (use: Budget["uses"][number]): Budget["uses"] => {
    const [name, { position }] =
      use.link === undefined ? (["broadcast", broadcasts] as const) : (["link", links] as const);
    const at = position.get(use[name] ?? -1);
    return at === undefined ? [] : [{ ...use, [name]: at }];
  };
  return {
    ...problem,
    links: links.kept,
    ...(problem.broadcasts && { broadcasts: broadcasts.kept }),
    ...(problem.budgets && {
      budgets: problem.budgets.map((each) => ({ ...each, uses: each.uses.flatMap(renumbered) })),
    }),
  };
}

/** The items that stay, and each one's new position by its old one. */
function survivors<Item>(
  items: readonly Item[],
  stays: (item: Item, at: number) => boolean,
): { kept: Item[]; position: Map<number, number> } {
  const old = [...items.keys()].filter((at) => stays(items[at], at));
  return { kept: old.map((at) => items[at]), position: new Map(old.map((at, now) => [at, now])) };
}

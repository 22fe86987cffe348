import type { Link, Problem, Sender } from "@rateflow/model";

/** Sets fields of one link. */
export function changeLink(problem: Problem, link: number, fields: Partial<Link>): Problem {
  return { ...problem, links: problem.links.with(link, { ...problem.links[link], ...fields }) };
}

/** What sends on a link: its broadcast, or else the link itself. `path` is where a fault names it. */
export function senderOf(
  { links, broadcasts = [] }: Problem,
  link: number,
): { sender: Sender; path: string; broadcast?: number } {
  const broadcast = broadcasts.findIndex((each) => each.links.includes(link));
  return broadcast < 0
    ? { sender: links[link], path: `links[${link}]` }
    : { sender: broadcasts[broadcast], path: `broadcasts[${broadcast}]`, broadcast };
}

/** Sets fields of what sends on a link. */
export function changeSender(problem: Problem, link: number, fields: Sender): Problem {
  const { broadcast } = senderOf(problem, link);
  if (broadcast === undefined) return changeLink(problem, link, fields);
  return {
    ...problem,
    broadcasts: problem.broadcasts?.map((each, b) => (b === broadcast ? { ...each, ...fields } : each)),
  };
}

const sharedLinks = ({ broadcasts = [] }: Problem): Set<number> =>
  new Set(broadcasts.flatMap(({ links }) => links));

/** The links outside any broadcast, and then the broadcasts. */
export function sendersOf(problem: Problem): Sender[] {
  const shared = sharedLinks(problem);
  return [...problem.links.filter((_, link) => !shared.has(link)), ...(problem.broadcasts ?? [])];
}

/** Gives every sender one capacity, or none. */
export function setCapacities(problem: Problem, capacity: number | undefined): Problem {
  const shared = sharedLinks(problem);
  return {
    ...problem,
    links: problem.links.map((each, link) => (shared.has(link) ? each : { ...each, capacity })),
    ...(problem.broadcasts && { broadcasts: problem.broadcasts.map((each) => ({ ...each, capacity })) }),
  };
}

/** A link with the format's defaults. Those would be a joule a bit, so where energy is in joules it is a free cable. */
export function addLink(problem: Problem, from: string, to: string): Problem {
  const { cost, energy } = problem.units ?? {};
  const link = { from, to, ...(cost === "J" && { cost: 0 }), ...(energy === "J" && { transmit: 0 }) };
  return { ...problem, links: [...problem.links, link] };
}

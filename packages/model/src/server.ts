import type { Link, Problem } from "./problem.ts";

/** A terminal that stands for "any gateway will do": a bit has arrived once one of its gateways has it. */
export interface Server {
  readonly id: string;
  /** Each with the number of its link to the server. */
  readonly gateways: readonly { readonly id: string; readonly link: number }[];
}

const isFree = ({ cost, transmit, receive, capacity, delivery = 1 }: Link): boolean =>
  cost === 0 && transmit === 0 && !receive && capacity === undefined && delivery === 1;

/** The first terminal that has no position, battery or readings, sends nothing, and hears only free, lossless links. */
export function serverOf({
  nodes,
  links,
  sources,
  terminals,
}: Pick<Problem, "nodes" | "links" | "sources" | "terminals">): Server | undefined {
  for (const { id, x, battery } of nodes) {
    if (x !== undefined || battery !== undefined || !terminals.includes(id) || sources.includes(id)) continue;
    const own = [...links.keys()].filter((link) => links[link].to === id || links[link].from === id);
    if (own.length > 0 && own.every((link) => links[link].from !== id && isFree(links[link])))
      return { id, gateways: own.map((link) => ({ id: links[link].from, link })) };
  }
  return undefined;
}

import { InputError } from "./input-error.ts";
import type { Budget, Problem } from "./problem.ts";
import { quote } from "./quote.ts";

const SENDER_FIELDS = ["capacity", "cost", "transmit", "mode", "airtime", "payload"] as const;

/** Checks that each broadcast has links of its own from one node, and that budgets name senders. */
export function checkSenders({ links, broadcasts = [], budgets = [] }: Problem): void {
  const owner = new Map<number, number>();
  broadcasts.forEach((broadcast, b) => {
    broadcast.links.forEach((link, at) => {
      const path = `broadcasts[${b}].links[${at}]`;
      checkPosition(path, link, links.length, "link");
      if (owner.has(link))
        throw new InputError(
          path,
          `link ${link} is already in broadcasts[${owner.get(link)}]`,
          "invalid-broadcast",
        );
      owner.set(link, b);
      const [from, first] = [links[link].from, links[broadcast.links[0]].from];
      if (from !== first) {
        throw new InputError(
          path,
          `link ${link} leaves ${quote(from)}, but the broadcast's first link leaves ${quote(first)}`,
          "invalid-broadcast",
        );
      }
      const own = SENDER_FIELDS.find((field) => links[link][field] !== undefined);
      if (own) {
        throw new InputError(
          `links[${link}].${own}`,
          `a link in a broadcast has no ${own} of its own; give it in broadcasts[${b}]`,
          "invalid-broadcast",
        );
      }
    });
  });

  const checkUse = ({ link, broadcast }: Budget["uses"][number], path: string): void => {
    if ((link === undefined) === (broadcast === undefined))
      throw new InputError(path, 'expected either a "link" or a "broadcast"', "invalid-budget");
    if (broadcast !== undefined)
      checkPosition(`${path}.broadcast`, broadcast, broadcasts.length, "broadcast");
    if (link === undefined) return;
    checkPosition(`${path}.link`, link, links.length, "link");
    if (owner.has(link))
      throw new InputError(
        `${path}.link`,
        `link ${link} is in a broadcast; use "broadcast": ${owner.get(link)}`,
        "invalid-budget",
      );
  };
  for (const [j, { uses }] of budgets.entries())
    for (const [at, use] of uses.entries()) checkUse(use, `budgets[${j}].uses[${at}]`);
}

function checkPosition(path: string, position: number, count: number, kind: string): void {
  if (position >= count)
    throw new InputError(
      path,
      `there is no ${kind} ${position}; ${count > 0 ? `they are numbered from 0 to ${count - 1}` : "the problem has none"}`,
      "unknown-id",
    );
}

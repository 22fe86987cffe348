import { type Problem, serverOf } from "@rateflow/model";
import { degreesAt, givenUnitsPerUnit, type PlanePoint } from "@rateflow/model/geography";
import { InputError, option, phrase } from "@rateflow/model/notes";
import { roundDigits } from "@rateflow/model/values";
import { applyEdits, type EditOptions } from "./apply.ts";
import { poweredNodes } from "./nodes.ts";
import { type LinkEdit, type NodeEdit, supplies } from "./types.ts";

/** What is placed at a site. */
export type SiteKind = "relay" | "gateway";

/** Ids such as `relay1` that the problem does not have yet. */
export function newIds({ nodes }: Problem, kind: SiteKind, count: number): string[] {
  const taken = new Set(nodes.map(({ id }) => id));
  return Array.from({ length: count + taken.size }, (_, at) => `${kind}${at + 1}`)
    .filter((id) => !taken.has(id))
    .slice(0, count);
}

/** Points of the problem's plane, in the user's own coordinates. */
export function sitesAt(problem: Problem, kind: SiteKind, points: readonly PlanePoint[]): NodeEdit[] {
  const { geography } = problem;
  const [ids, scale] = [newIds(problem, kind, points.length), givenUnitsPerUnit(geography)];
  return points.map((point, at) => {
    const degrees = geography?.greatCircles && degreesAt(geography, point);
    return degrees
      ? {
          id: ids[at],
          latitude: Number(degrees.latitude.toFixed(6)),
          longitude: Number(degrees.longitude.toFixed(6)),
        }
      : { id: ids[at], x: roundDigits(scale * point.x, 9), y: roundDigits(scale * point.y, 9) };
  });
}

/**
 * The edits that add relays or gateways. A relay has the project's energies, or else the median of the other nodes'. A
 * gateway is on mains power, and a lone terminal becomes a gateway beside it.
 */
export function siteEdits(
  problem: Problem,
  kind: SiteKind,
  sites: readonly NodeEdit[],
  options: EditOptions,
): NodeEdit[] {
  if (kind === "relay") {
    const medians = supplies.flatMap((name) => {
      const values = poweredNodes(problem).flatMap((node) => node[name] ?? []);
      return options[name] === undefined && values.length > 0
        ? [[name, values.sort((a, b) => a - b)[values.length >> 1]]]
        : [];
    });
    return sites.map(({ id, ...site }) => ({ id, add: true, ...Object.fromEntries(medians), ...site }));
  }
  const added = sites.map(({ id, ...site }) => ({ id, add: true, gateway: true, ...site }));
  if (serverOf(problem)) return added;
  if (problem.terminals.length > 1)
    throw new InputError(
      "",
      phrase`each of the ${option("terminals")} wants all the data, so a gateway would not help; make them ${option("gateways")}`,
    );
  return [{ id: problem.terminals[0], terminal: false, gateway: true }, ...added];
}

/**
 * The problem with all the sites in it, linked by the rule. It has no broadcasts, since their hearers would depend on
 * the sites that are chosen.
 */
export function withSites(
  problem: Problem,
  nodes: readonly NodeEdit[],
  links: readonly LinkEdit[],
  options: EditOptions,
): Problem {
  const { rule } = options;
  if (!rule)
    throw new InputError(
      "",
      phrase`new nodes get their links from a ${option("radio")} or a ${option("radius")}, and this network has neither`,
    );
  return applyEdits(
    problem,
    { nodes, links },
    { ...options, rule: "radio" in rule ? { ...rule, broadcast: false } : rule },
  );
}

// What earlier releases of the site stored in a problem's description and in the workspace.
import { InputError, type Link, type Problem, parseJson } from "@rateflow/model";
import type { LinkEdit } from "@rateflow/project/edits";
import { type LinkRule, linkByRule } from "@rateflow/topology";
import { begin, type Geometry, type Project } from "./project.ts";

type Pair = Pick<Link, "from" | "to">;

export interface OlderGeometry {
  readonly rule: LinkRule;
  readonly removed: readonly Pair[];
  readonly added: readonly Pair[];
  /** By the JSON of a link's ends and mode, and for a broadcast its hearers. */
  readonly changed: Readonly<Record<string, Readonly<Record<string, number | null>>>>;
}

const RULE_LINE = /\n?^(\{"format":"rateflow-rule\/.*)$/m;
const RULE_FORMAT = "rateflow-rule/1";
const IN_KILOMETRES = /^Projected latitude and longitude to x and y in km/m;
const UNIT_LINE = /^One unit of x and y is (\d[\d.e+-]*) m\.$/m;

export function migratedGeometry({ rule, removed, added, changed }: OlderGeometry): Geometry {
  const figures = Object.entries(changed).map(([key, fields]): LinkEdit => {
    const [from, to, mode, ...hearers] = JSON.parse(key);
    return {
      from,
      ...(to !== null && { to }),
      ...("radio" in rule && { mode }),
      ...(hearers.length > 0 && { hearers }),
      ...fields,
    };
  });
  return {
    rule,
    edits: [
      ...added.map((pair) => ({ ...pair, add: true })),
      ...removed.map((pair) => ({ ...pair, remove: true })),
      ...figures,
    ],
  };
}

/** With the unit of x and y that its description states. */
export function withStatedUnit(problem: Problem): Problem {
  const { description = "", geography } = problem;
  const metresPerUnit = IN_KILOMETRES.test(description) ? 1000 : Number(UNIT_LINE.exec(description)?.[1]);
  return !geography && metresPerUnit > 0 ? { ...problem, geography: { metresPerUnit } } : problem;
}

/** A file with no rule gets the radius that its links show, if they show one. */
export function fromProblem(file: Problem): Project {
  const stored = withStatedUnit(file);
  const [, line] = RULE_LINE.exec(stored.description ?? "") ?? [];
  if (!line) return begin({ problem: stored });
  const problem = { ...stored, description: stored.description?.replace(RULE_LINE, "") || undefined };
  try {
    const { format, ...geometry } = parseJson(line) as OlderGeometry & { format: string };
    if (format !== RULE_FORMAT) throw new Error(`it is "${format}", which needs a later Rateflow`);
    if (geometry.rule === null) return { ...begin({ problem }), geometry: undefined };
    const { removed, added, changed } = geometry;
    const isPair = (pair: { from: unknown; to: unknown }): boolean =>
      typeof pair.from === "string" && typeof pair.to === "string";
    if (
      ![...removed, ...added].every(isPair) ||
      !Object.values(changed).every((fields) => fields && typeof fields === "object")
    )
      throw new Error("its hand-made changes are malformed");
    linkByRule({ ...problem, nodes: [], terminals: [] }, geometry.rule);
    return begin({ problem, geometry: migratedGeometry(geometry) });
  } catch (error) {
    const cause =
      error instanceof TypeError || error instanceof SyntaxError
        ? "it is malformed"
        : (error as Error).message;
    throw new InputError("description", `the rule for links in its last line cannot be read: ${cause}`);
  }
}

import { checkModel } from "./check-model.ts";
import { checkSenders } from "./check-senders.ts";
import { checkFormat } from "./formats.ts";
import { InputError } from "./input-error.ts";
import { checkLimit } from "./limits.ts";
import type { Problem } from "./problem.ts";
import { problemSchema } from "./problem-schema.ts";
import { quote } from "./quote.ts";
import { checkShape, openDocument } from "./shape.ts";

/** Reads a problem from JSON text, its bytes, or a parsed value. The first fault throws an `InputError`. */
export function parseProblem(input: unknown): Problem {
  const document = openDocument(input, ["rateflow/1", "rateflow/2"]);
  checkSize(document);
  const problem = checkShape(problemSchema, document);
  checkIds(problem);
  checkFormat(problem);
  checkSenders(problem);
  checkModel(problem);
  return problem;
}

function checkSize({ nodes, links, sources, terminals }: Record<string, unknown>): void {
  const count = (list: unknown): number => (Array.isArray(list) ? Math.max(list.length, 1) : 1);
  checkLimit("nodes", count(nodes), "nodes");
  checkLimit("sources", count(sources), "sources");
  checkLimit("linksTimesTerminals", count(links) * count(terminals), "links");
  checkLimit("nodesTimesTerminals", count(nodes) * count(terminals), "terminals");
}

function checkIds({ nodes, links, sources, terminals, budgets = [] }: Problem): void {
  const known = distinct(
    nodes.map(({ id }) => id),
    (i) => `nodes[${i}].id`,
  );
  distinct(
    budgets.map(({ id }) => id),
    (i) => `budgets[${i}].id`,
  );
  const unknown = (path: string, id: string): InputError =>
    new InputError(path, `unknown node ${quote(id)}`, "unknown-id");
  links.forEach(({ from, to }, i) => {
    if (!known.has(from)) throw unknown(`links[${i}].from`, from);
    if (!known.has(to)) throw unknown(`links[${i}].to`, to);
  });
  for (const [field, ids] of Object.entries({ sources, terminals })) {
    distinct(ids, (i) => `${field}[${i}]`);
    const firstUnknown = ids.findIndex((id) => !known.has(id));
    if (firstUnknown >= 0) throw unknown(`${field}[${firstUnknown}]`, ids[firstUnknown]);
  }
}

function distinct(ids: readonly string[], pathOf: (index: number) => string): Set<string> {
  const seen = new Set<string>();
  ids.forEach((id, i) => {
    if (seen.has(id)) {
      throw new InputError(
        pathOf(i),
        `repeated id ${quote(id)}, first given at ${pathOf(ids.indexOf(id))}`,
        "repeated-id",
      );
    }
    seen.add(id);
  });
  return seen;
}

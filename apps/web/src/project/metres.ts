import type { Problem } from "@rateflow/model";

/** The problem's format has no field for the unit of positions, so its description says it, as an import words it. */
const PROJECTED = /(?<=^Projected latitude and longitude to x and y in )km/m;
const STATED = /\n?^One unit of x and y is (\d[\d.e+-]*) m\.$/m;

/** Positions of no known unit count as metres. */
export function metresPerUnit({ description = "" }: Problem): number {
  return PROJECTED.test(description) ? 1000 : Number(STATED.exec(description)?.[1]) || 1;
}

export function withUnit(problem: Problem, metres: number): Problem {
  if (metres === 1 || metresPerUnit(problem) !== 1) return problem;
  const description = [problem.description, `One unit of x and y is ${metres} m.`].filter(Boolean).join("\n");
  return { ...problem, description };
}

/** The same network with its positions in metres, which a radio needs. A field keeps its correlations. */
export function inMetres(problem: Problem): Problem {
  const scale = metresPerUnit(problem);
  if (scale === 1) return problem;
  const { nodes, model, description } = problem;
  const scaled = (value: number): number => Number((scale * value).toPrecision(12));
  return {
    ...problem,
    description: description?.replace(PROJECTED, "m").replace(STATED, "") || undefined,
    nodes: nodes.map((node) =>
      node.x === undefined || node.y === undefined ? node : { ...node, x: scaled(node.x), y: scaled(node.y) },
    ),
    model:
      model.kind === "gaussian-field"
        ? { ...model, decay: model.decay / scale ** (model.exponent ?? 1) }
        : model,
  };
}

import type { Problem } from "@rateflow/model";

/** The same network with its positions in metres, as an import with a radio has them. A field keeps its correlations. */
export function inMetres(problem: Problem): Problem {
  const { nodes, model, geography } = problem;
  const { metresPerUnit: scale = 1, origin, greatCircles } = geography ?? {};
  if (scale === 1) return problem;
  const scaled = (value: number | undefined): number | undefined =>
    value && Number((scale * value).toPrecision(12));
  return {
    ...problem,
    geography: {
      ...geography,
      metresPerUnit: 1,
      metresPerGivenUnit: greatCircles ? undefined : scale,
      origin: origin && {
        ...origin,
        x: scaled(origin.x),
        y: scaled(origin.y),
        axes: origin.axes?.map((metres) => metres / scale),
      },
    },
    nodes: nodes.map((node) => ({ ...node, x: scaled(node.x), y: scaled(node.y) })),
    model:
      model.kind === "gaussian-field"
        ? { ...model, decay: model.decay / scale ** (model.exponent ?? 1) }
        : model,
  };
}

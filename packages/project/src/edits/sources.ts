import type { Problem, SourceModel } from "@rateflow/model";

/** Sets fields of the source model, unchecked. */
export function changeModel(problem: Problem, fields: Record<string, unknown>): Problem {
  return { ...problem, model: { ...problem.model, ...fields } };
}

/** No readings say what a new source sees, so it is independent of the others, or sees the field where it stands. */
export function setSource(problem: Problem, id: string, on: boolean): Problem {
  const at = problem.sources.indexOf(id);
  if (on === at >= 0) return problem;
  if (on) return { ...problem, sources: [...problem.sources, id], model: withSource(problem.model) };
  return { ...problem, sources: problem.sources.toSpliced(at, 1), model: withoutSource(problem.model, at) };
}

function withSource(model: SourceModel): SourceModel {
  const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length || 1;
  if (model.kind === "ceo") return { ...model, noise: [...model.noise, mean(model.noise)] };
  if (model.kind === "discrete") {
    return {
      ...model,
      outcomes: model.outcomes.flatMap(({ symbols, probability }) =>
        [0, 1].map((bit) => ({ symbols: [...symbols, bit], probability: probability / 2 })),
      ),
    };
  }
  if (model.kind !== "gaussian") return model;
  const { covariance } = model;
  return {
    ...model,
    covariance: [
      ...covariance.map((row) => [...row, 0]),
      [...covariance.map(() => 0), mean(covariance.map((row, i) => row[i]))],
    ],
  };
}

function withoutSource(model: SourceModel, at: number): SourceModel {
  if (model.kind === "ceo") return { ...model, noise: model.noise.toSpliced(at, 1) };
  if (model.kind === "gaussian")
    return { ...model, covariance: model.covariance.toSpliced(at, 1).map((row) => row.toSpliced(at, 1)) };
  if (model.kind !== "discrete") return model;
  const merged = new Map<string, number>();
  for (const { symbols, probability } of model.outcomes) {
    const key = JSON.stringify(symbols.toSpliced(at, 1));
    merged.set(key, (merged.get(key) ?? 0) + probability);
  }
  return {
    ...model,
    outcomes: [...merged].map(([key, probability]) => ({ symbols: JSON.parse(key), probability })),
  };
}

import type { PointParameters, Study } from "./study.ts";

/** One solve of a study. */
export interface StudyPoint {
  readonly parameters: PointParameters;
  readonly seed: number;
  readonly method: Study["methods"][number];
}

/** Every point, in a fixed order: the grid's first parameter changes slowest, and the method fastest. */
export function studyPoints({ grid, seeds, methods }: Study): StudyPoint[] {
  const combinations = Object.entries(grid).reduce<PointParameters[]>(
    (partial, [name, values]) =>
      partial.flatMap((parameters) => values.map((value) => ({ ...parameters, [name]: value }))),
    [{}],
  );
  return combinations.flatMap((parameters) =>
    seeds.flatMap((seed) => methods.map((method) => ({ parameters, seed, method }))),
  );
}

/** JSON whose objects list their fields in one order. */
function canonical(value: unknown): string {
  const sorted = (_: string, item: unknown): unknown =>
    typeof item === "object" && item !== null && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item;
  return JSON.stringify(value, sorted);
}

/** Equal for a point and its result. */
export function pointKey({ parameters, seed, method }: StudyPoint): string {
  return canonical([parameters, seed, method]);
}

/**
 * Names what all of a study's results depend on. The grid, seeds and methods are not part of it, so a
 * study that gains points keeps the results that it has.
 */
export function studyFingerprint({
  problem,
  project,
  generator,
  backend,
  tolerance,
  timeLimit,
  maxIterations,
}: Study): string {
  const text = canonical({ problem, project, generator, backend, tolerance, timeLimit, maxIterations });
  const lanes = [0x01000193, 0x5bd1e995].map((prime) => {
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(at), prime);
    return (hash >>> 0).toString(16).padStart(8, "0");
  });
  return lanes.join("");
}

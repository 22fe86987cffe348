import type { LpFailure, LpModel } from "../model/backend.ts";
import { type LinearProgram, residualFault } from "../model/program.ts";

export function load(model: LpModel, { columns, rows }: LinearProgram): void {
  model.addColumns(columns);
  model.addRows(rows);
}

export function expectEqual(what: string, found: unknown, expected: unknown): void {
  if (found !== expected) throw new Error(`${what}: expected ${expected}, found ${found}`);
}

function expectNear(what: string, found: ArrayLike<number>, expected: readonly number[], unit: number): void {
  const near =
    found.length === expected.length &&
    expected.every((value, i) => Math.abs(found[i] - value) <= 1e-7 * (unit + Math.abs(value)));
  if (!near)
    throw new Error(`${what}: expected ${expected.join(", ")}, found ${Array.from(found).join(", ")}`);
}

export interface Optimum {
  readonly objective: number;
  readonly values?: readonly number[];
  readonly duals?: readonly number[];
  /** The model's present contents, to check the residuals of a solution that is not unique. */
  readonly program?: LinearProgram;
  /** Errors count as small beside this, as well as beside the expected number. Default 1. */
  readonly unit?: number;
}

export async function expectOptimum(
  model: LpModel,
  { objective, values, duals, program, unit = 1 }: Optimum,
): Promise<void> {
  const result = await model.solve();
  expectEqual("status", result.status, "optimal");
  if (result.status !== "optimal") return;
  expectNear("objective", [result.objective], [objective], unit);
  if (values) expectNear("values", result.values, values, unit);
  if (duals) expectNear("duals", result.duals, duals, unit);
  if (program) expectEqual("residual fault", residualFault(program, result.values, result.duals), undefined);
}

export async function expectFailure(model: LpModel, status: LpFailure["status"]): Promise<void> {
  expectEqual("status", (await model.solve()).status, status);
}

export async function expectThrow(what: string, action: () => unknown): Promise<void> {
  try {
    await action();
  } catch {
    return;
  }
  throw new Error(`${what}: expected an error`);
}

// Freivalds' check of a Cholesky factor, in O(size²) operations.
//
// The residual of a factor L of A is E = L⁻¹·A·L⁻ᵀ − I. Since (1 − ‖E‖) L·Lᵀ ≤ A ≤ (1 + ‖E‖) L·Lᵀ, it is the relative
// error of the conditional variances, however ill-conditioned A is. The check computes L⁻¹·A·x − Lᵀ·x = E·(Lᵀ·x) for
// one x = M⁻ᵀ·z, where z is random and M is any factor of A that has passed, or L itself. Lᵀ·x is then a rotation of z,
// so a row of E of length δ goes unseen for at most the share 3 · tolerance ÷ δ of all z.
import type { CholeskyFactor } from "@rateflow/polymatroid";
import { type Covariance, compensatedProduct } from "./compensated-product.ts";

/** A vector x and y = A·x, which serve for the factors of A in any order of its rows. */
export interface Probe {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/**
 * A variance that is off by 1e-7 moves an entropy by 7e-8 bits, well inside the tolerance on a plan's rates. Past 500
 * rows this grows, to 1e-6 at 5,000, as does the residual of a correct factor of a smooth field in doubles.
 */
const residualTolerance = (size: number): number => Math.max(1e-7, 2e-10 * size);

/** Whether L·Lᵀ is the probe's matrix with its rows in this order, and the pivots are the diagonal of L. */
export function passesProbe(factor: CholeskyFactor, order: readonly number[], probe: Probe): boolean {
  const size = order.length;
  const tolerance = residualTolerance(size);
  const [x, y] = [new Float64Array(size), new Float64Array(size)];
  for (let k = 0; k < size; k++) {
    x[k] = probe.x[order[k]];
    y[k] = probe.y[order[k]];
  }
  for (let k = 0; k < size; k++) {
    const column = factor.column(k);
    if (!(column[k] > 0 && column[k] === factor.pivot(k))) return false;
    const solved = y[k] / column[k];
    let multiplied = 0;
    for (let i = k; i < size; i++) {
      multiplied += column[i] * x[i];
      y[i] -= column[i] * solved;
    }
    if (!(Math.abs(solved - multiplied) <= tolerance)) return false;
  }
  return true;
}

/** A probe of the covariance. It may be used for other factors once this one has passed it. */
export function covarianceProbe(
  covariance: Covariance,
  factor: CholeskyFactor,
  order: readonly number[],
): Probe {
  const x = new Float64Array(order.length);
  for (const [k, value] of blockProbe(factor, 0, order.length).x.entries()) x[order[k]] = value;
  return { x, y: compensatedProduct(covariance, x) };
}

/** A probe of B·Bᵀ, where B is the rows and columns `from` up to `to` of a factor: x = B⁻ᵀ·z and y = B·z. */
export function blockProbe(factor: CholeskyFactor, from: number, to: number): Probe {
  const z = testVector(to - from);
  const [x, y] = [new Float64Array(z.length), new Float64Array(z.length)];
  for (let k = z.length - 1; k >= 0; k--) {
    const column = factor.column(from + k);
    let rest = z[k];
    for (let i = k; i < z.length; i++) {
      rest -= column[from + i] * x[i];
      y[i] += column[from + i] * z[k];
    }
    x[k] = rest / column[from + k];
  }
  return { x, y };
}

/** Uniform on ±[1, 2), from Park and Miller's generator. Its seed is fixed, so that a plan's verdict is always the same. */
function testVector(size: number): Float64Array {
  const modulus = 2 ** 31 - 1;
  const z = new Float64Array(size);
  for (let i = 0, state = 2 ** 30 + size; i < size; i++) {
    state = (state * 48271) % modulus;
    const uniform = (2 * state) / modulus - 1;
    z[i] = uniform + (uniform < 0 ? -1 : 1);
  }
  return z;
}

// The arithmetic on one front: the lower triangle of a dense matrix, by rows `stride` apart, in tiles of 4 × 4.
import type { Kernel } from "@rateflow/polymatroid/kernel";

/** Columns that are finished together, so that their rows stay in the cache. */
const PANEL = 32;

export function clear(data: Float64Array, stride: number, size: number): void {
  // A call of `fill` costs as much as some hundred numbers.
  if (size <= 64) data.fill(0, 0, size * stride);
  else for (let i = 0; i < size; i++) data.fill(0, i * stride, i * stride + (i | 3) + 1);
}

/** Adds weight · a · aᵀ for each of the columns a, to the lower triangle. */
export function addProducts(
  data: Float64Array,
  stride: number,
  columns: Int32Array,
  start: Int32Array,
  place: Int32Array,
  values: Float64Array,
  weights: Float64Array,
): void {
  for (let at = 0; at < columns.length; at++) {
    const column = columns[at];
    for (let a = start[column]; a < start[column + 1]; a++) {
      const i = place[a];
      const scaled = weights[column] * values[a];
      for (let b = start[column]; b <= a; b++) {
        const j = place[b];
        data[i > j ? i * stride + j : j * stride + i] += scaled * values[b];
      }
    }
  }
}

/** Adds the update on top of the stack, whose rows go to these places. Returns the new top. */
export function popUpdate(
  data: Float64Array,
  stride: number,
  places: Int32Array,
  stack: Float64Array,
  top: number,
): number {
  const bottom = top - ((places.length * (places.length + 1)) >> 1);
  for (let i = 0, from = bottom; i < places.length; i++) {
    const to = places[i] * stride;
    for (let j = 0; j <= i; j++) data[to + places[j]] += stack[from++];
  }
  return bottom;
}

/** Puts what is left after the first `width` columns on the stack. Returns the new top. */
export function pushUpdate(
  data: Float64Array,
  stride: number,
  width: number,
  size: number,
  stack: Float64Array,
  top: number,
): number {
  let to = top;
  for (let i = width; i < size; i++)
    for (let from = i * stride + width, last = i * stride + i; from <= last; from++) stack[to++] = data[from];
  return to;
}

/** Factors the first `width` columns, and updates the rest. The diagonal then holds the pivots' inverses. */
export function eliminate(
  kernel: Kernel,
  stride: number,
  width: number,
  size: number,
  least: Float64Array,
): void {
  const { data } = kernel;
  for (let first = 0; first < size; first += PANEL) {
    for (let i = first; i < size; i += 4) {
      for (let j = first; j <= i && j < first + PANEL; j += 4) {
        if (j > 0)
          kernel.subtractProducts(i * stride + j, i * stride, j * stride, stride, Math.min(j, width));
        if (j >= width) continue;
        if (j < i) solveTile(data, stride, i * stride + j, j * stride + j);
        else factorTile(data, stride, i, least);
      }
    }
  }
}

function factorTile(data: Float64Array, stride: number, first: number, least: Float64Array): void {
  for (let i = first; i < first + 4; i++) {
    for (let j = first; j <= i; j++) {
      let value = data[i * stride + j];
      for (let k = first; k < j; k++) value -= data[i * stride + k] * data[j * stride + k];
      if (j < i) data[i * stride + j] = value * data[j * stride + j];
      else data[i * stride + i] = value > least[i] ? 1 / Math.sqrt(value) : 0;
    }
  }
}

/** Divides the tile at `tile` by the transpose of the factored tile at `l0`. */
function solveTile(data: Float64Array, stride: number, tile: number, l0: number): void {
  const l1 = l0 + stride;
  const l2 = l1 + stride;
  const l3 = l2 + stride;
  for (let a = tile; a < tile + 4 * stride; a += stride) {
    const x0 = data[a] * data[l0];
    const x1 = (data[a + 1] - x0 * data[l1]) * data[l1 + 1];
    const x2 = (data[a + 2] - x0 * data[l2] - x1 * data[l2 + 1]) * data[l2 + 2];
    data[a + 3] = (data[a + 3] - x0 * data[l3] - x1 * data[l3 + 1] - x2 * data[l3 + 2]) * data[l3 + 3];
    data[a] = x0;
    data[a + 1] = x1;
    data[a + 2] = x2;
  }
}

/** The factor is stored in strips of four columns, each from its diagonal tile down. This counts the first `width` columns. */
export function storedEntries(size: number, width: number): number {
  return width * size - ((width * (width - 4)) >> 1);
}

export function storeFactor(
  data: Float64Array,
  stride: number,
  width: number,
  size: number,
  factor: Float64Array,
  offset: number,
): void {
  for (let j = 0, to = offset; j < width; j += 4) {
    for (let from = j * stride + j; from < size * stride; from += stride, to += 4) {
      factor[to] = data[from];
      factor[to + 1] = data[from + 1];
      factor[to + 2] = data[from + 2];
      factor[to + 3] = data[from + 3];
    }
  }
}

export function substituteForward(
  l: Float64Array,
  offset: number,
  rows: Int32Array,
  width: number,
  b: Float64Array,
): void {
  for (let j = 0, at = offset; j < width; j += 4) {
    const x0 = b[rows[j]] * l[at];
    const x1 = (b[rows[j + 1]] - l[at + 4] * x0) * l[at + 5];
    const x2 = (b[rows[j + 2]] - l[at + 8] * x0 - l[at + 9] * x1) * l[at + 10];
    const x3 = (b[rows[j + 3]] - l[at + 12] * x0 - l[at + 13] * x1 - l[at + 14] * x2) * l[at + 15];
    b[rows[j]] = x0;
    b[rows[j + 1]] = x1;
    b[rows[j + 2]] = x2;
    b[rows[j + 3]] = x3;
    at += 16;
    for (let i = j + 4; i < rows.length; i++, at += 4)
      b[rows[i]] -= l[at] * x0 + l[at + 1] * x1 + (l[at + 2] * x2 + l[at + 3] * x3);
  }
}

export function substituteBack(
  l: Float64Array,
  offset: number,
  rows: Int32Array,
  width: number,
  b: Float64Array,
): void {
  for (let j = width - 4; j >= 0; j -= 4) {
    const tile = offset + storedEntries(rows.length, j);
    let x0 = b[rows[j]];
    let x1 = b[rows[j + 1]];
    let x2 = b[rows[j + 2]];
    let x3 = b[rows[j + 3]];
    for (let i = j + 4, at = tile + 16; i < rows.length; i++, at += 4) {
      const known = b[rows[i]];
      x0 -= l[at] * known;
      x1 -= l[at + 1] * known;
      x2 -= l[at + 2] * known;
      x3 -= l[at + 3] * known;
    }
    x3 *= l[tile + 15];
    x2 = (x2 - l[tile + 14] * x3) * l[tile + 10];
    x1 = (x1 - l[tile + 13] * x3 - l[tile + 9] * x2) * l[tile + 5];
    b[rows[j]] = (x0 - l[tile + 12] * x3 - l[tile + 8] * x2 - l[tile + 4] * x1) * l[tile];
    b[rows[j + 1]] = x1;
    b[rows[j + 2]] = x2;
    b[rows[j + 3]] = x3;
  }
}

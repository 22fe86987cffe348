/**
 * Wolfe's corral: affinely independent points, and the point of their convex hull nearest the origin.
 * It keeps a QR factorisation of the points, each lifted by one constant coordinate; the Gram matrix
 * would square their condition number.
 */
export class Corral<Label> {
  readonly members: { label: Label; point: Float64Array; share: number }[] = [];
  readonly #lift: number;
  readonly #q: Float64Array[] = [];
  /** The columns of the triangular factor. */
  readonly #r: number[][] = [];

  /** `lift` should be about the length of a point. */
  constructor(lift: number) {
    this.#lift = lift;
  }

  /** Adds a point and moves to the new nearest point. Returns false if the point is of no use. */
  add(label: Label, point: Float64Array): boolean {
    if (!this.#append(label, point, 0)) return false;
    this.#minorCycles();
    return this.members.at(-1)?.label === label;
  }

  /** Fills an empty corral. */
  addAll(labels: readonly Label[], points: readonly Float64Array[]): void {
    for (const [j, label] of labels.entries()) this.#append(label, points[j], 1 / labels.length);
    this.#minorCycles();
  }

  #append(label: Label, point: Float64Array, share: number): boolean {
    const direction = new Float64Array(point.length + 1);
    direction.set(point);
    direction[point.length] = this.#lift;
    const length = Math.sqrt(dot(direction, direction));
    const column = this.#q.map(() => 0);
    // Gram-Schmidt loses orthogonality in one pass and keeps it in two.
    for (let pass = 0; pass < 2; pass++) {
      for (let j = 0; j < column.length; j++) {
        const along = dot(this.#q[j], direction);
        column[j] += along;
        addScaled(direction, -along, this.#q[j]);
      }
    }
    const rest = Math.sqrt(dot(direction, direction));
    // The point is in the others' affine hull, to within rounding.
    if (rest <= 1e-14 * length) return false;
    for (let i = 0; i < direction.length; i++) direction[i] /= rest;
    this.#q.push(direction);
    this.#r.push([...column, rest]);
    this.members.push({ label, point, share });
    return true;
  }

  nearest(): Float64Array {
    const sum = new Float64Array(this.members[0].point.length);
    for (const { point, share } of this.members) addScaled(sum, share, point);
    return sum;
  }

  /** Walks towards the affine hull's nearest point, dropping each member whose share reaches zero. */
  #minorCycles(): void {
    for (;;) {
      const goal = this.#affineShares();
      let step = 1;
      let leaving = -1;
      this.members.forEach(({ share }, j) => {
        const reach = share > 0 ? share / (share - goal[j]) : 0;
        if (goal[j] <= 0 && reach <= step) [step, leaving] = [reach, j];
      });
      this.members.forEach((member, j) => {
        member.share = Math.max(0, member.share + step * (goal[j] - member.share));
      });
      if (leaving < 0) return;
      this.#remove(leaving);
    }
  }

  #affineShares(): number[] {
    const shares = this.#q.map((q) => q[q.length - 1]);
    let total = 0;
    for (let j = shares.length - 1; j >= 0; j--) {
      const column = this.#r[j];
      shares[j] /= column[j];
      total += shares[j];
      for (let i = 0; i < j; i++) shares[i] -= shares[j] * column[i];
    }
    return shares.map((share) => share / total);
  }

  #remove(index: number): void {
    const r = this.#r;
    this.members.splice(index, 1);
    r.splice(index, 1);
    for (let j = index; j < r.length; j++) {
      const length = Math.sqrt(r[j][j] ** 2 + r[j][j + 1] ** 2);
      const cos = r[j][j] / length;
      const sin = r[j][j + 1] / length;
      for (let k = j; k < r.length; k++) {
        const above = r[k][j];
        r[k][j] = cos * above + sin * r[k][j + 1];
        r[k][j + 1] = cos * r[k][j + 1] - sin * above;
      }
      r[j].pop();
      const left = this.#q[j];
      const right = this.#q[j + 1];
      for (let i = 0; i < left.length; i++) {
        const before = left[i];
        left[i] = cos * before + sin * right[i];
        right[i] = cos * right[i] - sin * before;
      }
    }
    this.#q.pop();
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  // Two sums halve the wait for each addition.
  let even = a.length % 2 === 1 ? a[a.length - 1] * b[a.length - 1] : 0;
  let odd = 0;
  for (let i = 1; i < a.length; i += 2) {
    even += a[i - 1] * b[i - 1];
    odd += a[i] * b[i];
  }
  return even + odd;
}

function addScaled(sum: Float64Array, factor: number, vector: Float64Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] += factor * vector[i];
}

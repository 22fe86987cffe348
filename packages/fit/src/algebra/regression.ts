import { cholesky, choleskySolve, type MatrixEntries } from "./cholesky.ts";

/**
 * Forward selection of regressors, from the sums or means of products `moment`. It takes the candidate that explains
 * most of the target, while its F statistic exceeds what chance gives among so many `samples`. `unexplained` is what
 * the chosen leave of the target's second moment.
 */
export function forwardSelection(
  moment: MatrixEntries,
  target: number,
  candidates: readonly number[],
  samples: number,
  maxChosen: number,
): { chosen: number[]; unexplained: number } {
  const members = [...candidates, target];
  const last = candidates.length;
  const variances = Float64Array.from(members, (member) => moment(member, member));
  const [unexplained, covariances] = [
    variances.slice(),
    Float64Array.from(members, (member) => moment(member, target)),
  ];
  const columns: Float64Array[] = [];
  const chosen: number[] = [];
  // The best of m useless candidates reaches about 2 ln m. The floor of 4 is the usual F-to-enter, and 2 is a margin.
  const threshold = Math.max(4, 2 * Math.log(1 + last)) + 2;
  while (chosen.length < maxChosen) {
    let [best, gain] = [-1, 0];
    for (let j = 0; j < last; j++) {
      if (unexplained[j] > 1e-12 * variances[j] && covariances[j] ** 2 / unexplained[j] > gain)
        [best, gain] = [j, covariances[j] ** 2 / unexplained[j]];
    }
    if (best < 0 || !((samples - chosen.length - 2) * gain > threshold * unexplained[last])) break;
    const pivot = Math.sqrt(unexplained[best]);
    const column = Float64Array.from(members, (member) => moment(member, members[best]));
    for (const earlier of columns) for (let j = 0; j <= last; j++) column[j] -= earlier[j] * earlier[best];
    for (let j = last; j >= 0; j--) {
      column[j] /= pivot;
      unexplained[j] -= column[j] ** 2;
      covariances[j] -= column[j] * column[last];
    }
    unexplained[best] = 0;
    columns.push(column);
    chosen.push(members[best]);
  }
  return { chosen, unexplained: Math.max(0, unexplained[last]) };
}

/** The least-squares weights of the regressors `chosen`, with no intercept. */
export function leastSquares(moment: MatrixEntries, target: number, chosen: readonly number[]): Float64Array {
  // A ridge near the rounding error of the sums keeps collinear regressors solvable. The floor on the
  // pivots only gives a regressor that is all 0 a weight of 0, so the unit of the data does not matter.
  const ridged: MatrixEntries = (i, j) => moment(i, j) * (i === j ? 1 + 1e-10 : 1);
  const covariances = Float64Array.from(chosen, (member) => moment(member, target));
  return choleskySolve(cholesky(ridged, chosen, 1e-300), covariances);
}

/** The sums of products of columns over some rows. Each is computed when it is first asked for. */
export function crossProducts(
  columns: readonly Float64Array[],
  from = 0,
  to: number = columns[0].length,
): MatrixEntries {
  const known = new Float64Array(columns.length ** 2).fill(Number.NaN);
  return (i, j) => {
    const place = Math.max(i, j) * columns.length + Math.min(i, j);
    if (Number.isNaN(known[place])) {
      const [a, b] = [columns[i], columns[j]];
      let sum = 0;
      for (let row = from; row < to; row++) sum += a[row] * b[row];
      known[place] = sum;
    }
    return known[place];
  };
}

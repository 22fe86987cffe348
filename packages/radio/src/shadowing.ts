/** The grid's spacing in dB: small beside the few dB over which a frame's chance goes from 0 to 1. */
const STEP = 0.1;

/** Averages a function of the margin over Gaussian shadowing. Values on a grid are kept and interpolated. */
export function shadowed(
  survival: (margin: number) => number,
  deviation: number,
): (margin: number) => number {
  if (deviation === 0) return survival;
  // Six standard deviations leave out 2e-9 of the weight, below the six digits that are written.
  const halfWidth = Math.ceil((6 * deviation) / STEP);
  const weights = Array.from({ length: 2 * halfWidth + 1 }, (_, at) =>
    Math.exp(-((((at - halfWidth) * STEP) / deviation) ** 2) / 2),
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const unshadowed = memoised((point) => survival(point * STEP));
  const averaged = memoised(
    (point) =>
      weights.reduce((sum, weight, at) => sum + weight * unshadowed(point + at - halfWidth), 0) / total,
  );
  return (margin) => {
    const below = Math.floor(margin / STEP);
    return averaged(below) + (margin / STEP - below) * (averaged(below + 1) - averaged(below));
  };
}

function memoised(compute: (point: number) => number): (point: number) => number {
  const known = new Map<number, number>();
  return (point) => {
    let value = known.get(point);
    if (value === undefined) {
      value = compute(point);
      known.set(point, value);
    }
    return value;
  };
}

import { listed, type Note, option, phrase, quote, warning } from "@rateflow/model/notes";
import { type NamedSummary, quantile } from "./survey.ts";

/** One side of a sensor's readings, mirrored so that outward is up. */
interface Side {
  /** The outermost reading that belongs with the rest. */
  readonly edge: number;
  /** The nearest that does not. */
  readonly outlier?: number;
}

/**
 * Walks outward from the median to the first gap that is too wide for the tail so far. A tail that is already
 * long, as those of rain, wind and pollution are, is allowed far wider gaps than a short one.
 */
function sideOf(sample: readonly number[], points: readonly number[]): Side {
  const [low, lower, median, upper] = [0.05, 0.25, 0.5, 0.75].map((share) => quantile(sample, share));
  const inward = median - low;
  let edge = median;
  for (const point of points) {
    if (point <= edge) continue;
    const reach = Math.max(edge - median, inward);
    const long =
      edge - median > Math.min(3 * inward, 4 * (upper - lower)) || (low >= 0 && inward > median / 2);
    // A few readings say little of how long the tail is.
    const allowed = (inward === 0 ? 200 : long ? 15 : 3) + 100 / sample.length;
    if (reach > 0 && point - edge > allowed * reach) return { edge, outlier: point };
    edge = point;
  }
  return { edge };
}

const mirrored = (sorted: readonly number[]): number[] => sorted.map((value) => -value).reverse();

interface Verdict {
  readonly name: string;
  readonly low: number;
  readonly high: number;
  readonly outliers: readonly number[];
  readonly stuck?: { readonly value: number; readonly length: number; readonly far: boolean };
}

function judge({ name, summary }: NamedSummary): Verdict {
  const sample = summary.values.sorted();
  const points = [...sample, ...[...summary.extents.values()].flat()].sort((a, b) => a - b);
  const [up, down] = [sideOf(sample, points), sideOf(mirrored(sample), mirrored(points))];
  const outliers = [up.outlier, down.outlier && -down.outlier].filter((value) => value !== undefined);
  const verdict = { name, low: -down.edge, high: up.edge, outliers };

  const { value, length, runnerUp } = summary.run;
  const rest = sample.filter((other) => other !== value);
  // Dry spells, calms, nights and saturated air are honest runs, and so is a reading at a detection limit.
  if (length < 10 || rest.length < 10 || value === 0 || value === 100) return verdict;
  const [low, median, high] = [0.1, 0.5, 0.9].map((share) => quantile(rest, share));
  const spread = value > median ? median - low : high - median;
  const far = spread > 0 && Math.abs(value - median) > 12 * spread && length > 2 * runnerUp;
  if (far) {
    const bulk = {
      low: Math.max(verdict.low, median - 4 * spread),
      high: Math.min(verdict.high, median + 4 * spread),
    };
    return { ...verdict, ...bulk, stuck: { value, length, far } };
  }
  const long = length > 10 * runnerUp && length > 0.02 * summary.readings && value !== points[0];
  return long ? { ...verdict, stuck: { value, length, far } } : verdict;
}

/** A round range that holds `low` to `high` with a margin, and none of `outliers`. */
function suggestRange(low: number, high: number, outliers: readonly number[]): { min: number; max: number } {
  const room = outliers.map((value) => Math.max(low - value, value - high)).filter((gap) => gap > 0);
  const margin = Math.min((high - low || Infinity) / 2, ...room.map((gap) => gap / 3));
  const unit = 10 ** Math.floor(Math.log10(margin));
  const ends = [Math.floor((low - margin) / unit), Math.ceil((high + margin) / unit)];
  const [min, max] = ends.map((end) => Number((end * unit).toPrecision(12)));
  return { min, max };
}

/** What is wrong if readings lie far outside the rest, or stick at one value. */
export function outlierWarnings(logName: string, sensors: readonly NamedSummary[]): Note[] {
  const verdicts = sensors.filter(({ summary }) => summary.readings >= 10).map(judge);
  const [lows, highs] = (["low", "high"] as const).map((end) =>
    verdicts.map((verdict) => verdict[end]).sort((a, b) => a - b),
  );
  // A failing sensor drifts before it sticks, so where some stick, the widest ranges are not to be trusted.
  const trimmed = verdicts.some(({ stuck }) => stuck?.far) ? 0.25 : 0;
  const [low, high] = [quantile(lows, trimmed), quantile(highs, 1 - trimmed)];
  // What one sensor seldom reads is no fault if others read about as much.
  const isFar = (value: number): boolean => Math.max(low - value, value - high) > (high - low) / 2;
  const far = verdicts.flatMap(({ name, outliers, stuck }) =>
    [...(stuck ? [stuck.value] : []), ...outliers].filter(isFar).map((value) => ({ name, value })),
  );
  const warnings: Note[] = [];
  if (far.length > 0) {
    const range = suggestRange(
      low,
      high,
      far.map(({ value }) => value),
    );
    warnings.push(
      warning(
        "outliers",
        phrase`${logName}: readings of ${listed([...new Set(far.map(({ name }) => name))])}, such as ${far[0].value}, lie far outside the rest. If they are faults, make them gaps, as with ${option("range", range)}.`,
      ),
    );
  }
  const stuck = verdicts.filter((verdict) => verdict.stuck && !isFar(verdict.stuck.value));
  if (stuck[0]?.stuck) {
    const { value, length } = stuck[0].stuck;
    const more = stuck.length > 1 ? `, and ${listed(stuck.slice(1).map(({ name }) => name))} stick too` : "";
    warnings.push(
      warning(
        "stuck-sensor",
        phrase`${logName}: ${quote(stuck[0].name)} sticks at ${value} for ${length} readings in a row${more}. If that is a fault, make it a gap with ${option("range")} or ${option("missing", [String(value)])}.`,
      ),
    );
  }
  return warnings;
}

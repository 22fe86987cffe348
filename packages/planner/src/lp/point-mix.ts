import type { RatePoint, Region } from "../instance/regions/region.ts";
import { pricedSum, sum } from "../numbers/vectors.ts";
import type { FlowProgram } from "./flow-program.ts";
import type { Line, Program } from "./program.ts";
import type { RateSide, RateState, Review } from "./rate-side.ts";

/** Reviews for which a point may stay unused. */
const PATIENCE = 20;

/** The rows of a mix. */
export interface MixRows {
  /** Its members' shares sum to one. */
  readonly convexity: Line;
  /** Holds a source's rate at or above the mix's. */
  rateRow(source: number): Line;
}

/** One more member of a mix, whose point the LP puts together itself. */
export interface Refinement {
  /** Its share of the mix. */
  readonly weight: Line;
  /** The point of the last solve. The weight must be positive. */
  point(): RatePoint;
  /** Adds what the last duals ask for, and returns how much. With `drop` it may remove what is idle. */
  extend(region: Region, cheapest: RatePoint, drop: boolean): number;
}

interface MixOptions {
  /** Whether a review asks the region for better points: column generation. */
  readonly generates: boolean;
  /** Whole points are quick while few limits bind, and crawl when many do. This then joins them. */
  readonly refinement?: (rows: MixRows, region: Region, seed: RatePoint) => Refinement | undefined;
}

/** The region from inside: the rates are at least a convex mix of known points. */
export class PointMix implements RateSide {
  readonly #program: Program;
  readonly #flow: FlowProgram;
  readonly #region: number;
  readonly #rows = new Map<number, Line>();
  readonly #convexity: Line;
  readonly #options: MixOptions;
  #refinement: Refinement | undefined;
  /** What was left to gain for this objective function when that last fell tenfold, and the reviews since. */
  #pace = { revision: -1, potential: Infinity, reviews: 0 };
  #members: { point: RatePoint; column: Line; idle: number }[] = [];

  constructor(flow: FlowProgram, r: number, first: RatePoint, options: MixOptions) {
    const { program } = flow;
    this.#flow = flow;
    this.#region = r;
    this.#program = program;
    this.#options = options;
    // The shares are counted in rate units, like every other column.
    this.#convexity = program.addRow(program.rateUnit, program.rateUnit);
    this.add(first);
  }

  add(point: RatePoint): void {
    const rows = [this.#convexity];
    const values = [1];
    point.rates.forEach((rate, i) => {
      if (rate <= 0) return;
      rows.push(this.#rateRow(i));
      values.push(-rate / this.#program.rateUnit);
    });
    this.#members.push({ point, idle: 0, column: this.#program.addColumn(0, 0, Infinity, rows, values) });
  }

  review({ region, prices, moved }: RateState): Review {
    const inUse = ({ value }: Line): boolean => value > 1e-15 * this.#program.rateUnit;
    const used = this.#members.filter(({ column }) => inUse(column));
    const refined = this.#refinement;
    const parts =
      refined && inUse(refined.weight) ? [...used, { point: refined.point(), column: refined.weight }] : used;
    const total = sum(parts.map(({ column }) => column.value));
    const point = region.mix(
      parts.map((part) => part.point),
      parts.map(({ column }) => column.value / total),
    );
    for (const member of this.#members) member.idle = used.includes(member) ? 0 : member.idle + 1;
    // One whole point always stays, so that the program is feasible whatever rounding does to a refinement.
    this.#members[this.#members.length - 1].idle = 0;
    if (moved) {
      this.#program.removeColumns(
        this.#members.filter(({ idle }) => idle > PATIENCE).map(({ column }) => column),
      );
      this.#members = this.#members.filter(({ idle }) => idle <= PATIENCE);
    }
    if (!this.#options.generates) return { point, edits: 0 };

    const priceOf = ({ rates }: RatePoint): number => pricedSum(prices, rates);
    const best = [...this.#members, ...parts].reduce(
      (least, member) => Math.min(least, priceOf(member.point)),
      Infinity,
    );
    const improves = (other: RatePoint): boolean => priceOf(other) < best * (1 - 1e-14);
    let cheapest = region.cheapestPoint(prices);
    if (!improves(cheapest)) cheapest = region.cheapestPoint(prices, true);
    if (!improves(cheapest)) return { point, edits: 0, potential: 0 };
    const potential = best - priceOf(cheapest);
    const crawls = this.#crawls(potential);
    const edits = crawls ? refined?.extend(region, cheapest, moved) : 0;
    if (edits && moved) return { point, edits, potential };
    if (!refined && crawls) {
      const rows = { convexity: this.#convexity, rateRow: (i: number): Line => this.#rateRow(i) };
      this.#refinement = this.#options.refinement?.(rows, region, point);
    }
    this.add(cheapest);
    return { point, edits: 1, potential };
  }

  /** Whether whole points have stopped paying. A refinement adds hundreds of columns a round, so it waits for that. */
  #crawls(potential: number): boolean {
    const [{ revision }, last] = [this.#flow, this.#pace];
    const patience = 6 + this.#rows.size / 8;
    if (revision !== last.revision || (last.reviews <= patience && potential < last.potential / 10))
      this.#pace = { revision, potential, reviews: 0 };
    return ++this.#pace.reviews > patience;
  }

  #rateRow(i: number): Line {
    const row =
      this.#rows.get(i) ?? this.#program.addRow(0, Infinity, [this.#flow.rate(this.#region, i)], [1]);
    this.#rows.set(i, row);
    this.#flow.connect(i);
    return row;
  }
}

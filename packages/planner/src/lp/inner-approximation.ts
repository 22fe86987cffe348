import type { RatePoint, Region } from "../instance/regions/region.ts";
import { pricedSum, sum } from "../numbers/vectors.ts";
import type { FlowProgram } from "./flow-program.ts";
import type { Formulation, FormulationUpdate, RateState } from "./formulation.ts";
import type { Handle, Program } from "./program.ts";

/** Rounds for which a point may stay unused. Dropping points sooner makes the oracle return them again. */
const MOST_IDLE_ROUNDS = 20;

/** The rows of the convex combination. */
export interface CombinationRows {
  /** Its members' shares sum to one. */
  readonly convexity: Handle;
  /** Holds a source's rate at or above the mix's. */
  rateRow(source: number): Handle;
}

/**
 * An extended formulation: one more member of the combination, whose point the LP assembles from columns of its own.
 */
export interface ExtendedFormulation {
  /** Its share of the mix. */
  readonly weight: Handle;
  /** The point of the last solve. The weight must be positive. */
  point(): RatePoint;
  /**
   * Adds the columns that price out at the last duals, and returns their number. With `drop` it may remove unused
   * ones.
   */
  extend(region: Region, cheapest: RatePoint, drop: boolean): number;
}

interface ApproximationOptions {
  /** Whether an update asks the region's oracle for better points: column generation. */
  readonly generates: boolean;
  /**
   * Column generation on whole points is quick while few limits bind, and tails off when many do. This formulation
   * then joins it.
   */
  readonly extension?: (
    rows: CombinationRows,
    region: Region,
    seed: RatePoint,
  ) => ExtendedFormulation | undefined;
}

/** A Dantzig-Wolfe inner approximation of a region: the rates are at least a convex combination of known points. */
export class InnerApproximation implements Formulation {
  readonly #program: Program;
  readonly #flow: FlowProgram;
  readonly #region: number;
  readonly #rows = new Map<number, Handle>();
  readonly #convexity: Handle;
  readonly #options: ApproximationOptions;
  #extension: ExtendedFormulation | undefined;
  /** The gain bound for this objective function when it last fell tenfold, and the rounds since. */
  #progress = { revision: -1, gainBound: Infinity, updates: 0 };
  #members: { point: RatePoint; column: Handle; idle: number }[] = [];

  constructor(flow: FlowProgram, r: number, first: RatePoint, options: ApproximationOptions) {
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

  update({ region, prices, moved }: RateState): FormulationUpdate {
    const inUse = ({ value }: Handle): boolean => value > 1e-15 * this.#program.rateUnit;
    const used = this.#members.filter(({ column }) => inUse(column));
    const extended = this.#extension;
    const parts =
      extended && inUse(extended.weight)
        ? [...used, { point: extended.point(), column: extended.weight }]
        : used;
    const total = sum(parts.map(({ column }) => column.value));
    const point = region.mix(
      parts.map((part) => part.point),
      parts.map(({ column }) => column.value / total),
    );
    for (const member of this.#members) member.idle = used.includes(member) ? 0 : member.idle + 1;
    // One whole point always stays, so that the program is feasible whatever rounding does to the extended
    // formulation.
    this.#members[this.#members.length - 1].idle = 0;
    if (moved) {
      this.#program.removeColumns(
        this.#members.filter(({ idle }) => idle > MOST_IDLE_ROUNDS).map(({ column }) => column),
      );
      this.#members = this.#members.filter(({ idle }) => idle <= MOST_IDLE_ROUNDS);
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
    if (!improves(cheapest)) return { point, edits: 0, gainBound: 0 };
    const gainBound = best - priceOf(cheapest);
    const tailsOff = this.#tailsOff(gainBound);
    const edits = tailsOff ? extended?.extend(region, cheapest, moved) : 0;
    if (edits && moved) return { point, edits, gainBound };
    if (!extended && tailsOff) {
      const rows = { convexity: this.#convexity, rateRow: (i: number): Handle => this.#rateRow(i) };
      this.#extension = this.#options.extension?.(rows, region, point);
    }
    this.add(cheapest);
    return { point, edits: 1, gainBound };
  }

  /**
   * Whether the gain bound has not fallen tenfold in 6 rounds, plus one per 8 sources. The extended formulation adds
   * hundreds of columns a round, so it waits for that.
   */
  #tailsOff(gainBound: number): boolean {
    const [{ revision }, last] = [this.#flow, this.#progress];
    const patience = 6 + this.#rows.size / 8;
    if (revision !== last.revision || (last.updates <= patience && gainBound < last.gainBound / 10))
      this.#progress = { revision, gainBound, updates: 0 };
    return ++this.#progress.updates > patience;
  }

  #rateRow(i: number): Handle {
    const row =
      this.#rows.get(i) ?? this.#program.addRow(0, Infinity, [this.#flow.rate(this.#region, i)], [1]);
    this.#rows.set(i, row);
    this.#flow.connect(i);
    return row;
  }
}

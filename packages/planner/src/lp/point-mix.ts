import { priceOfRates, type RatePoint, type Region } from "../regions/region.ts";
import { sum } from "../vectors.ts";
import type { FlowProgram } from "./flow-program.ts";
import type { Line, Program } from "./program.ts";
import type { RateSide, RateState, Review } from "./rate-side.ts";

/** Reviews for which a point may stay unused. */
const PATIENCE = 20;

/** The region from inside: the rates are at least a convex mix of known points. */
export class PointMix implements RateSide {
  readonly #program: Program;
  readonly #flow: FlowProgram;
  readonly #terminal: number;
  readonly #rows = new Map<number, Line>();
  readonly #convexity: Line;
  /** Whether a review asks the region for better points: column generation. */
  readonly #generates: boolean;
  #members: { point: RatePoint; column: Line; idle: number }[] = [];

  constructor(flow: FlowProgram, terminal: number, first: RatePoint, generates: boolean) {
    const { program } = flow;
    this.#flow = flow;
    this.#terminal = terminal;
    this.#program = program;
    this.#generates = generates;
    // The shares are counted in rate units, like every other column.
    this.#convexity = program.addRow(program.rateUnit, program.rateUnit);
    this.add(first);
  }

  add(point: RatePoint): void {
    const rows = [this.#convexity];
    const values = [1];
    point.rates.forEach((rate, i) => {
      if (rate <= 0) return;
      const row =
        this.#rows.get(i) ?? this.#program.addRow(0, Infinity, [this.#flow.rate(this.#terminal, i)], [1]);
      this.#rows.set(i, row);
      this.#flow.connect(i);
      rows.push(row);
      values.push(-rate / this.#program.rateUnit);
    });
    this.#members.push({ point, idle: 0, column: this.#program.addColumn(0, 0, Infinity, rows, values) });
  }

  review({ region, prices, moved }: RateState): Review {
    const used = this.#members.filter(({ column }) => column.value > 1e-13 * this.#program.rateUnit);
    const total = sum(used.map(({ column }) => column.value));
    const point = region.mix(
      used.map((member) => member.point),
      used.map(({ column }) => column.value / total),
    );
    for (const member of this.#members) member.idle = used.includes(member) ? 0 : member.idle + 1;
    if (moved) {
      this.#program.removeColumns(
        this.#members.filter(({ idle }) => idle > PATIENCE).map(({ column }) => column),
      );
      this.#members = this.#members.filter(({ idle }) => idle <= PATIENCE);
    }
    return { point, edits: this.#generates ? this.#generate(region, prices) : 0 };
  }

  #generate(region: Region, prices: Float64Array): number {
    const priceOf = ({ rates }: RatePoint): number => priceOfRates(rates, prices);
    const best = this.#members.reduce((least, { point }) => Math.min(least, priceOf(point)), Infinity);
    const point = region.cheapestPoint(prices);
    if (!(priceOf(point) < best * (1 - 1e-11))) return 0;
    this.add(point);
    return 1;
  }
}

import type { Certificate, Plan, Problem } from "@rateflow/model";
import type { Solution } from "../solution.ts";
import type { Prices } from "./prices.ts";

/** A plan that does not hold. The message names the first fault. */
export class VerificationError extends Error {
  override readonly name: string = "VerificationError";
}

export function need(holds: boolean, fault: () => string): asserts holds {
  if (!holds) throw new VerificationError(fault());
}

/** Turns the lists of a plan, which name things by id, into arrays. */
export class PlanReader {
  readonly #problem: Problem;
  readonly #numbers: Record<"link" | "node" | "source", Map<string | number, number>>;

  constructor(problem: Problem) {
    this.#problem = problem;
    this.#numbers = {
      link: new Map(problem.links.map((_, i) => [i, i])),
      node: new Map(problem.nodes.map(({ id }, i) => [id, i])),
      source: new Map(problem.sources.map((id, i) => [id, i])),
    };
  }

  numberOf(kind: "link" | "node" | "source", id: string | number, path: string): number {
    const number = this.#numbers[kind].get(id);
    need(number !== undefined, () => `${path}: the problem has no ${kind} ${JSON.stringify(id)}`);
    return number;
  }

  dense<Kind extends "link" | "node" | "source", Field extends string>(
    entries: readonly (Record<Kind, string | number> & Partial<Record<Field, number>>)[] | undefined,
    kind: Kind,
    field: Field,
    path: string,
  ): Float64Array {
    const values = new Float64Array(this.#numbers[kind].size);
    const seen = new Uint8Array(values.length);
    entries?.forEach((entry, at) => {
      const number = this.numberOf(kind, entry[kind], path);
      const value: number | undefined = entry[field];
      need(
        seen[number]++ === 0,
        () => `${path}[${at}]: ${kind} ${JSON.stringify(entry[kind])} is listed twice`,
      );
      need(
        value !== undefined && value >= 0 && value < Infinity,
        () => `${path}[${at}].${field}: expected a number of at least 0, found ${value}`,
      );
      values[number] = value;
    });
    return values;
  }

  solution(plan: Plan, lossy: boolean): Solution {
    const entries = this.#byTerminal(plan.terminals, "terminals");
    return {
      points: entries.map(([{ rates, schedule }, path]) => ({
        rates: this.dense(rates, "source", "rate", `${path}.rates`),
        quantizerRates: lossy ? this.dense(rates, "source", "quantizerRate", `${path}.rates`) : undefined,
        schedule: schedule?.map((stage) =>
          stage.map(({ share, order }) => ({
            share,
            order: order.map((id) => this.numberOf("source", id, `${path}.schedule`)),
          })),
        ),
      })),
      flows: entries.map(([{ flows }, path]) => this.dense(flows, "link", "rate", `${path}.flows`)),
    };
  }

  prices(certificate: Certificate): Prices {
    const entries = this.#byTerminal(certificate.terminals, "certificate.terminals");
    return {
      link: entries.map(([{ linkPrices }, path]) =>
        this.dense(linkPrices, "link", "price", `${path}.linkPrices`),
      ),
      source: entries.map(([{ sourcePrices }, path]) =>
        this.dense(sourcePrices, "source", "price", `${path}.sourcePrices`),
      ),
      battery: this.dense(certificate.batteryPrices, "node", "price", "certificate.batteryPrices"),
    };
  }

  /** The entries in the problem's order of terminals, each with its path. */
  #byTerminal<Entry extends { readonly terminal: string }>(
    entries: readonly Entry[],
    path: string,
  ): [Entry, string][] {
    const { terminals } = this.#problem;
    need(
      entries.length === terminals.length,
      () => `${path}: expected ${terminals.length} entries, found ${entries.length}`,
    );
    return terminals.map((id) => {
      const at = entries.findIndex(({ terminal }) => terminal === id);
      need(at >= 0, () => `${path}: terminal ${JSON.stringify(id)} is missing`);
      return [entries[at], `${path}[${at}]`];
    });
  }
}

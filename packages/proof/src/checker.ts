import { InputError, type Plan, type Problem, parsePlan, parseProblem } from "@rateflow/model";
import type { RankOracle } from "@rateflow/polymatroid";
import { provedBound } from "./bound.ts";
import { need, needClose } from "./fault.ts";
import { checkFields } from "./figures.ts";
import { type Network, networkOf, type ProblemInput } from "./network.ts";
import { Reader } from "./reader.ts";
import { checkRefutation } from "./refutation.ts";
import { ceo } from "./regions/ceo.ts";
import { modelEntropy, ownEntropy } from "./regions/entropy.ts";
import { lossless } from "./regions/lossless.ts";
import { ownRegion, type RateRegion } from "./regions/own.ts";
import type { PricedRegion } from "./regions/region.ts";
import { checkSolution } from "./solution.ts";
import type { Subject } from "./subject.ts";

/** What a plan was solved with, beyond its problem. */
export interface VerifyOptions {
  /** A monotone submodular function of the sources, to use in place of the problem's `model`. */
  readonly rank?: RankOracle;
  /** Any convex rate region, in the same way. */
  readonly region?: RateRegion;
  /** The numbers of the only links that may carry flow. The others still hear their broadcasts, and pay for it. */
  readonly allowedLinks?: readonly number[];
}

/** `coding` and `allowed` restrict the network, as the alternatives to a plan do. */
export interface CheckerOptions extends VerifyOptions, Partial<Pick<Network, "coding" | "allowed">> {
  /** Called every few milliseconds of long work, which it may end by throwing. */
  readonly checkpoint?: () => void;
}

/** What a plan's rates cost, and what its prices prove. Rounding can only have made the bound lower. */
export interface Recomputed {
  readonly objective: number;
  readonly lowerBound: number;
  readonly gap: number;
}

/** What `verify` recomputed. */
export type Verdict =
  { readonly status: "infeasible" } | ({ readonly status: "optimal" | "feasible" } & Recomputed);

/** A stated bound may exceed the proved one by this share of the objective, since its author's sums round differently. */
const BOUND_TOLERANCE = 1e-7;

/**
 * Checks a plan's rates, schedule, flows and certificate, with no LP. Throws a `VerificationError` that
 * names the first fault, or an `InputError` if the problem or the plan is malformed.
 */
export function verify(problem: ProblemInput, plan: Plan, options: VerifyOptions = {}): Verdict {
  const { rank, region, allowedLinks } = options;
  return new Checker(problem, { rank, region, allowedLinks }).verify(parsePlan(plan));
}

/** One problem, validated and made ready once for any number of well-formed plans. */
export class Checker {
  readonly #subject: Subject;

  constructor(
    input: ProblemInput,
    { rank, region: own, checkpoint, coding = true, allowed, allowedLinks }: CheckerOptions = {},
  ) {
    if (rank && own) throw new InputError("region", "give this or a rank, not both", "conflicting-options");
    const problem = parseProblem(rank || own ? { ...input, model: constantModel(input) } : input);
    const { model } = problem;
    const region = own
      ? ownRegion(own, problem.sources.length)
      : model.kind === "ceo"
        ? ceo(model)
        : lossless(rank ? ownEntropy(problem, rank) : modelEntropy(problem, checkpoint));
    const network = {
      ...networkOf(problem),
      coding,
      allowed: allowed ?? (allowedLinks && masksOf(problem, allowedLinks)),
    };
    this.#subject = { problem, network, region, reader: new Reader(problem), checkpoint };
  }

  get problem(): Problem {
    return this.#subject.problem;
  }

  get network(): Network {
    return this.#subject.network;
  }

  /** The sources' joint entropy, if the problem is lossless. */
  get entropy(): RankOracle | undefined {
    return this.#subject.region.entropy?.oracle;
  }

  /** The user's region, if there is one, at any prices. */
  get ownRegion(): PricedRegion | undefined {
    return this.#subject.region.own;
  }

  /**
   * Checks all of a plan but what it claims of its objective, bound and status. A bound below `aim` is
   * computed again in extended precision.
   */
  recompute(plan: Plan, aim: number): Recomputed {
    const objective = checkSolution(this.#subject, plan);
    const lowerBound = this.lowerBound(plan, aim);
    // Constraints may be off by 1e-6 of the rates, so a valid plan can cost a little less than the bound.
    need(
      lowerBound <= objective * (1 + 1e-5) + 1e-300,
      () => `objective: ${objective} is below the proved bound ${lowerBound}`,
    );
    return { objective, lowerBound, gap: relativeGap(objective, lowerBound) };
  }

  /** What the plan's prices prove, whether or not it has rates. */
  lowerBound({ certificate }: Plan, aim: number): number {
    return provedBound(this.#subject, certificate, aim);
  }

  /** At most the least of Σ price · rate over the rate region. It is `Infinity` if a source of that price is needed. */
  leastValue(sourcePrices: Float64Array): number {
    return this.#subject.region.leastValue(sourcePrices, false);
  }

  /** Throws a `VerificationError` at the plan's first fault. */
  verify(plan: Plan): Verdict {
    const { status, lowerBound: claimed, tolerance = 1e-6 } = plan;
    need(status !== "unknown", () => 'status: "unknown" means that the search found no plan to verify');
    if (status === "infeasible") {
      checkRefutation(this.#subject, plan);
      checkFields(this.#subject, plan);
      return { status };
    }
    const stated = plan.objective ?? 0;
    const aim = Math.max(claimed ?? 0, status === "optimal" ? stated * (1 - tolerance) : 0);
    const { objective, lowerBound, gap } = this.recompute(plan, aim - (BOUND_TOLERANCE / 2) * stated);
    needClose("objective", plan.objective, objective);
    if (plan.lifetime !== undefined && this.network.goal === "max-lifetime") {
      if (objective > 0) needClose("lifetime", plan.lifetime, 1 / objective);
      else need(plan.lifetime === null, () => "lifetime: nothing drains, so it must be null");
    }
    need(
      claimed !== null && claimed <= lowerBound + BOUND_TOLERANCE * objective,
      () => `lowerBound: the plan says ${claimed}, but its prices prove ${lowerBound}`,
    );
    if (plan.gap !== undefined) needClose("gap", plan.gap, relativeGap(objective, claimed), 1e-6);
    need(
      status === "feasible" || gap <= tolerance + BOUND_TOLERANCE,
      () =>
        `status: called optimal, but the proved gap ${gap.toPrecision(2)} is above the tolerance ${tolerance}`,
    );
    checkFields(this.#subject, plan);
    return { status, objective, lowerBound, gap };
  }
}

function masksOf({ links, terminals }: Problem, allowedLinks: readonly number[]): Uint8Array[] {
  const mask = new Uint8Array(links.length);
  for (const link of allowedLinks) {
    if (!Number.isInteger(link) || !links[link])
      throw new InputError("allowedLinks", `there is no link ${link}`, "invalid-option");
    mask[link] = 1;
  }
  return terminals.map(() => mask);
}

function relativeGap(objective: number, lowerBound: number): number {
  return objective > 0 ? Math.max(0, (objective - lowerBound) / objective) : 0;
}

/** Lets the rest of a problem be validated without a model of its own. */
function constantModel({ sources }: ProblemInput): Problem["model"] {
  const symbols = Array.isArray(sources) ? sources.map(() => 0) : [];
  return { kind: "discrete", outcomes: [{ symbols, probability: 1 }] };
}

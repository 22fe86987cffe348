import { type AirCount, type AirOptions, type FrameCodebook, simulateAir } from "@rateflow/frames";
import {
  type AirFigures,
  type FrameReplay,
  InputError,
  type Plan,
  type Problem,
  type Readings,
} from "@rateflow/model";
import {
  collectNotes,
  info,
  listed,
  misspeltOptionNotes,
  type NoteListener,
  warning,
} from "@rateflow/model/notes";
import { Routing } from "@rateflow/netcode";
import { type Load, loadOf, objectiveOf } from "@rateflow/proof";
import { rawSeries } from "../fit/quantizers.ts";
import { bestLoad, overloadsOf, routesFor, type Solve } from "../replay/loads.ts";
import { sum } from "../sum.ts";
import { radioPayload } from "./make-codebook.ts";

/** The options of `replayFrames`. */
export interface FrameReplayOptions extends Pick<AirOptions, "loss" | "seed" | "onFrame" | "onProgress"> {
  /** The planner's `solve`, which gives the two rivals their own best routes. Without it they keep the plan's. */
  readonly solve?: Solve;
  /** Gets each of the `notes` as data. */
  readonly onNote?: NoteListener;
}

const WAYS = ["codebook", "alone", "plain"] as const;

function checkMatch(problem: Problem, book: FrameCodebook, routing: Routing): void {
  const ids = book.sources.map(({ id }) => id);
  const refuse = (what: string): InputError =>
    new InputError("codebook", `it was made for a problem with ${what}`, "other-codebook");
  if (JSON.stringify(ids.toSorted()) !== JSON.stringify(problem.sources.toSorted()))
    throw refuse(`other sources: ${listed(ids)}`);
  if (problem.model.kind === "ceo") throw refuse("another kind of model");
  if ("step" in problem.model && problem.model.step !== book.sources[0].step)
    throw refuse(`a step of ${book.sources[0].step}, not ${problem.model.step}`);
  const cutOff = problem.sources.filter((_, source) => !routing.reaches(source));
  if (cutOff.length > 0)
    throw new InputError(
      "problem",
      `every source sends frames, but no path leads from ${listed(cutOff)} to each terminal`,
      "source-cut-off",
    );
}

/**
 * Runs a log through the sensors' encoders, a lossy link and the gateway, and counts every byte both ways. The two rivals
 * go through the same frames, losses and requests. `onFrame` gets only the codebook's frames.
 */
export async function replayFrames(
  problem: Problem,
  plan: Plan,
  book: FrameCodebook,
  log: Readings,
  options: FrameReplayOptions = {},
): Promise<FrameReplay> {
  const { loss = 0, seed, solve, onFrame, onProgress } = options;
  const routing = new Routing(problem, plan);
  checkMatch(problem, book, routing);
  const { note, lines: notes } = collectNotes(options.onNote);
  misspeltOptionNotes(options, ["loss", "seed", "solve", "onFrame", "onProgress", "onNote"]).forEach(note);
  const { clock, payload, overhead, wait } = book;
  const counted = clock.kind === "number" && !log.times && clock.origin === 0 && clock.period === 1;
  const {
    first,
    length: samples,
    values,
  } = rawSeries(problem.sources, counted ? undefined : clock, log, note);
  const sampled = { first, sources: problem.sources.map((id, source) => ({ id, values: values[source] })) };
  const counts = WAYS.map((code, way) => {
    const progress = (share: number): void => onProgress?.((way + share) / WAYS.length);
    const bySource = new Map(
      simulateAir(book, sampled, {
        code,
        loss,
        seed,
        onProgress: progress,
        onFrame: way === 0 ? onFrame : undefined,
      }).map((count) => [count.source, count]),
    );
    return problem.sources.flatMap((id) => bySource.get(id) ?? []);
  });
  const readings = sum(counts[0].map((count) => count.readings));
  if (readings === 0)
    throw new InputError(
      log.name ?? "readings",
      `it has no readings of the sources, ${listed(problem.sources)}`,
      "no-readings",
    );

  const planned = routing.arrays;
  const payloadBits = ({ up, down }: AirCount): number => (8 * (up.bytes + down.bytes)) / samples;
  const airBits = (count: AirCount): number =>
    payloadBits(count) + (8 * overhead * (count.up.frames + count.down.frames)) / samples;
  // A radio's links charge each bit its share of a full frame's overhead, which must not count twice.
  const full = radioPayload(problem);
  const charged = full === undefined ? 1 : full / (full + overhead);
  const outcome = (load: Load): Pick<AirFigures, "cost" | "lifetime"> => {
    const drain = objectiveOf({ ...planned, goal: "max-lifetime" }, load);
    return {
      cost: objectiveOf({ ...planned, goal: "min-cost" }, load),
      lifetime: drain > 0 ? 1 / drain : null,
    };
  };
  const figures: AirFigures[] = [];
  for (const [way, each] of counts.entries()) {
    const rates = Float64Array.from(each, (count) => charged * airBits(count));
    const own = way > 0 && solve ? await routesFor(problem, rates, solve) : undefined;
    const load = bestLoad(
      problem,
      planned,
      (own ? [own, routing] : [routing]).map((over) => over.loadOf(rates)),
    );
    figures.push({
      bits: sum(each.map(airBits)),
      payloadBits: sum(each.map(payloadBits)),
      frames: sum(each.map(({ up }) => up.frames)),
      requests: sum(each.map(({ down }) => down.frames)),
      delivered: sum(each.map(({ delivered }) => delivered)),
      ...outcome(load),
      overloads: overloadsOf(problem, planned, load),
    });
  }
  const [measured, alone, plain] = figures;
  const plannedBits = new Map(book.sources.map((source) => [source.id, source.planned ?? 0]));
  if (clock.kind === "date" && first < 0)
    note(
      warning(
        "log-overlaps-past",
        "the log begins before the codebook's readings end. If they are the same readings, the figures flatter it.",
      ),
    );
  if (problem.period && clock.kind !== "number" && Math.abs(clock.period / 1000 / problem.period - 1) > 0.01)
    note(
      warning(
        "period-differs",
        `the log has a sample every ${clock.period / 1000} s and the problem every ${problem.period} s; times and budgets follow the problem.`,
      ),
    );
  if (loss === 0 && measured.bits > 1.01 * alone.bits)
    note(
      warning("no-saving", "the sensors send more than they would alone. The codebook may be out of date."),
    );
  note(info("requests-priced", "A request costs what a frame of its size does on its sensor's route."));
  return {
    samples,
    readings,
    payload,
    overhead,
    wait,
    loss,
    planned: { bits: sum([...plannedBits.values()]), ...outcome(loadOf(problem, plan, planned)) },
    measured,
    alone,
    plain,
    sources: counts[0].map((count, at) => ({
      source: count.source,
      planned: plannedBits.get(count.source) ?? 0,
      measured: airBits(count),
      alone: airBits(counts[1][at]),
      plain: airBits(counts[2][at]),
      requests: count.down.frames,
      readings: count.readings,
      delivered: count.delivered,
    })),
    notes,
  };
}

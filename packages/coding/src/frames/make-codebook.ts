import { type FrameCodebook, type FrameLimits, fitFrameCodebook } from "@rateflow/frames";
import { InputError, type Plan, type Problem, type Readings } from "@rateflow/model";
import {
  collectNotes,
  info,
  misspeltOptionNotes,
  type NoteListener,
  option,
  phrase,
} from "@rateflow/model/notes";
import { readPositiveQuantity } from "@rateflow/model/values";
import { Routing } from "@rateflow/netcode";
import { fitClock } from "../codebook/clock.ts";
import { cycleOf, referenceTerminal } from "../fit/orders.ts";
import { FITTED, latest, noteCoverage } from "../fit/past.ts";
import { rawSeries, symbolStep } from "../fit/quantizers.ts";

/** The options of `makeFrameCodebook`. */
export interface FrameCodebookOptions extends Partial<Omit<FrameLimits, "wait">> {
  /** The longest that a reading may wait at its sensor: samples, or a time such as `"6h"`. Default 256. */
  readonly wait?: number | string;
  /** The width that the readings were averaged over, which later logs must be read with too. */
  readonly bin?: number | string;
  /** For a discrete model whose symbols count steps of a reading. Default: the step that `import` noted, or 1. */
  readonly step?: number;
  /** Is told the share of the work that is done. */
  readonly onProgress?: (share: number) => void;
  /** Gets each of the `notes` as data. */
  readonly onNote?: NoteListener;
}

const OPTIONS = [
  "payload",
  "overhead",
  "wait",
  "memory",
  "requestsPerDay",
  "bin",
  "step",
  "onProgress",
  "onNote",
];

/** The longest block that the format takes. Longer ones would save next to nothing. */
const MOST_WAIT = 4096;

/** The bytes in the smallest full frame of the problem's radio, if it has one. */
export function radioPayload({ links, broadcasts = [] }: Problem): number | undefined {
  const least = [...links, ...broadcasts].reduce(
    (bits, { payload = Infinity }) => Math.min(bits, payload),
    Infinity,
  );
  return least < Infinity ? Math.floor(least / 8) : undefined;
}

function samplesIn(
  wait: number | string | undefined,
  clock: FrameCodebook["clock"],
  period: number | undefined,
): number | undefined {
  if (wait === undefined) return undefined;
  const { value, dimension } = readPositiveQuantity(wait, option("wait"), "time");
  if (!dimension) return Math.min(value, MOST_WAIT);
  const seconds = clock.kind === "number" ? period : clock.period / 1000;
  if (seconds === undefined)
    throw new InputError(option("wait"), "the readings have no dates, so give it in samples");
  // A reading that is sent at once waits for no time at all.
  return Math.max(1, Math.min(MOST_WAIT, Math.floor(value / seconds + 1e-9)));
}

function stepOf(problem: Problem, given: number | undefined): number {
  const { model } = problem;
  if (model.kind === "ceo")
    throw new InputError(
      "model",
      "frames carry every reading to within a step, which a CEO plan does not ask for; its codebook is for streams",
      "frames-unsupported",
    );
  if (model.kind !== "discrete") {
    if (given !== undefined)
      throw new InputError(option("step"), "is for a discrete model; other models have their own");
    return model.step;
  }
  const step = given ?? symbolStep(problem);
  if (step === undefined && !model.outcomes.every(({ symbols }) => symbols.every(Number.isInteger)))
    throw new InputError(
      "model",
      phrase`frames carry numbers, so the symbols must be whole ones, or have a ${option("step")}`,
      "frames-unsupported",
    );
  return step ?? 1;
}

/** Fits a codebook for frames to past readings, after verifying the plan. Sources are decoded in the plan's order. */
export function makeFrameCodebook(
  problem: Problem,
  plan: Plan,
  past: Readings,
  options: FrameCodebookOptions = {},
): { readonly codebook: FrameCodebook; readonly notes: readonly string[] } {
  const routing = new Routing(problem, plan);
  const { note, lines: notes } = collectNotes(options.onNote);
  misspeltOptionNotes(options, OPTIONS).forEach(note);
  const step = stepOf(problem, options.step);
  const fitted = fitClock(past, options.bin);
  const clock = fitted ?? { kind: "number", origin: 0, period: 1 };
  const ids = problem.sources;
  const series = latest(rawSeries(ids, fitted, past, note), FITTED.readings / ids.length);
  noteCoverage(ids, series, past.name ?? "readings", note);
  const terminal = referenceTerminal(routing);
  // The cycle starts with the order that has the largest share.
  const [order] = cycleOf(problem, plan, routing.arrays, terminal);
  const { payload = radioPayload(problem), overhead, memory, requestsPerDay, onProgress } = options;
  const codebook = fitFrameCodebook(
    {
      first: series.first,
      sources: order.map((source) => ({ id: ids[source], values: series.values[source] })),
    },
    {
      clock,
      step,
      payload,
      overhead,
      memory,
      requestsPerDay,
      wait: samplesIn(options.wait, clock, problem.period),
      planned: new Map(
        ids.map((id, source) => [id, Number(routing.arrays.rates[terminal][source].toPrecision(7))]),
      ),
      onProgress,
    },
  );
  const binning = codebook.sources.filter(({ binning }) => binning && binning.margin < 63).length;
  const bits = codebook.sources.reduce((sum, source) => sum + source.bits, 0);
  const planned = codebook.sources.reduce((sum, source) => sum + (source.planned ?? 0), 0);
  note(
    info(
      "frames-fitted",
      `In frames of up to ${codebook.payload} bytes, sent every ${codebook.wait} samples, these readings would take about ${bits.toPrecision(4)} bits per sample, and ${codebook.overhead} bytes a frame on top. The plan has ${planned.toPrecision(4)}.`,
    ),
  );
  note(
    binning > 0
      ? info(
          "joint-coding-pays",
          `Joint coding pays for its requests at ${binning} of the ${ids.length} sensors.`,
        )
      : info(
          "joint-coding-does-not-pay",
          "Joint coding would not pay for its checksums and requests here, so each sensor codes alone.",
        ),
  );
  if (plan.terminals[0]?.schedule?.some((stage) => stage.length > 1) && binning > 0)
    note(
      info(
        "one-order",
        "The plan shares its time among orders of decoding. Frames keep to one, so some sensors send more than planned and others less.",
      ),
    );
  return { codebook, notes };
}

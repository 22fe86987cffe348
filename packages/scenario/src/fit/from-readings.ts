import type { LogFiles, SampleSink } from "@rateflow/logs";
import { type Log, openLog } from "@rateflow/logs";
import type { NetworkNode, SourceModel } from "@rateflow/model";
import {
  InputError,
  info,
  listed,
  type NoteListener,
  noteText,
  option,
  phrase,
  warning,
} from "@rateflow/model/notes";
import type { Network } from "@rateflow/networks";
import type { AnyImportOptions } from "../import-options.ts";
import { Digest, measure } from "./measure.ts";
import { continuousModel, defaultStep, type Measured } from "./models.ts";
import { Outcomes } from "./outcomes.ts";
import { choosePrediction, measuredBits, onWholeLog } from "./prediction.ts";
import { Histories } from "./predictors.ts";
import { Timeline } from "./timeline.ts";

/** Prediction that would save this share of the bits draws a warning when it is not asked for. */
const WORTH_PREDICTING = 0.1;

export interface Fitted {
  readonly sources: NetworkNode[];
  readonly model: SourceModel;
  /** What anyone who reads the problem's savings must know. */
  readonly description?: string;
  readonly predicted?: boolean;
  readonly times?: { readonly timeline: Timeline; readonly dated: boolean };
}

/** Fits the model to a log. The sources are the nodes whose readings vary, in the order of the node list. */
export async function fitReadings(
  files: LogFiles,
  { nodes, ids }: Network,
  wanted: ReadonlySet<number> | undefined,
  options: AnyImportOptions,
  note: NoteListener,
): Promise<Fitted> {
  const discrete = options.model === "discrete";
  const log = await openLog(files, ids, {
    ...options,
    wanted,
    symbolic: discrete && !options.step,
    average: !discrete,
    onNote: note,
  });
  const choose = (varies: (sensor: number) => boolean): { sensors: number[]; sources: NetworkNode[] } => {
    const all = [...log.nodes.keys()].sort((a, b) => log.nodes[a] - log.nodes[b]);
    const sensors = all.filter(varies);
    if (sensors.length === 0)
      throw new InputError(log.name, "no node has three or more readings that vary", "too-few-readings");
    const heard = new Set(log.nodes);
    const flat = all
      .filter((sensor) => !sensors.includes(sensor))
      .map((sensor) => nodes[log.nodes[sensor]].id);
    const silent = nodes
      .filter((_, node) => !heard.has(node) && (wanted?.has(node) ?? true))
      .map(({ id }) => id);
    if (flat.length > 0)
      note(
        info("constant-sensors", `Only relays, as their readings are constant or too few: ${listed(flat)}.`),
      );
    if (silent.length > 0)
      note(info("silent-nodes", `Only relays or terminals, as they have no readings: ${listed(silent)}.`));
    return { sensors, sources: sensors.map((sensor) => nodes[log.nodes[sensor]]) };
  };

  if (discrete) {
    const { step } = options;
    const symbolOf = (value: number): string | number =>
      step ? Math.round(value / step) : log.symbols[value];
    const {
      sinks: [outcomes],
      times,
    } = await gather(log, () => [new Outcomes(symbolOf)] as const);
    const { sensors, sources } = choose((sensor) => outcomes.varies(sensor));
    const description = step ? `Symbols count steps of ${step}.` : undefined;
    return { sources, model: outcomes.model(sensors, note), times, description };
  }
  const {
    sinks: [digest, histories],
    times,
  } = await gather(log, () => [new Digest(), new Histories()] as const);
  const { moments } = digest;
  if (log.nodes.some((_, sensor) => moments.count(sensor) > 1 && !Number.isFinite(moments.variance(sensor))))
    throw new InputError(log.name, "the readings are too large to square", "invalid-number");
  const { sensors, sources } = choose((sensor) => moments.count(sensor) >= 3 && moments.variance(sensor) > 0);
  if (options.model === "ceo") {
    const measured = measure(digest, sensors, 0);
    note(info("covariance-estimate", measured.how));
    return { sources, model: continuousModel(sources, measured, options, note), times };
  }
  const step =
    options.step ??
    defaultStep(
      typicalVariances(
        sensors.map((sensor) => moments.variance(sensor)),
        options,
      ),
      note,
    );
  const { measured, ...found } = await measureLossless(
    { log, digest, histories, sensors },
    step,
    options.predict,
    note,
  );
  return { sources, model: continuousModel(sources, measured, { ...options, step }, note), times, ...found };
}

/** A field has one variance for all its sensors. */
function typicalVariances(variances: number[], { model, variance }: AnyImportOptions): number[] {
  return model === "gaussian-field"
    ? [variance ?? variances.reduce((a, b) => a + b) / variances.length]
    : variances;
}

async function gather<Sinks extends readonly SampleSink[]>(
  log: Log,
  makeSinks: () => Sinks,
): Promise<{ sinks: Sinks; times: Fitted["times"] }> {
  const { sinks, timeline } = await log.gather(() => ({
    sinks: makeSinks(),
    timeline: new Timeline(),
    add(sensors: readonly number[], values: readonly number[], time: number): void {
      this.timeline.add(time);
      for (const sink of this.sinks) sink.add(sensors, values, time);
    },
  }));
  return { sinks, times: { timeline, dated: log.timeKind === "date" } };
}

/** Measures the readings, or with `predict` their residuals, and says what the other would have given. */
async function measureLossless(
  {
    log,
    digest,
    histories,
    sensors,
  }: { log: Log; digest: Digest; histories: Histories; sensors: readonly number[] },
  step: number,
  predict: boolean | undefined,
  note: NoteListener,
): Promise<{ measured: Measured } & Pick<Fitted, "description" | "predicted">> {
  const plain = measure(digest, sensors, step);
  const chosen = choosePrediction(histories, digest, sensors, step);
  const without = chosen ? measuredBits(plain, step).jointly : 0;
  const saving = chosen ? 1 - chosen.bits.jointly / without : 0;
  if (!chosen || !predict || !(saving > 0)) {
    note(info("covariance-estimate", plain.how));
    if (predict)
      note(
        info(
          "prediction-saves-nothing",
          "The sensors' own pasts save nothing jointly, so the plan is for the readings themselves.",
        ),
      );
    if (!chosen || !(saving > WORTH_PREDICTING)) return { measured: plain };
    const { alone, jointly } = chosen.bits;
    const overstated = `these rates ignore what each sensor's own past saves. Predicting from it, the sensors need ${alone.toFixed(1)} bits per sample alone and ${jointly.toFixed(1)} jointly, not ${without.toFixed(1)} jointly. So the savings over compressing alone are overstated`;
    note(warning("prediction-would-save", phrase`${overstated}; import with ${option("predict")}.`));
    // The problem file keeps the warning for whichever app opens it, so it names no option.
    const stored = warning("prediction-would-save", `${overstated}; import again with prediction on.`);
    return { measured: plain, description: noteText(stored) };
  }
  const { measured, predictors } = digest.kept.whole ? chosen : await onWholeLog(chosen, log, step);
  const order = Math.max(...[...predictors.values()].map((predictor) => predictor.order));
  const description = `Rates are for what is left after each sensor predicts from ${order === 1 ? "its last reading" : `up to ${order} of its last readings`}.`;
  note(
    info(
      "predicted",
      `${description} Without that they would be ${without.toFixed(1)} bits per sample jointly.`,
    ),
  );
  if (measured.how) note(info("covariance-estimate", measured.how));
  return { measured, description, predicted: true };
}

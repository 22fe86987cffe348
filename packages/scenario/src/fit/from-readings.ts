import {
  choosePrediction,
  entropiesOf,
  estimateCovariance,
  ResidualSummary,
  SampleSummary,
} from "@rateflow/fit";
import { type Log, type LogFiles, openLog, type SampleSink } from "@rateflow/logs";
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
import { estimateNote } from "./estimate-note.ts";
import { continuousModel, defaultStep, type Measured } from "./models.ts";
import { Outcomes } from "./outcomes.ts";
import { Timeline } from "./timeline.ts";

/** Prediction that would save this share of the bits draws a warning when it is not asked for. Less changes few plans. */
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
    const { sink: outcomes, times } = await gather(log, () => new Outcomes(symbolOf));
    const { sensors, sources } = choose((sensor) => outcomes.varies(sensor));
    const description = step ? `Symbols count steps of ${step}.` : undefined;
    return { sources, model: outcomes.model(sensors, note), times, description };
  }
  const { sink: summary, times } = await gather(log, () => new SampleSummary());
  if (log.nodes.some((_, sensor) => !Number.isFinite(summary.variance(sensor))))
    throw new InputError(log.name, "the readings are too large to square", "invalid-number");
  const { sensors, sources } = choose((sensor) => summary.varies(sensor));
  if (options.model === "ceo") {
    const measured = estimateCovariance(summary, sensors);
    note(estimateNote(measured));
    return { sources, model: continuousModel(sources, measured, options, note), times };
  }
  const step =
    options.step ??
    defaultStep(
      typicalVariances(
        sensors.map((sensor) => summary.variance(sensor)),
        options,
      ),
      note,
    );
  const { measured, ...found } = await measureLossless(log, summary, sensors, step, options.predict, note);
  return { sources, model: continuousModel(sources, measured, { ...options, step }, note), times, ...found };
}

/** A field has one variance for all its sensors. */
function typicalVariances(variances: number[], { model, variance }: AnyImportOptions): number[] {
  return model === "gaussian-field"
    ? [variance ?? variances.reduce((a, b) => a + b) / variances.length]
    : variances;
}

async function gather<Sink extends SampleSink>(
  log: Log,
  makeSink: () => Sink,
): Promise<{ sink: Sink; times: Fitted["times"] }> {
  const { sink, timeline } = await log.gather(() => ({
    sink: makeSink(),
    timeline: new Timeline(),
    add(sensors: readonly number[], values: readonly number[], time: number): void {
      this.timeline.add(time);
      this.sink.add(sensors, values, time);
    },
  }));
  return { sink, times: { timeline, dated: log.timeKind === "date" } };
}

/** Measures the readings, or with `predict` their residuals, and says what the other would have given. */
async function measureLossless(
  log: Log,
  summary: SampleSummary,
  sensors: readonly number[],
  step: number,
  predict: boolean | undefined,
  note: NoteListener,
): Promise<{ measured: Measured } & Pick<Fitted, "description" | "predicted">> {
  const plain = estimateCovariance(summary, sensors, step);
  const chosen = choosePrediction(summary, sensors, step);
  const without = chosen ? entropiesOf(plain, step).jointly : 0;
  const saving = chosen ? 1 - chosen.bits.jointly / without : 0;
  if (!chosen || !predict || !(saving > 0)) {
    note(estimateNote(plain));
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
  // Of a long log only a part was kept, so a second pass measures the residuals of all of it.
  const whole = summary.whole ? undefined : await log.gather(() => new ResidualSummary(chosen.predictors));
  const { residuals: measured, predictors } = whole?.estimate(step) ?? chosen;
  const order = Math.max(...[...predictors.values()].map(({ weights }) => weights.length));
  const description = `Rates are for what is left after each sensor predicts from ${order === 1 ? "its last reading" : `up to ${order} of its last readings`}.`;
  note(
    info(
      "predicted",
      `${description} Without that they would be ${without.toFixed(1)} bits per sample jointly.`,
    ),
  );
  if (measured.variances.some((variance) => variance > 0)) note(estimateNote(measured));
  return { measured, description, predicted: true };
}

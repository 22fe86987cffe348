import { estimateCovariance, SampleSummary } from "@rateflow/fit";
import { type Log, type LogFiles, openLog, type SampleSink } from "@rateflow/logs";
import type { NetworkNode, SourceModel } from "@rateflow/model";
import { InputError, info, listed, type NoteListener } from "@rateflow/model/notes";
import type { Network } from "@rateflow/networks";
import type { AnyImportOptions } from "../import-options.ts";
import { estimateNote } from "./estimate-note.ts";
import { measureLossless } from "./lossless.ts";
import { continuousModel, defaultStep } from "./models.ts";
import { Outcomes } from "./outcomes.ts";
import { RecentSamples } from "./recent.ts";
import { Timeline } from "./timeline.ts";

export interface Fitted {
  readonly sources: NetworkNode[];
  readonly model: SourceModel;
  /** What anyone who reads the problem's savings must know. */
  readonly description?: string;
  readonly predicted?: boolean;
  readonly times?: { readonly timeline: Timeline; readonly dated: boolean; readonly inMilliseconds: boolean };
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
  const { sink, times } = await gather(log, () => ({
    summary: new SampleSummary(),
    latest: new RecentSamples(),
    add(heard: readonly number[], values: readonly number[], time: number): void {
      this.summary.add(heard, values);
      this.latest.add(heard, values, time);
    },
  }));
  const { summary, latest } = sink;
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
  const recent = latest.onGrid(
    sensors,
    log.timeKind === "date" || log.timeKind === "clock",
    options.bin !== undefined,
  );
  const { measured, ...found } = measureLossless(
    { summary, sensors, recent, cutTo: latest.cutTo },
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
  const dated = log.timeKind === "date";
  return { sink, times: { timeline, dated, inMilliseconds: dated || log.timeKind === "clock" } };
}

import { type Entropies, gaussianEntropies } from "@rateflow/fit";
import type { NetworkNode, SourceModel } from "@rateflow/model";
import { info, type NoteListener, option, phrase } from "@rateflow/model/notes";
import { discreteEntropy, fieldCovariance } from "@rateflow/polymatroid";
import type { Fitted } from "./fit/from-readings.ts";

const UNITS = [
  [86_400_000, "d"],
  [3_600_000, "h"],
  [60_000, "min"],
  [1000, "s"],
] as const;

/** A sentence on the sensors and their samples. */
export function describeSamples({ sources, times }: Fitted): string {
  const sensors = `${sources.length} ${sources.length === 1 ? "sensor" : "sensors"}`;
  if (!times) return `Sources: ${sensors}, with no readings.`;
  const { samples, first, last, spacing } = times.timeline;
  const [from, to] = [first, last].map((time) => (times.dated ? dateText(time) : time));
  return `Sources: ${sensors} and ${samples.toLocaleString("en-US")} samples, from ${from} to ${to}, typically ${times.dated ? durationText(spacing) : spacing} apart.`;
}

/** The seconds between the log's samples, if its times are dates or clock times. */
export function periodOf({ times }: Fitted, note: NoteListener): number | undefined {
  const spacing = times?.inMilliseconds ? times.timeline.spacing : 0;
  note(
    spacing > 0
      ? info(
          "period-from-log",
          phrase`Took the log's spacing of ${durationText(spacing)} for the ${option("period")}.`,
        )
      : info(
          "no-period",
          phrase`No dates give the time between samples, so lifetimes count samples; ${option("period")} gives it.`,
        ),
  );
  return spacing / 1000 || undefined;
}

/** A sentence on what the sources must send, unless that depends on the network. */
export function describeBits({ sources, model }: Fitted): string[] {
  const bits = bitsOf(model, sources);
  if (!bits || !Number.isFinite(bits.jointly)) return [];
  return [
    `Bits per sample: ${bits.alone.toFixed(1)} with each sensor alone, and ${bits.jointly.toFixed(1)} jointly.`,
  ];
}

function bitsOf(model: SourceModel, sources: readonly NetworkNode[]): Entropies | undefined {
  if (model.kind === "ceo") return undefined;
  if (model.kind === "discrete") {
    const { rank } = discreteEntropy(model.outcomes);
    return { alone: sources.reduce((sum, _, i) => sum + rank([i]), 0), jointly: rank([...sources.keys()]) };
  }
  const [x, y] = (["x", "y"] as const).map((axis) => sources.map((node) => node[axis] ?? 0));
  const covariance = model.kind === "gaussian" ? model.covariance : fieldCovariance(x, y, model);
  return gaussianEntropies(
    sources.length,
    (i, j) => covariance[i][j],
    model.step,
    model.quantizer !== "high-resolution",
  );
}

function dateText(time: number): string {
  const text = new Date(time).toJSON() ?? String(time);
  return text.replace(/T00:00:00.000Z|(:00)?\.\d+Z/, "").replace("T", " ");
}

function durationText(milliseconds: number): string {
  const [size, unit] = UNITS.find(([least]) => milliseconds >= least) ?? [1, "ms"];
  return `${Number((milliseconds / size).toPrecision(3))} ${unit}`;
}

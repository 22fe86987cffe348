import type { Sensor } from "./sensor.ts";

export interface Table {
  readonly name: string;
  readonly type: "uint8_t" | "int8_t" | "uint16_t" | "int16_t";
  readonly entries: readonly number[];
}

/** 2^(j ÷ 4) in 65,536ths. */
const POLARIZATION = [65_536, 77_936, 92_682, 110_218];

/** The numbers below `size`, from the least reliable place of a polar code to the most. */
function rankedPlaces(size: number): number[] {
  const weights = Array.from({ length: size }, (_, place) => {
    let weight = 0;
    for (let bit = 0; place >> bit > 0; bit++)
      weight += ((place >> bit) & 1) * (POLARIZATION[bit & 3] << (bit >> 2));
    return weight;
  });
  return [...weights.keys()].sort((a, b) => weights[a] - weights[b] || a - b);
}

/** For each of the allocation's 8 steps, how much each plane's share rises. */
function shareSteps(allocation: readonly (readonly number[])[]): number[] {
  return Array.from({ length: 8 }, (_, step) =>
    allocation.map((shares) => (shares[step] ?? 255) - (shares[step - 1] ?? 0)),
  ).flat();
}

/** A frequency below 128 takes one byte, and any other two, with the top bit set. */
const packed = (frequencies: readonly number[]): number[] =>
  frequencies.flatMap((frequency) =>
    frequency < 128 ? frequency : [128 + (frequency >> 8), frequency & 255],
  );

/** A table that the sensor does not use has one 0, so that the library links without optimisation. */
export function tablesOf({ model, seasonalWeights, binning, polarSize }: Sensor): Table[] {
  const list = (name: string, type: Table["type"], entries: readonly number[] = [0]): Table => ({
    name,
    type,
    entries,
  });
  const frequencies = model.frequencies.map(packed);
  return [
    list("frequencies", "uint8_t", frequencies.flat()),
    list(
      "table_starts",
      "uint16_t",
      frequencies.map((_, at) => frequencies.slice(0, at).flat().length),
    ),
    list("mean_weights", "int16_t", [...model.weights.mean, ...(seasonalWeights?.mean ?? [])]),
    list("scale_weights", "int16_t", [...model.weights.scale, ...(seasonalWeights?.scale ?? [])]),
    list("drift", "int16_t", model.season?.drift),
    list("log_scale", "int8_t", model.season?.logScale),
    list("rest_class", "uint8_t", model.rest && model.season?.restClass),
    list("rest_chances", "uint16_t", model.rest?.chances),
    list("repeat_chances", "uint16_t", model.repeats),
    list("share_steps", "uint8_t", binning && shareSteps(binning.allocation)),
    list(
      "ranked_places",
      polarSize > 256 ? "uint16_t" : "uint8_t",
      binning && rankedPlaces(polarSize).slice(0, polarSize / 2),
    ),
  ];
}

export const bytesOf = ({ type, entries }: Table): number => entries.length * (type.includes("16") ? 2 : 1);

function definition({ name, type, entries }: Table): string {
  let lines = "";
  for (let at = 0; at < entries.length; at += 16) lines += `  ${entries.slice(at, at + 16).join(", ")},\n`;
  return `const ${type} rateflow_${name}[${entries.length}] RATEFLOW_FLASH = {\n${lines}};\n`;
}

export function tablesSource(tables: readonly Table[]): string {
  return `/* One sensor's tables, generated from its codebook. */
#include "rateflow_internal.h"

${tables.map(definition).join("\n")}`;
}

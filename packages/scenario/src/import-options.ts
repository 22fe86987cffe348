import { type LogFiles, type ReadingsOptions, readingsOptionNames, readingsRules } from "@rateflow/logs";
import type { Goal, Quantizer, SourceModel } from "@rateflow/model";
import { checkOptions, type OptionRule } from "@rateflow/model/values";
import { checkNetworkOptions, type NetworkOptions, networkOptionNames } from "@rateflow/networks";
import type { InputFile } from "@rateflow/tables";

export type AnyImportOptions = ImportOptions<number | string, LogFiles>;

/** Energies may be text with a unit, such as `"2500mAh"`, where `Amount` allows it. `Files` may allow a list. */
export interface ImportOptions<
  Amount extends number | string = number,
  Files extends InputFile | readonly InputFile[] = InputFile,
> extends ReadingsOptions,
    NetworkOptions<Amount, Files> {
  readonly readings?: Files;
  /** The time between samples. A bare number is seconds, and `"log"` takes it from the dates of the readings. */
  readonly period?: number | string;
  /** Default: the nodes with readings, or all nodes if there are no readings. */
  readonly sources?: readonly string[];
  readonly goal?: Goal;
  /** Default: `"gaussian"` with readings, and `"gaussian-field"` without. */
  readonly model?: SourceModel["kind"];
  /** Default: about a tenth of the sensors' standard deviation. */
  readonly step?: number;
  readonly quantizer?: Quantizer;
  /** Plans for what is left of each reading after a prediction from its sensor's own past. */
  readonly predict?: boolean;
  /** The parameters of the field and CEO models. One that is given is not fitted. */
  readonly variance?: number;
  readonly decay?: number;
  readonly exponent?: number;
  readonly noise?: number;
  readonly distortion?: number;
}

const rules: Partial<Record<keyof AnyImportOptions, OptionRule>> = {
  ...readingsRules,
  model: ["gaussian", "gaussian-field", "discrete", "ceo"],
  step: "positive",
  variance: "positive",
  decay: "amount",
  exponent: "positive",
  noise: "positive",
  distortion: "positive",
};

export const importOptionNames: readonly string[] = [
  ...Object.keys(rules),
  ...networkOptionNames,
  ...readingsOptionNames,
  "readings",
  "sources",
  "goal",
  "quantizer",
  "predict",
];

export function checkImportOptions(options: AnyImportOptions): void {
  checkOptions(options, rules);
  checkNetworkOptions(options);
}

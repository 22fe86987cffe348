import type { Problem } from "@rateflow/model";
import type { Radio } from "@rateflow/radio";
import type { ImportOptions } from "@rateflow/scenario";
import type { RadiusRule } from "@rateflow/topology";
import type { Edits } from "./edits/types.ts";

export const PROJECT_FORMAT = "rateflow-project/1";

/** The settings of `rateflow codebook` for frames. */
export interface FrameSettings {
  /** The longest that a reading may wait: samples, or a time such as `"6h"`. */
  readonly wait?: number | string;
  /** Bytes, as are `overhead` and `memory`. Default: the radio's. */
  readonly payload?: number;
  readonly overhead?: number;
  readonly requestsPerDay?: number;
  readonly memory?: number;
}

type Paths = string | readonly string[];

/** A project file, field for field. Most fields are the options of `importProblem`, with paths in place of files. */
export interface ProjectFile
  extends Omit<
      ImportOptions<number | string>,
      "nodes" | "links" | "readings" | "terminals" | "radio" | "cost" | "onNote"
    >,
    Pick<RadiusRule, "cost" | "rightward" | "doubledNearby"> {
  readonly $schema?: string;
  readonly format: "rateflow-project/1";
  readonly name?: string;
  /** Paths are relative to the project file. */
  readonly nodes?: Paths;
  readonly links?: string;
  readonly readings?: Paths;
  /** Later readings, on which `replay` tries the codebook. */
  readonly replayReadings?: Paths;
  /** In place of `nodes`: a problem file, or the problem itself. Its model is not fitted again. */
  readonly problem?: string | (Omit<Problem, "links"> & Partial<Problem>);
  readonly terminals?: readonly string[];
  /** A preset's name, a path, or the radio itself. */
  readonly radio?: string | Radio;
  readonly frames?: FrameSettings;
  readonly edits?: Edits;
  /** The fields whose values are guesses. Each use of the project warns of them. */
  readonly assumed?: readonly string[];
}

/** The fields that say how a log is read. */
export const logFields = [
  "where",
  "bin",
  "range",
  "missing",
  "layout",
  "transposed",
  "sheet",
  "header",
  "timeColumn",
  "timeColumns",
  "sensorColumn",
  "valueColumn",
  "dateOrder",
  "zone",
  "delimiter",
  "decimal",
  "encoding",
] as readonly (keyof ProjectFile)[];

export const radiusFields = [
  "radius",
  "cost",
  "capacity",
  "transmit",
  "amplifier",
  "receive",
  "rightward",
  "doubledNearby",
] as const;

export const radioFields = ["radio", "pathLoss", "payload", "broadcast", "dutyCycle"] as const;

/** Those of these fields that are set. */
export function pick<Fields extends object, Name extends keyof Fields>(
  fields: Fields,
  names: readonly Name[],
): Pick<Fields, Name> {
  return Object.fromEntries(
    names.flatMap((name) => (fields[name] === undefined ? [] : [[name, fields[name]]])),
  ) as Pick<Fields, Name>;
}

/** All but these fields. */
export function omit<Fields extends object, Name extends keyof Fields>(
  fields: Fields,
  names: readonly Name[],
): Omit<Fields, Name> {
  return pick(
    fields,
    (Object.keys(fields) as (keyof Fields)[]).filter((name) => !names.includes(name as Name)),
  );
}

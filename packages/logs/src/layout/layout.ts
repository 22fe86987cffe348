import type { Row } from "@rateflow/tables";
import type { TimeColumns } from "./time-columns.ts";

/** Where a file keeps its times, sensors and readings. */
export interface LogLayout {
  readonly header: Row | undefined;
  /** Where the data start. */
  readonly line: number;
  readonly width: number;
  readonly time: TimeColumns;
  /** The columns of time of the loggers beside this one. */
  readonly otherTimes?: readonly number[];
  readonly values: readonly number[];
  /** The column that names each row's sensor, or the sensor of each of `values`. */
  readonly sensor: number | readonly string[];
  /** A log is `single` if the whole file is one sensor's. If it is `transposed`, the header holds the times. */
  readonly kind: "wide" | "long" | "single" | "transposed";
}

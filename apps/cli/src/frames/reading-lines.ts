import type { FrameCodebook, Reading } from "@rateflow/frames";
import { formatCsv, timeWriter } from "@rateflow/report/text";

export const CSV_HEADER = "time,source,value\n";

/** Writes readings as rows of `time,source,value`, or as lines of JSON with the same fields. */
export function readingWriter(
  { clock }: FrameCodebook,
  format: "csv" | "jsonl",
): (readings: readonly Reading[]) => string {
  const stamp = timeWriter(clock.kind, [clock.origin, clock.origin + clock.period]);
  if (format === "jsonl")
    return (readings) =>
      readings
        .map(
          (reading) =>
            `${JSON.stringify({ time: stamp(reading.time), source: reading.source, value: reading.value })}\n`,
        )
        .join("");
  return (readings) =>
    readings.length > 0
      ? formatCsv(readings.map(({ time, source, value }) => [stamp(time), source, value]))
      : "";
}

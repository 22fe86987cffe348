import type { FrameCodebook, Reading } from "@rateflow/frames";
import { formatCsv, timeWriter } from "@rateflow/report/text";

export type ReadingFormat = "csv" | "jsonl";

export const CSV_HEADER = "time,source,value\n";

const MOST_REMEMBERED = 1 << 14;

/** Sensors share their times, and writing a date costs more than decoding a reading. */
function remembering<Key>(write: (key: Key) => string): (key: Key) => string {
  const texts = new Map<Key, string>();
  return (key) => {
    const known = texts.get(key);
    if (known !== undefined) return known;
    if (texts.size >= MOST_REMEMBERED) texts.clear();
    const text = write(key);
    texts.set(key, text);
    return text;
  };
}

/** Writes readings as rows of `time,source,value`, or as lines of JSON with the same fields. */
export function readingWriter(
  { clock }: FrameCodebook,
  format: ReadingFormat,
): (readings: readonly Reading[]) => string {
  const stamp = timeWriter(clock.kind, [clock.origin, clock.origin + clock.period]);
  const field = (name: string, item: string | number): string =>
    format === "csv" ? `${formatCsv([[item]]).replace(/\r?\n$/, "")},` : `"${name}":${JSON.stringify(item)},`;
  const [open, label, close] = format === "csv" ? ["", "", "\n"] : ["{", '"value":', "}\n"];
  const timeText = remembering((time: number) => open + field("time", stamp(time)));
  const sourceText = remembering((source: string) => field("source", source) + label);
  return (readings) => {
    let text = "";
    for (const { time, source, value } of readings)
      text += timeText(time) + sourceText(source) + value + close;
    return text;
  };
}

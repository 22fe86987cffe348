import type { AirFrame, Uplink } from "@rateflow/frames";
import { InputError } from "@rateflow/model/notes";
import { chunksOf } from "../files.ts";
import { nameOf } from "../input-names.ts";

/** A frame of 2,047 bytes takes a fraction of this. */
const LONGEST_LINE = 1 << 16;

/** A line of `frames.jsonl`. */
export function frameLine({ source, at, direction, bytes, lost }: AirFrame): string {
  return `${JSON.stringify({ source, at, [direction]: Buffer.from(bytes).toString("hex"), ...(lost && { lost }) })}\n`;
}

/** The uplink in a line, if it holds one that arrived. */
function uplinkOf(text: string, place: string): Uplink | undefined {
  const refuse = (reason: string): InputError => new InputError(place, reason, "malformed-file");
  let line: { source?: unknown; at?: unknown; up?: unknown; down?: unknown; lost?: unknown } | null;
  try {
    line = JSON.parse(text);
  } catch {
    throw refuse('expected JSON such as {"source": "a", "at": 1700000000, "up": "0a1b2c"}');
  }
  const { source, at, up, down, lost } = line ?? {};
  if (lost === true || (up === undefined && down !== undefined)) return undefined;
  if (typeof source !== "string" && typeof source !== "number")
    throw refuse('expected a sensor\'s id as "source"');
  if (typeof at !== "number") throw refuse('expected seconds since 1970 as "at"');
  if (typeof up !== "string" || !/^([\da-f]{2})*$/i.test(up))
    throw refuse('expected pairs of hexadecimal digits as "up"');
  return { source: String(source), at, bytes: Buffer.from(up, "hex") };
}

/** The uplinks in a file of frames, or for a line that is none the error. */
export async function* uplinksIn(path: string): AsyncGenerator<Uplink | InputError> {
  let [rest, number] = ["", 0];
  const decoder = new TextDecoder();
  function* parse(lines: readonly string[]): Generator<Uplink | InputError> {
    for (const text of lines) {
      number++;
      try {
        const uplink = text.trim() === "" ? undefined : uplinkOf(text, `${nameOf(path)}, line ${number}`);
        if (uplink) yield uplink;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        yield error;
      }
    }
  }
  for await (const chunk of chunksOf(path)) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r\n?|\n/);
    rest = (lines.pop() ?? "").slice(0, LONGEST_LINE);
    yield* parse(lines);
  }
  yield* parse([rest]);
}

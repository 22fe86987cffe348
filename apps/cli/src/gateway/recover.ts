import type { FrameCodebook, Reading } from "@rateflow/frames";
import { Receiver } from "@rateflow/gateway";
import { InputError } from "@rateflow/model/notes";
import { type ReadingFormat, readingWriter } from "../frames/reading-lines.ts";
import { type Checkpoint, readState } from "./state-folder.ts";

/** Writes the readings of any of these codebooks, by its key. */
export function writerFor(
  books: readonly FrameCodebook[],
  format: ReadingFormat,
): (key: number, readings: readonly Reading[]) => string {
  const writers = new Map(books.map((book) => [book.key, readingWriter(book, format)]));
  return (key, readings) => writers.get(key)?.(readings) ?? "";
}

/** Lines of JSON as one array. */
export const asArray = (lines: string): string => `[${lines.trimEnd().replaceAll("\n", ",")}]`;

export interface Recovered {
  readonly receiver: Receiver;
  readonly checkpoint?: Checkpoint;
  /** The readings since the checkpoint, as its file should hold them. */
  readonly due: string;
  readonly outbox: string[];
}

/** Goes from a folder's checkpoint through its journal, and changes no file. */
export function recover(
  folder: string,
  books: readonly FrameCodebook[],
  devices?: Record<string, string>,
): Recovered {
  const { checkpoint, entries = [] } = readState(folder) ?? {};
  const receiver = new Receiver(books, { devices, saved: checkpoint?.receiver });
  const [rows, json] = [writerFor(books, checkpoint?.out?.format ?? "csv"), writerFor(books, "jsonl")];
  const outbox = [...(checkpoint?.outbox ?? [])];
  let due = "";
  for (const entry of entries) {
    if ("published" in entry) {
      outbox.splice(0, entry.published);
      continue;
    }
    if (!books.some(({ key }) => key === entry.key))
      throw new InputError(
        folder,
        `it holds frames of the codebook with key ${entry.key}; give that one too, until the gateway has started once`,
      );
    const readings = receiver.replay(entry);
    if (checkpoint?.out) due += rows(entry.key, readings);
    if (checkpoint?.outbox && readings.length > 0) outbox.push(asArray(json(entry.key, readings)));
  }
  return { receiver, checkpoint, due, outbox };
}

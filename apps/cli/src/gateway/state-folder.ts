import { createHash } from "node:crypto";
import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import type { AcceptedFrame, SavedReceiver } from "@rateflow/gateway";
import { InputError } from "@rateflow/model/notes";
import { fileError } from "../files.ts";
import { warn } from "../terminal.ts";
import { AppendFile, writing } from "./append-file.ts";
import type { ReadingMark } from "./reading-file.ts";

const FORMAT = "rateflow-gateway/1";

export interface Checkpoint {
  /** The number of the journal that follows it. */
  readonly journal: number;
  /** The broker keeps this client's messages while it is away. */
  readonly clientId: string;
  readonly receiver: SavedReceiver;
  readonly out?: ReadingMark;
  /** Whether readings are published, and the messages that the broker has not acknowledged. */
  readonly outbox?: readonly string[];
}

/** A frame that was taken, or the number of messages that have left the outbox. */
export type JournalEntry = AcceptedFrame | { readonly published: number };

const checkOf = (state: unknown): string => createHash("sha256").update(JSON.stringify(state)).digest("hex");
const journalName = (number: number): string => `journal-${number}.jsonl`;

export function journalLine(entry: JournalEntry): string {
  if ("published" in entry) return `${JSON.stringify(entry)}\n`;
  const { key, source, at, bytes } = entry;
  return `${JSON.stringify({ key, source, at, up: Buffer.from(bytes).toString("hex") })}\n`;
}

function parsed(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}

function entryOf(line: string): JournalEntry | undefined {
  const { key, source, at, up, published } = parsed(line);
  if (typeof published === "number") return { published };
  return typeof key === "number" &&
    typeof source === "string" &&
    typeof at === "number" &&
    typeof up === "string"
    ? { key, source, at, bytes: Buffer.from(up, "hex") }
    : undefined;
}

function textOf(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw fileError(path, "read", error);
  }
}

/** A folder's last checkpoint and what was journalled since, if a gateway has run there. */
export function readState(folder: string): { checkpoint: Checkpoint; entries: JournalEntry[] } | undefined {
  const path = join(folder, "state.json");
  const text = textOf(path);
  if (text === undefined) {
    if (
      existsSync(folder) &&
      readdirSync(folder).some((name) => /^journal-\d+\.jsonl$/.test(name) && textOf(join(folder, name)))
    )
      throw new InputError(
        path,
        "it is missing, though its journal holds frames; restore it, or start with an empty folder",
      );
    return undefined;
  }
  const { format, check, state } = parsed(text);
  if (format !== FORMAT || state === undefined || check !== checkOf(state))
    throw new InputError(
      path,
      `it is damaged, or not of the format ${FORMAT}; restore it, or start with an empty folder`,
    );
  const checkpoint = state as Checkpoint;
  const journal = join(folder, journalName(checkpoint.journal));
  // A kill can leave the last line unfinished. Its frame was never acknowledged, so the broker sends it again.
  const lines = (textOf(journal) ?? "").split("\n").slice(0, -1).map(entryOf);
  if (lines.includes(undefined))
    warn(
      `Warning: ${journal}, line ${lines.indexOf(undefined) + 1}: it is damaged. Such frames are asked for again.`,
    );
  return { checkpoint, entries: lines.filter((entry) => entry !== undefined) };
}

/** Replaces the checkpoint in one step, and returns its empty journal and its size. */
export function writeState(folder: string, state: Checkpoint): { journal: AppendFile; size: number } {
  const [path, draft] = [join(folder, "state.json"), join(folder, "state.part")];
  const text = `${JSON.stringify({ format: FORMAT, check: checkOf(state), state })}\n`;
  const journal = new AppendFile(join(folder, journalName(state.journal)));
  try {
    writeFileSync(draft, text, { flush: true });
    renameSync(draft, path);
  } catch (error) {
    journal.close();
    rmSync(draft, { force: true });
    throw fileError(path, "write", error);
  }
  return { journal, size: text.length };
}

/** Removes the journals that a checkpoint has replaced, once that checkpoint would outlast a power cut. */
export function dropJournalsBefore(folder: string, number: number): void {
  writing(folder, () => {
    // Windows cannot open a folder.
    if (process.platform !== "win32") {
      const descriptor = openSync(folder, "r");
      try {
        fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
    }
    for (const name of readdirSync(folder))
      if (Number(/^journal-(\d+)\.jsonl$/.exec(name)?.[1]) < number) rmSync(join(folder, name));
  });
}

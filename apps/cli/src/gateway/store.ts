import { randomBytes } from "node:crypto";
import { join, resolve } from "node:path";
import type { FrameCodebook } from "@rateflow/frames";
import type { Delivery, Receiver } from "@rateflow/gateway";
import { InputError } from "@rateflow/model/notes";
import { makeFolder } from "../files.ts";
import type { ReadingFormat } from "../frames/reading-lines.ts";
import { lock } from "../lock-file.ts";
import { type AppendFile, writing } from "./append-file.ts";
import { ReadingFile } from "./reading-file.ts";
import { asArray, recover, writerFor } from "./recover.ts";
import { dropJournalsBefore, journalLine, writeState } from "./state-folder.ts";

export interface StoreSettings {
  readonly state: string;
  readonly out?: string;
  readonly format: ReadingFormat;
  readonly publish?: string;
  readonly device?: Record<string, string>;
}

/** A journal grows to this many bytes, or to the checkpoint's size, which bounds the disk and the time of a restart. */
const JOURNAL_BYTES = 1 << 21;

/**
 * The gateway's state on disk: a checkpoint, and a journal of the frames since. Decoding is deterministic, so after a kill
 * the journal gives the same text again, and the file's length tells how much of it was written.
 */
export class Store {
  readonly receiver: Receiver;
  readonly clientId: string;
  /** Messages with readings that the broker has not acknowledged, oldest first. */
  readonly outbox: string[];
  readonly #settings: StoreSettings;
  readonly #rows: ReturnType<typeof writerFor>;
  readonly #json: ReturnType<typeof writerFor>;
  #number: number;
  #journal: AppendFile | undefined;
  #out: ReadingFile | undefined;
  #journalLimit = JOURNAL_BYTES;
  /** Readings wait as bytes, since a text of many pieces keeps the garbage collector busy. */
  readonly #unwritten: { journal: string; readings: Buffer[] } = { journal: "", readings: [] };

  constructor(books: readonly FrameCodebook[], settings: StoreSettings) {
    const { state, out, format, publish, device } = settings;
    makeFolder(state);
    writing(state, () =>
      lock(join(state, "lock"), (holder) => `another gateway (process ${holder}) uses this folder`),
    );
    const { receiver, checkpoint, due, outbox } = recover(state, books, device);
    if (checkpoint?.out && due !== "") {
      const earlier = new ReadingFile(checkpoint.out.path, checkpoint.out.format);
      earlier.complete(checkpoint.out.length, due);
      earlier.close();
    }
    if (outbox.length > 0 && publish === undefined)
      throw new InputError(
        state,
        `${outbox.length} messages with readings are still to be published; give --publish once more`,
      );
    [this.receiver, this.outbox, this.#settings] = [receiver, outbox, settings];
    this.clientId = checkpoint?.clientId ?? `rateflow${randomBytes(7).toString("hex")}`;
    this.#number = checkpoint?.journal ?? 0;
    [this.#rows, this.#json] = [writerFor(books, format), writerFor(books, "jsonl")];
    if (out !== undefined) this.#out = openReadings(resolve(out), format);
    this.checkpoint();
  }

  /** Notes a frame and its readings, for the next `commit`. */
  add({ frame, readings }: Delivery): void {
    this.#unwritten.journal += journalLine(frame);
    if (readings.length === 0) return;
    if (this.#out) this.#unwritten.readings.push(Buffer.from(this.#rows(frame.key, readings)));
    if (this.#settings.publish !== undefined) this.outbox.push(asArray(this.#json(frame.key, readings)));
  }

  /** Notes that the broker has the outbox's first message. */
  published(): void {
    this.outbox.shift();
    this.#unwritten.journal += journalLine({ published: 1 });
  }

  /** Makes all that was added outlast a power cut. If it throws, it can be called again. */
  commit(): void {
    this.#write();
    if ((this.#journal?.length ?? 0) > this.#journalLimit) this.checkpoint();
  }

  /** Whether the file of readings was rotated, so that a checkpoint should start a new one. */
  get rotated(): boolean {
    return this.#out?.rotated ?? false;
  }

  checkpoint(): void {
    const { state, publish } = this.#settings;
    this.#write();
    const old = this.#out;
    old?.sync();
    const out = old?.rotated ? openReadings(old.path, old.format) : old;
    try {
      const { journal, size } = writeState(state, {
        journal: this.#number + 1,
        clientId: this.clientId,
        receiver: this.receiver.save(),
        ...(out && { out: out.mark }),
        ...(publish !== undefined && { outbox: this.outbox }),
      });
      this.#journal?.close();
      [this.#journal, this.#out, this.#journalLimit] = [journal, out, Math.max(JOURNAL_BYTES, size)];
    } finally {
      if (out !== old) (this.#out === out ? old : out)?.close();
    }
    dropJournalsBefore(state, ++this.#number);
  }

  #write(): void {
    const unwritten = this.#unwritten;
    if (unwritten.journal !== "") this.#journal?.append(Buffer.from(unwritten.journal), true);
    unwritten.journal = "";
    if (unwritten.readings.length > 0) this.#out?.append(Buffer.concat(unwritten.readings));
    unwritten.readings = [];
  }
}

function openReadings(path: string, format: ReadingFormat): ReadingFile {
  const file = new ReadingFile(path, format);
  try {
    file.begin();
    file.sync();
  } catch (error) {
    file.close();
    throw error;
  }
  return file;
}

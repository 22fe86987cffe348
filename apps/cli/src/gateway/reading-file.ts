import { fstatSync, readSync } from "node:fs";
import { InputError } from "@rateflow/model/notes";
import { CSV_HEADER, type ReadingFormat } from "../frames/reading-lines.ts";
import { statOf } from "../stat.ts";
import { warn } from "../terminal.ts";
import { AppendFile } from "./append-file.ts";

/** A file of readings, and how long it was at a checkpoint. */
export interface ReadingMark {
  readonly path: string;
  readonly format: ReadingFormat;
  readonly length: number;
}

/** The file to which the gateway appends readings. */
export class ReadingFile extends AppendFile {
  readonly format: ReadingFormat;

  constructor(path: string, format: ReadingFormat) {
    if (statOf(path)?.isFile() === false)
      throw new InputError(path, "the gateway appends only to a regular file");
    super(path);
    this.format = format;
  }

  get mark(): ReadingMark {
    return { path: this.path, format: this.format, length: this.length };
  }

  /** Whether it was moved, removed or cut, as a log rotation does. */
  get rotated(): boolean {
    const now = statOf(this.path);
    return (
      !now ||
      BigInt(now.ino) !== fstatSync(this.descriptor, { bigint: true }).ino ||
      Number(now.size) !== this.length
    );
  }

  /** Readies it for whole lines, and refuses a file that holds something else. */
  begin(): void {
    const start = this.format === "csv" ? CSV_HEADER : '{"time":';
    if (this.length === 0) {
      if (this.format === "csv") this.append(Buffer.from(CSV_HEADER));
    } else if (!start.startsWith(String(this.#read(0, start.length))))
      throw new InputError(
        this.path,
        `it holds something other than a gateway's readings as ${this.format}; choose another --out`,
      );
    else if (this.length < start.length && this.format === "csv")
      this.append(Buffer.from(start.slice(this.length)));
    else if (String(this.#read(this.length - 1, 1)) !== "\n") this.append(Buffer.from("\n"));
  }

  /** Appends what is missing of `text`, which is all that was due after the file had `length` bytes. */
  complete(length: number, text: string): void {
    const due = Buffer.from(text);
    const there = this.#read(length, due.length);
    if (this.length >= length && there.equals(due.subarray(0, there.length)))
      this.append(due.subarray(there.length));
    else {
      warn(
        `Warning: ${this.path} was changed after the gateway ended abruptly. Its last readings are written again, and may stand twice.`,
      );
      this.begin();
      this.append(due);
    }
    this.sync();
  }

  #read(from: number, count: number): Buffer {
    const bytes = Buffer.alloc(count);
    return bytes.subarray(0, readSync(this.descriptor, bytes, 0, count, from));
  }
}

import { closeSync, fdatasyncSync, fstatSync, ftruncateSync, openSync, writeSync } from "node:fs";
import { fileError } from "../files.ts";

/** Runs an action on a file, and words its failure. */
export function writing<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(path, "write", error);
  }
}

/** A file that grows by whole texts: one that does not fit is taken back, so that it can be tried again. */
export class AppendFile {
  readonly path: string;
  readonly descriptor: number;
  /** The bytes that it has, if no one else wrote to it. */
  length: number;

  constructor(path: string) {
    this.path = path;
    this.descriptor = writing(path, () => openSync(path, "a+"));
    this.length = fstatSync(this.descriptor).size;
  }

  append(bytes: Uint8Array, sync = false): void {
    writing(this.path, () => {
      let done = 0;
      try {
        while (done < bytes.length) done += writeSync(this.descriptor, bytes, done);
        if (sync) fdatasyncSync(this.descriptor);
      } catch (error) {
        if (done > 0) ftruncateSync(this.descriptor, Math.max(0, fstatSync(this.descriptor).size - done));
        throw error;
      }
    });
    this.length += bytes.length;
  }

  sync(): void {
    writing(this.path, () => fdatasyncSync(this.descriptor));
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

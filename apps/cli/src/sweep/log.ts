import {
  appendFileSync,
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  truncateSync,
} from "node:fs";
import { dirname } from "node:path";
import { InputError } from "@rateflow/model";
import { parseResults, pointKey, type StudyResult } from "@rateflow/study";
import { fileError } from "../files.ts";
import { jsonLine } from "../json-text.ts";
import { lock } from "../lock-file.ts";

/** The results file of a sweep: one line per point, only ever appended to. */
export class ResultLog {
  /** By `pointKey`. */
  readonly results: Map<string, StudyResult> = new Map();
  readonly #path: string;
  readonly #file: number;

  constructor(path: string, fingerprint: string) {
    this.#path = path;
    try {
      mkdirSync(dirname(path), { recursive: true });
      // Two sweeps on one file would repeat points.
      lock(`${path}.lock`, (holder) => `another sweep (process ${holder}) is writing these results`);
      const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
      const end = bytes.lastIndexOf("\n") + 1;
      const earlier = parse(path, bytes.subarray(0, end).toString());
      if (earlier.some(({ study }) => study !== fingerprint)) {
        throw new InputError(
          path,
          "these results are of another problem, generator or solver settings; choose another --out",
        );
      }
      for (const result of earlier) this.results.set(pointKey(result), result);
      // A kill can leave the last line unfinished. Its point is run again.
      if (end < bytes.length) truncateSync(path, end);
      this.#file = openSync(path, "a");
    } catch (error) {
      throw fileError(path, "write", error);
    }
  }

  append(result: StudyResult): void {
    try {
      appendFileSync(this.#file, jsonLine(result));
      fsyncSync(this.#file);
    } catch (error) {
      throw fileError(this.#path, "write", error);
    }
    this.results.set(pointKey(result), result);
  }

  close(): void {
    closeSync(this.#file);
  }
}

function parse(path: string, text: string): StudyResult[] {
  try {
    return parseResults(text);
  } catch (error) {
    throw new InputError(path, (error as Error).message);
  }
}

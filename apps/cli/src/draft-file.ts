import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileError, realPath, writeOutput } from "./files.ts";
import { statOf } from "./stat.ts";

/** Characters gathered before a write. */
const BATCH = 1 << 18;

/** Lends a way to write a long text in pieces. A file appears whole when `produce` ends well, or not at all. */
export async function writeInPieces<T>(
  path: string | undefined,
  produce: (write: (text: string) => void) => Promise<T>,
): Promise<T> {
  const target = path === undefined || path === "-" ? undefined : realPath(path);
  const draft =
    target && (statOf(target)?.isFile() ?? true)
      ? join(dirname(target), `.rateflow.${process.pid}.part`)
      : undefined;
  const onFile = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      throw fileError(path ?? "-", "write", error);
    }
  };
  const descriptor = draft === undefined ? undefined : onFile(() => openSync(draft, "w"));
  const discard = (): void => void (draft && rmSync(draft, { force: true }));
  const interrupted = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  let waiting = "";
  const drain = (): void => {
    if (descriptor === undefined) writeOutput(path, waiting);
    else onFile(() => writeFileSync(descriptor, waiting));
    waiting = "";
  };
  process.once("SIGINT", interrupted).once("SIGTERM", interrupted);
  try {
    const result = await produce((text) => {
      waiting += text;
      if (waiting.length > BATCH) drain();
    });
    drain();
    if (descriptor !== undefined && draft && target)
      onFile(() => {
        fsyncSync(descriptor);
        renameSync(draft, target);
      });
    return result;
  } finally {
    process.off("SIGINT", interrupted).off("SIGTERM", interrupted);
    if (descriptor !== undefined) closeSync(descriptor);
    discard();
  }
}

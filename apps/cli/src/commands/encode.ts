import { existsSync, readFileSync } from "node:fs";
import { encodeReadings, sourceOfStream } from "@rateflow/coding";
import { type Codebook, InputError, parseCodebook, parseRequests } from "@rateflow/model";
import type { Command } from "commander";
import { fileError, readDocument, writeOutput } from "../files.ts";
import { signed } from "../flag-values.ts";
import { showNote } from "../flag-words.ts";
import { addLogFlags, type LogFlags } from "../log-flags.ts";
import { checkLogPaths, loadLog, readingFor } from "../logs.ts";
import { statOf } from "../stat.ts";
import { warn } from "../terminal.ts";

interface Flags extends LogFlags {
  readonly source: string;
  readonly out: string;
  readonly margin?: number;
  readonly requests?: string;
}

export function define(command: Command): void {
  command
    .argument("<codebook>", "a codebook file")
    .requiredOption("--source <id>", "the sensor whose readings to encode")
    .requiredOption("--out <file>", "where its bytes go; - is standard output")
    .option(
      "--margin <share>",
      "sent beyond the bytes expected, or held back if negative; default: 0.1",
      signed,
    )
    .option("--requests <file>", "send only what decode asked for; it is added to a stream that --out has");
  addLogFlags(command).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const { source, out, margin } = flags;
  const logs = checkLogPaths(flags, [path, flags.requests], [out]);
  const book = await readDocument(path, parseCodebook);
  const requests =
    flags.requests === undefined ? undefined : await readDocument(flags.requests, parseRequests);
  const reading = readingFor(book, flags);
  if (!reading.sources.includes(source))
    throw new InputError("source", `the codebook has no source ${JSON.stringify(source)}`);
  const earlier = requests && earlierStream(out, book, source);
  const log = await loadLog(logs, flags, { ...reading, sources: [source], others: reading.sources });
  const { bytes, blocks, readings } = encodeReadings(book, source, log, {
    margin,
    requests,
    onNote: showNote,
  });
  if (!earlier || blocks > 0) writeOutput(out, earlier ? Buffer.concat([earlier, bytes]) : bytes);
  const size = `${bytes.length} bytes for ${blocks} block${blocks === 1 ? "" : "s"}`;
  if (!requests)
    warn(`${source}: ${size}, ${((8 * bytes.length) / readings).toPrecision(3)} bits per reading.`);
  else warn(blocks > 0 ? `${source}: a top-up of ${size}.` : `${source}: nothing is asked of it.`);
}

/** A top-up is useless without what came before, so it never replaces that. */
function earlierStream(path: string, book: Codebook, source: string): Uint8Array | undefined {
  if (path === "-" || !existsSync(path) || !statOf(path)?.isFile()) return undefined;
  try {
    const bytes = readFileSync(path);
    return sourceOfStream(book, bytes) === source ? bytes : undefined;
  } catch (error) {
    throw fileError(path, "read", error);
  }
}

import { encodeReadings } from "@rateflow/coding";
import { InputError, parseCodebook, parseRequests } from "@rateflow/model";
import { type Command, Option } from "commander";
import { checkPaths, readDocument } from "../files.ts";
import { signed } from "../flag-values.ts";
import { showNote } from "../flag-words.ts";
import { addLogFlags, type LogFlags } from "../log-flags.ts";
import { checkLogPaths, readingFor } from "../logs.ts";
import { loadSensorLog } from "../sensor-log.ts";
import { type StreamFlags, writeStream } from "../stream-file.ts";
import { warn } from "../terminal.ts";

interface Flags extends LogFlags, StreamFlags {
  readonly margin?: number;
  readonly allowEmpty?: boolean;
  readonly mergeRepeats?: boolean;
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
    .option("--requests <file>", "send only what decode asked for; it is added to a stream that --out has")
    .option("--append", "add to the stream that --out has; default: keep that as FILE.1")
    .addOption(new Option("--replace", "overwrite what --out has").conflicts("append"))
    .option("--allow-empty", "with no readings, or no --readings, send a stream that says so")
    .option("--merge-repeats", "average different readings at one time, instead of refusing them");
  addLogFlags(command).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const { append: _, replace: __, allowEmpty, mergeRepeats = false, ...logFlags } = flags;
  const { source, out, margin } = flags;
  const inputs = [path, flags.requests];
  const logs = allowEmpty && !flags.readings ? undefined : checkLogPaths(flags, inputs, [out]);
  if (!logs) checkPaths(inputs, [out]);
  const book = await readDocument(path, parseCodebook);
  const requests =
    flags.requests === undefined ? undefined : await readDocument(flags.requests, parseRequests);
  const reading = readingFor(book, flags);
  if (!reading.sources.includes(source))
    throw new InputError("source", `the codebook has no source ${JSON.stringify(source)}`);
  const log = logs
    ? await loadSensorLog(
        logs,
        logFlags,
        { ...reading, sources: [source], others: reading.sources },
        mergeRepeats,
      )
    : { columns: [] };
  const { bytes, blocks, readings } = encodeReadings(book, source, log, {
    margin,
    requests,
    allowEmpty,
    onNote: showNote,
  });
  writeStream(book, flags, bytes, blocks);
  const size = `${bytes.length} bytes for ${blocks} block${blocks === 1 ? "" : "s"}`;
  if (readings === 0) warn(`${source}: no readings, which its stream says.`);
  else if (!requests)
    warn(`${source}: ${size}, ${((8 * bytes.length) / readings).toPrecision(3)} bits per reading.`);
  else warn(blocks > 0 ? `${source}: a top-up of ${size}.` : `${source}: nothing is asked of it.`);
}

import { decodeReadings } from "@rateflow/coding";
import { InputError, parseCodebook } from "@rateflow/model";
import { readingsToCsv } from "@rateflow/report/text";
import type { Command } from "commander";
import { exitCode } from "../exit-codes.ts";
import { checkPaths, readBytes, readDocument, writeOutput } from "../files.ts";
import { showNote } from "../flag-words.ts";
import { nameOf } from "../input-names.ts";
import { jsonText } from "../json-text.ts";
import { warn } from "../terminal.ts";

interface Flags {
  readonly terminal?: string;
  readonly out?: string;
  readonly requests?: string;
}

export function define(command: Command): void {
  command
    .argument("<codebook>", "a codebook file")
    .argument("<files...>", "the sources' streams and top-ups, in any order")
    .option("--terminal <id>", "the terminal that decodes; all get the same readings")
    .option("--out <file>", "write the CSV here instead of to standard output")
    .option("--requests <file>", "write here what the sources must still send")
    .action(run);
}

async function run(
  path: string,
  paths: string[],
  { terminal, out, requests: requestsPath }: Flags,
): Promise<void> {
  checkPaths([path, ...paths], [out, requestsPath]);
  if (requestsPath === "-" && (out ?? "-") === "-")
    throw new InputError("", "only one file can go to standard output");
  const book = await readDocument(path, parseCodebook);
  if (terminal !== undefined && !book.terminals.includes(terminal))
    throw new InputError("terminal", `the codebook has no terminal ${JSON.stringify(terminal)}`);
  const files = [];
  for (const each of paths) files.push({ name: nameOf(each), bytes: await readBytes(each) });
  const faults: InputError[] = [];
  const { readings, estimate, requests, blocks } = decodeReadings(book, files, {
    onFault: (fault) => faults.push(fault),
    onNote: showNote,
  });
  let source = "estimate";
  while (book.sources.some(({ id }) => id === source)) source += "_";
  const columns = [...readings.columns, ...(estimate ? [{ source, values: estimate }] : [])];
  writeOutput(out, readingsToCsv({ ...readings, columns }));
  if (requestsPath !== undefined) writeOutput(requestsPath, jsonText(requests));

  for (const { message } of faults) warn(`error: ${message}`);
  if (faults.length > 0) {
    warn("That was left out, and all the rest is written.");
    process.exitCode = exitCode.badInput;
  }

  const named = (ids: readonly string[]): string =>
    ids.slice(0, 8).join(", ") + (ids.length > 8 ? ` and ${ids.length - 8} more` : "");
  const short = [...new Set(requests.blocks.map((block) => block.source))];
  if (requests.missing.length > 0) warn(`Nothing came from ${named(requests.missing)}.`);
  if (short.length > 0)
    warn(`${requests.blocks.length} of ${blocks} blocks need more bytes, from ${named(short)}.`);
  if (requests.missing.length + short.length === 0) return;
  const next =
    requestsPath === undefined
      ? "--requests writes what to ask for"
      : `give ${requestsPath} to encode as --requests`;
  warn(`Their cells are empty; ${next}.`);
  process.exitCode ??= exitCode.needsMore;
}

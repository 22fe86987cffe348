import { parseFrameCodebook } from "@rateflow/frames";
import { type Command, Option } from "commander";
import { checkPaths, readDocument } from "../files.ts";
import { decodeFrameFile } from "../frames/from-file.ts";

interface Flags {
  readonly frames: string;
  readonly out?: string;
  readonly format: "csv" | "jsonl";
}

export function define(command: Command): void {
  command
    .argument("<codebook>", "a codebook for frames")
    .requiredOption("--frames <file>", "lines of JSON, as replay --keep writes them; - is standard input")
    .option("--out <file>", "write the readings here instead of to standard output")
    .addOption(new Option("--format <kind>", "of the readings").choices(["csv", "jsonl"]).default("csv"))
    .action(run);
}

async function run(bookPath: string, { frames, out, format }: Flags): Promise<void> {
  checkPaths([bookPath, frames], [out]);
  process.exitCode = await decodeFrameFile(
    await readDocument(bookPath, parseFrameCodebook),
    frames,
    out,
    format,
  );
}

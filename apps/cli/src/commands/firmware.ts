import { generateFirmware } from "@rateflow/firmware";
import { parseFrameCodebook } from "@rateflow/frames";
import { quote } from "@rateflow/model/notes";
import { type Command, Option } from "commander";
import { writeFolder } from "../draft-folder.ts";
import { print, readDocument } from "../files.ts";
import { warn } from "../terminal.ts";

interface Flags {
  readonly source: string;
  readonly out: string;
  readonly readingBits: "16" | "32";
  readonly binning: boolean;
}

/** All of an ATmega328P's RAM, and a quarter of its flash. */
const BUDGET = { ram: 2048, flash: 8192 };

export function define(command: Command): void {
  command
    .argument("<codebook>", "a codebook for frames")
    .requiredOption("--source <id>", "the sensor")
    .requiredOption("--out <folder>", "write the C library here, with its build files and an example")
    .addOption(
      new Option(
        "--reading-bits <bits>",
        "with 16, a block's readings must lie within 65,535 steps of each other",
      )
        .choices(["16", "32"])
        .default("16"),
    )
    .option("--no-binning", "leave out joint coding, which takes 2 KB of flash")
    .action(run);
}

async function run(bookPath: string, { source, out, readingBits, binning }: Flags): Promise<void> {
  const book = await readDocument(bookPath, parseFrameCodebook);
  const { files, ram, flash } = generateFirmware(book, source, {
    readingBits: readingBits === "32" ? 32 : 16,
    binning,
  });
  writeFolder(out, files, [bookPath]);
  print(
    `Wrote the encoder of ${quote(source)} to ${out}. On an ATmega328P, with ${readingBits}-bit readings, it takes at most:\n` +
      `RAM    ${ram} bytes, with the stack and ${book.memory} for held frames\n` +
      `flash  ${flash} bytes, with the tables\n`,
  );
  if (ram > BUDGET.ram)
    warn(
      `Warning: that is over 2 KB of RAM. A codebook with a smaller --wait, --memory or --payload needs less.`,
    );
  if (flash > BUDGET.flash)
    warn("Warning: that is over 8 KB of flash. --no-binning takes 2 KB less, and gives up joint coding.");
}

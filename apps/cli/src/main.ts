import { readFileSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { InputError } from "@rateflow/model/notes";
import type { Command } from "commander";
import { exitCode } from "./exit-codes.ts";
import { inFlags } from "./flag-words.ts";
import { solverThread } from "./solving/early-start.ts";
import { printable, warn, withoutPasswords } from "./terminal.ts";

if (["solve", "compare"].includes(process.argv[2])) solverThread();
const commander = await import("commander");

/** Only the command that is asked for gets loaded, with its packages. */
const commands: Record<string, [summary: string, load: () => Promise<{ define(command: Command): void }>]> = {
  init: ["Write a project file for the files in a folder", () => import("./commands/init.ts")],
  solve: ["Find the best rates and flows, with a proof", () => import("./commands/solve.ts")],
  verify: ["Check a plan and its proof, with no LP solver", () => import("./commands/verify.ts")],
  import: ["Build a problem from your nodes and readings", () => import("./commands/import.ts")],
  generate: ["Make a random problem like the paper's", () => import("./commands/generate.ts")],
  compare: [
    "Show what the optimum saves, and what is worth upgrading",
    () => import("./commands/compare.ts"),
  ],
  place: ["Choose where relays or gateways go", () => import("./commands/place.ts")],
  export: ["Write a plan as CSV, GeoJSON, KML, DOT or GraphML", () => import("./commands/export.ts")],
  simulate: ["Run a plan as a random linear network code", () => import("./commands/simulate.ts")],
  codebook: [
    "Fit what sensors and terminals agree on, from past readings",
    () => import("./commands/codebook.ts"),
  ],
  encode: ["Compress one sensor's readings", () => import("./commands/encode.ts")],
  decode: ["Turn the sensors' bytes back into readings", () => import("./commands/decode.ts")],
  replay: ["Measure a plan on a log, from encoders to decoders", () => import("./commands/replay.ts")],
  gateway: ["Turn the sensors' frames back into readings", () => import("./commands/gateway.ts")],
  firmware: ["Write one sensor's encoder as a C library", () => import("./commands/firmware.ts")],
  sweep: ["Solve every point of a study, and chart the results", () => import("./commands/sweep.ts")],
  worker: ["Solve a sweep's points from a Redis queue", () => import("./commands/worker.ts")],
};

function report(error: unknown): number {
  if (error instanceof commander.CommanderError)
    return error.exitCode === 0 ? exitCode.done : exitCode.badInput;
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  if (name === "InputError") {
    // An error from another thread has only its message.
    const { note } = error as Partial<InputError>;
    warn(`error: ${note ? inFlags(note) : message}`);
    return exitCode.badInput;
  }
  warn(name === "VerificationError" ? `rejected: ${message}` : `internal fault: ${message}`);
  if (process.env.RATEFLOW_DEBUG) process.stderr.write(printable(withoutPasswords(`${stack}\n`)));
  return exitCode.failed;
}

// A reader such as `head` may leave early. The command goes on, since it may have files to write.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  warn(`error: cannot write to standard output: ${error.message}`);
  process.exitCode = exitCode.failed;
});
process.stderr.on("error", () => {});

try {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const program = new commander.Command("rateflow")
    .description("Plans how correlated sensors compress and route their data, and proves the plan optimal.")
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(printable(withoutPasswords(message))) })
    .addHelpText(
      "after",
      "\nExit codes: 0 done, 1 failed check or internal fault, 2 bad input, 3 infeasible, 4 stopped with no plan, or readings wait for a request.",
    );
  const asked = process.argv[process.argv[2] === "help" ? 3 : 2];
  for (const [name, [summary, load]] of Object.entries(commands)) {
    const command = program.command(name).description(summary);
    if (name === asked) (await load()).define(command);
  }
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

// A thread, an open input or a connection that is still retrying must not keep the process alive.
for (const stream of [process.stdout, process.stderr]) {
  if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
  await nextTurn();
}
process.exit();

import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { exitCode } from "./exit-codes.ts";
import { warn, withoutPasswords } from "./terminal.ts";

/** Only the command that is asked for gets loaded, with its packages. */
const commands: Record<string, [summary: string, load: () => Promise<{ define(command: Command): void }>]> = {
  solve: ["Find the best rates and flows, with a proof", () => import("./commands/solve.ts")],
  verify: ["Check a plan and its proof, with no LP solver", () => import("./commands/verify.ts")],
  import: ["Build a problem from your nodes and readings", () => import("./commands/import.ts")],
  generate: ["Make a random problem like the paper's", () => import("./commands/generate.ts")],
  compare: [
    "Show what the optimum saves, and what is worth upgrading",
    () => import("./commands/compare.ts"),
  ],
  export: ["Write a plan as CSV, DOT or GraphML", () => import("./commands/export.ts")],
  simulate: ["Run a plan as a random linear network code", () => import("./commands/simulate.ts")],
  sweep: ["Solve every point of a study, and chart the results", () => import("./commands/sweep.ts")],
  worker: ["Solve a sweep's points from a Redis queue", () => import("./commands/worker.ts")],
};

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? exitCode.done : exitCode.badInput;
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  if (name === "InputError") {
    warn(`error: ${message}`);
    return exitCode.badInput;
  }
  warn(name === "VerificationError" ? `rejected: ${message}` : `internal fault: ${message}`);
  if (process.env.RATEFLOW_DEBUG) process.stderr.write(withoutPasswords(`${stack}\n`));
  return exitCode.failed;
}

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") warn(`error: cannot write to standard output: ${error.message}`);
  process.exit(error.code === "EPIPE" ? process.exitCode : exitCode.failed);
});

try {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const program = new Command("rateflow")
    .description("Plans how correlated sensors compress and route their data, and proves the plan optimal.")
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(withoutPasswords(message)) })
    .addHelpText(
      "after",
      "\nExit codes: 0 done, 1 failed check or internal fault, 2 bad input, 3 infeasible, 4 stopped with no plan.",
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

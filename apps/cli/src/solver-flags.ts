import { InputError } from "@rateflow/model";
import { methods, type SolveOptions, type SubgradientSettings } from "@rateflow/planner";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type BackendName, backendNames } from "./backends.ts";
import { amount, share, whole } from "./flag-values.ts";
import type { ProjectFlags } from "./import-flags.ts";

export interface SolverFlags
  extends ProjectFlags,
    Pick<SolveOptions, "method" | "tolerance" | "timeLimit" | "maxIterations" | "minIterations">,
    Omit<SubgradientSettings, "step"> {
  readonly backend?: BackendName;
  readonly start?: string;
  readonly tree?: boolean;
  readonly stepRule?: SubgradientSettings["step"];
}

export function withSolverFlags(command: Command): Command {
  return command
    .addOption(
      new Option("--method <name>", "default: the fastest for the problem and the tolerance").choices(
        methods,
      ),
    )
    .addOption(new Option("--backend <name>", "the LP solver; default: highs").choices(backendNames))
    .option("--start <plan>", "begin from the plan of a similar problem")
    .option("--tolerance <gap>", "the relative gap to prove; default: 1e-6", share)
    .option("--time-limit <seconds>", "then stop with the best plan so far", amount)
    .option("--max-iterations <n>", "then stop with the best plan so far", whole)
    .option("--min-iterations <n>", "subgradient, bundle: go on this long even when the gap is proved", whole)
    .option("--step-rule <rule>", "subgradient: power:A,ALPHA or harmonic:A,B,C; default: Polyak's", stepRule)
    .option("--burn-in <n>", "subgradient: iterations left out of the average; default: 20", whole)
    .addOption(
      new Option("--recovery <rule>", "subgradient: how iterates are averaged").choices([
        "sherali-choi",
        "larsson",
      ]),
    );
}

function stepRule(text: string): SubgradientSettings["step"] {
  const [kind, list = ""] = text.split(":");
  const numbers = list.split(",").map(amount);
  const [a, b, c] = numbers;
  if (kind === "power" && numbers.length === 2) return { kind, a, alpha: b };
  if (kind === "harmonic" && numbers.length === 3) return { kind, a, b, c };
  throw new InvalidArgumentError("Expected power:A,ALPHA for A/k^ALPHA, or harmonic:A,B,C for A/(B+C·k).");
}

export function checkSolverFlags({ method, stepRule: step, burnIn, recovery }: SolverFlags): void {
  if (method !== "subgradient" && (step ?? burnIn ?? recovery) !== undefined) {
    throw new InputError("", "--step-rule, --burn-in and --recovery need --method subgradient");
  }
}

import type { Plan } from "@rateflow/model";
import { describeGap } from "@rateflow/model/geography";
import { noteText, storedNote } from "@rateflow/model/notes";
import type { ProblemInput } from "@rateflow/proof";
import { firstBattery, lifetimeWarnings } from "./batteries.ts";
import { amount, samplesText, shareText } from "./units.ts";
import { budgetName, figure, namesOf } from "./wording.ts";

/** Up to this gap, a better plan would differ by one in the last of the six digits that are shown, at most. */
const SLIGHT_GAP = 1e-6;

/** A cost, or for lifetime how long Γ allows. */
export function outcomeText(problem: ProblemInput, objective: number): string {
  if (problem.goal !== "max-lifetime") return `cost ${amount(objective, problem.units?.cost)}`;
  if (!(objective > 0)) return "unlimited lifetime";
  return `lifetime ${problem.period ? samplesText(problem, 1 / objective) : figure(1 / objective)}`;
}

/** The plan's outcome in a sentence, and in format 2 what there is to add about its batteries. */
export function verdict(problem: ProblemInput, plan: Plan): string {
  const { status, objective, gap, stoppedBy, infeasibility } = plan;
  if (status === "infeasible") return `Infeasible. ${withNames(problem, reasonOf(problem, infeasibility))}`;
  const stopped =
    plan.stopCode === "aborted"
      ? "Stopped as you asked"
      : `Stopped ${stoppedBy ? `by ${stoppedBy}` : "early"}`;
  if (objective === null) return `${stopped}, with no valid plan yet.`;
  let outcome = `the network costs ${amount(objective, problem.units?.cost)} per sample`;
  if (problem.goal === "max-lifetime") {
    outcome =
      objective > 0 ? `the first battery lasts ${samplesText(problem, 1 / objective)}` : "no battery drains";
  }
  const restriction =
    status === "feasible" && typeof plan.restriction === "string" ? plan.restriction : undefined;
  const lead =
    status === "optimal"
      ? "Optimal"
      : restriction && !stoppedBy
        ? `With ${restriction}`
        : `${stopped}, with a valid plan`;
  const margin = shareText(gap ?? 0, 2);
  const proof = restriction
    ? `proved within ${margin} of the best plan without that rule`
    : (gap ?? 0) <= SLIGHT_GAP
      ? "and no plan does better"
      : `proved within ${margin} of the best possible`;
  const first = firstBattery(problem, plan);
  return [
    `${lead}: ${outcome}, ${proof}.`,
    first &&
      problem.goal !== "max-lifetime" &&
      `The first battery lasts ${samplesText(problem, first.lifetime)}.`,
    first?.idleDecides && "Idle drain decides the lifetime: no compression or routing will help much.",
    ...lifetimeWarnings(problem, problem.goal === "max-lifetime" ? 1 / objective : first?.lifetime).map(
      (note) => noteText(note),
    ),
    // The format lets another program put anything in this field.
    ...[plan.warnings].flat().filter((warning) => typeof warning === "string"),
  ]
    .filter(Boolean)
    .join(" ");
}

function reasonOf(problem: ProblemInput, infeasibility: Plan["infeasibility"]): string {
  if (!infeasibility) return "The certificate proves that no plan exists.";
  const { reason, cut, terminal } = infeasibility;
  const gap =
    cut?.links.length === 0 || infeasibility.leastDistortion ? describeGap(problem, terminal) : undefined;
  return gap ? `${reason} ${gap}` : reason;
}

/** A plan's reason quotes ids, so that it stays true whatever the nodes are called. */
function withNames(problem: ProblemInput, reason: string): string {
  const [name, ids] = [namesOf(problem), new Set(problem.nodes.map(({ id }) => id))];
  return reason.replace(/"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-f]{4})*"/gu, (quoted) => {
    const id: string = JSON.parse(quoted);
    if (ids.has(id)) return JSON.stringify(name(id));
    return budgetName(problem, id) === `budget ${id}` ? quoted : JSON.stringify(budgetName(problem, id));
  });
}

/** The lines of a problem's description that must be read before its savings are believed. */
export function caveats({ description = "" }: ProblemInput): string[] {
  return description.split("\n").filter((line) => storedNote(line).severity === "warning");
}

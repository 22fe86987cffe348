import { degreesOf, givenUnitsPerUnit } from "@rateflow/model/geography";
import type { ProblemInput } from "@rateflow/proof";
import { formatTable, printable } from "./text-table.ts";
import { shareText } from "./units.ts";
import { outcomeText } from "./verdict.ts";
import { counted, figure, namesOf } from "./wording.ts";

/** What `chooseSites` of `@rateflow/placement` finds. */
export interface PlacementFigures {
  /** With the chosen sites in it. */
  readonly problem: ProblemInput;
  readonly status: string;
  readonly chosen: readonly string[];
  readonly objective: number | null;
  readonly lowerBound: number | null;
  readonly objectives: readonly (number | null)[];
  readonly connecting?: readonly string[];
  readonly stoppedBy?: string;
}

/** How much better one objective is than another, in words. */
export function gainText(
  { goal }: Pick<ProblemInput, "goal">,
  before: number | null,
  after: number | null,
): string {
  if (after === null) return "";
  if (before === null) return "makes a plan possible";
  if (Math.abs(before - after) <= 1e-5 * before) return "no gain";
  const words = goal === "max-lifetime" ? ["longer", "shorter"] : ["cheaper", "dearer"];
  const share = Math.abs(before - after) / (goal === "max-lifetime" ? after : before);
  return share < Infinity
    ? `${shareText(share, share < 1 ? 2 : 3)} ${words[Number(after > before)]}`
    : "no battery drains";
}

/** The chosen sites in plain text, with their positions and what each adds. */
export function formatPlacement(placement: PlacementFigures): string {
  const { problem, chosen, objectives } = placement;
  if (placement.objective === null) return `${printable(failureText(placement))}\n`;
  const nodes = chosen.flatMap((id) => problem.nodes.filter((node) => node.id === id));
  const scale = givenUnitsPerUnit(problem.geography);
  const planar = !problem.geography?.greatCircles && nodes.some(({ x }) => x !== undefined);
  const located = nodes.some((node) => degreesOf(problem.geography, node));
  const outcome = (objective: number | null): string =>
    objective === null ? "no plan" : outcomeText(problem, objective);
  const header = [...(planar ? ["x", "y"] : []), ...(located ? ["latitude", "longitude"] : [])];
  const rows = nodes.map((node, at) => {
    const degrees = degreesOf(problem.geography, node);
    return [
      namesOf(problem)(node.id),
      ...(planar
        ? [node.x, node.y].map((value) => (value === undefined ? "" : figure(scale * value, 9)))
        : []),
      ...(located ? [degrees?.latitude, degrees?.longitude].map((value) => value?.toFixed(6) ?? "") : []),
      outcome(objectives[at + 1]),
      gainText(problem, objectives[at], objectives[at + 1]),
    ];
  });
  const none = ["none", ...header.map(() => ""), outcome(objectives[0]), ""];
  return `${printable(successText(placement))}\n${formatTable("Each further site", ["site", ...header, "gives", "gain"], [none, ...rows])}`;
}

function successText({
  problem,
  status,
  chosen,
  objective,
  lowerBound,
  stoppedBy,
}: PlacementFigures): string {
  const found = `${counted(chosen.length, "site")}: ${outcomeText(problem, objective ?? 0)}`;
  if (status === "optimal") return `The best ${found.replace(/^1 /, "")}. No other choice does better.`;
  const bound = lowerBound
    ? `No choice does better than ${outcomeText(problem, lowerBound)}.`
    : "No bound is proved.";
  return `${stoppedBy ? `Stopped by ${stoppedBy}. ` : ""}The best found, with ${found}. ${bound}`;
}

function failureText({ status, chosen, connecting, stoppedBy }: PlacementFigures): string {
  const sites = counted(chosen.length, "site");
  return [
    stoppedBy && `Stopped by ${stoppedBy}.`,
    status === "infeasible"
      ? `Infeasible: no choice of ${sites} has a plan.`
      : `No choice of ${sites} was found that has a plan.`,
    connecting &&
      `${counted(connecting.length, "site")} would give a path to every sensor that these sites can reach.`,
  ]
    .filter(Boolean)
    .join(" ");
}

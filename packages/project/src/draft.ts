import type { NetworkNode, Problem } from "@rateflow/model";
import {
  InputError,
  listed,
  type Note,
  type OptionValue,
  option,
  phrase,
  warning,
} from "@rateflow/model/notes";
import { readNodes } from "@rateflow/scenario";
import { type BuildOptions, buildProject, filesAt } from "./build.ts";
import { joiningRadius } from "./edits/nodes.ts";
import { omit, type ProjectFile, pick } from "./project-file.ts";

/** A first project, and all that is still to be settled in it. */
export interface Draft {
  /** With guesses for the fields in its `assumed`. */
  readonly project: ProjectFile;
  /** Each names the field that settles it, if one does. The project is refused while an error is left. */
  readonly questions: readonly Note[];
  /** Values that let the files be read, for fields that are too risky to guess. */
  readonly examples: Partial<ProjectFile>;
  /** With the guesses and those values. Absent if a fault has no stand-in, so that more may lie behind it. */
  readonly problem?: Problem;
}

/** Stand-ins that let the reading go on, where a refusal suggests no value itself. */
const STAND_INS: Readonly<Record<string, OptionValue>> = {
  voltage: "3V",
  period: "60s",
  battery: "2500mAh",
  unplaced: "omit",
  variance: 1,
  decay: 1,
  step: 1,
  distortion: 1,
  dateOrder: "dmy",
  decimal: ".",
  layout: "wide",
  encoding: "windows-1252",
};

/** A wrong guess at these makes a plan less exact. A wrong guess at the others would misread a file. */
const SAFE_GUESSES = ["voltage", "bin"];

/** Notes that are no warnings, but name something that the user should choose. */
const CHOICES = ["no-idle-drain", "no-period", "metres-assumed", "field-assumed"];

/** Reads the files again and again, each time with a stand-in for what stopped it, so as to find every question at once. */
export async function draftProject(given: ProjectFile, open: BuildOptions["open"]): Promise<Draft> {
  const questions: Note[] = [];
  const [guesses, examples]: Record<string, unknown>[] = [{}, {}];
  const current = (): ProjectFile => ({ ...given, ...guesses, ...examples });
  const standIn = (note: Note): boolean => {
    const found = standInFor(note, current());
    const isSafe = found !== undefined && SAFE_GUESSES.includes(found.name);
    questions.push(
      isSafe
        ? warning(
            "value-assumed",
            phrase`took ${String(found.value)}, because of this: ${note.parts}`,
            found.name,
          )
        : { ...note, ...(found && { option: found.name }) },
    );
    if (found) (isSafe ? guesses : examples)[found.name] = found.value;
    return found !== undefined;
  };
  const persisting = async <Result>(attempt: () => Promise<Result>): Promise<Result | undefined> => {
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (!standIn(error.note)) return undefined;
      }
    }
  };
  const guess = (name: keyof ProjectFile, value: unknown, why: Note["parts"]): void => {
    guesses[name] = value;
    questions.push(warning("value-assumed", why, name));
  };

  const network = await persisting(async () => {
    const options = pick(current(), [
      "columns",
      "coordinates",
      "crs",
      "positionUnit",
      "nodesHeader",
      "missing",
      "voltage",
      "delimiter",
      "decimal",
      "encoding",
    ]);
    return readNodes({ ...options, nodes: await filesAt(given.nodes ?? [], open) });
  });
  if (network && !network.linked && (given.radio ?? given.radius ?? given.links) === undefined) {
    const radius = joiningRadius(
      network.nodes.flatMap(({ x, y }) => (x === undefined || y === undefined ? [] : { x, y })),
    );
    guess(
      "radius",
      radius,
      phrase`linked the nodes within ${radius}, which joins them all. For an answer in days, give a ${option("radio")} instead.`,
    );
  }
  const hasSink = given.terminals !== undefined || given.gateways !== undefined;
  let notes: Note[] = [];
  const build = async (): Promise<Problem | undefined> => {
    notes = [];
    const project = { ...current(), ...(!hasSink && { terminals: [network?.nodes[0].id ?? ""] }) };
    return (await buildProject(project, { open, onNote: (note) => notes.push(note) })).problem;
  };
  let problem = network && (await persisting(build));
  const unbinned = notes.find(({ code }) => code === "clocks-differ");
  if (problem && unbinned && standIn(unbinned)) problem = await persisting(build);

  if (!hasSink && network) {
    const [name, ids] = sinksAmong(network.nodes, problem?.sources ?? []);
    guess(
      name,
      ids,
      phrase`took ${listed(ids)} to want the data. Each of the ${option("terminals")} gets all of it, and of the ${option("gateways")} any one will do.`,
    );
  }
  const step =
    problem && "step" in problem.model && current().step === undefined ? problem.model.step : undefined;
  // With a stand-in, the readings may be of another quantity than the user will choose.
  if (step && Object.keys(examples).length > 0)
    questions.push(
      warning("value-assumed", "give the accuracy that you need, in the readings' unit.", "step"),
    );
  else if (step)
    guess(
      "step",
      step,
      phrase`took a step of ${step}. Give the accuracy that you need, in the readings' unit.`,
    );
  const isOpen = ({ severity, code, option: name = "" }: Note): boolean =>
    (severity === "warning" || CHOICES.includes(code)) &&
    !(name in guesses) &&
    (hasSink || code !== "no-path");
  questions.push(...notes.filter(isOpen));
  const assumed = Object.keys(guesses);
  const lasts = given.radio !== undefined && problem?.nodes.some(({ battery }) => battery !== undefined);
  return {
    project: {
      ...(lasts && { goal: "max-lifetime" }),
      ...omit(current(), Object.keys(examples) as []),
      ...(assumed.length > 0 && { assumed }),
    },
    questions,
    examples,
    problem,
  };
}

/** The first field that a note names, that is not set, and for which there is a value. */
function standInFor({ parts }: Note, project: ProjectFile): { name: string; value: OptionValue } | undefined {
  const unset = parts
    .filter((part) => typeof part !== "string")
    .filter((part) => Reflect.get(project, part.option) === undefined);
  for (const { option: name, value } of unset) {
    // A role's column is suggested as a pattern, such as id=NAME.
    const found =
      name === "columns"
        ? undefined
        : (value ?? unset.find((other) => other.option === name && other.value)?.value ?? STAND_INS[name]);
    if (found !== undefined) return { name, value: found };
  }
  return undefined;
}

/** The nodes that are named like gateways, or else the first that has no readings. */
function sinksAmong(
  nodes: readonly NetworkNode[],
  sources: readonly string[],
): ["terminals" | "gateways", string[]] {
  const isNamed = ({ id, label }: NetworkNode): boolean =>
    /gate|\bgw|sink|\bbase|\bhub/i.test(`${id} ${label}`);
  const silent = nodes.filter(({ id }) => !sources.includes(id));
  const named = (silent.length > 0 ? silent : nodes).filter(isNamed).map(({ id }) => id);
  return named.length > 1 ? ["gateways", named] : ["terminals", [named[0] ?? (silent[0] ?? nodes[0]).id]];
}

import { checkLimit, oldestFormat, type Problem, parseProblem } from "@rateflow/model";
import { InputError, type Note, type NoteListener, option, phrase, warning } from "@rateflow/model/notes";
import { omitUndefined } from "@rateflow/model/values";
import { parseRadio, type Radio } from "@rateflow/radio";
import { type InputFile, importProblem, type ReadingsOptions } from "@rateflow/scenario";
import { cutOffNotes, type LinkRule, readQuantities } from "@rateflow/topology";
import { applyEdits, type EditOptions } from "./edits/apply.ts";
import { withPeriod, withSupply } from "./edits/nodes.ts";
import { changeModel } from "./edits/sources.ts";
import { modelFigures, supplies } from "./edits/types.ts";
import { isPreset } from "./fields.ts";
import { logFields, omit, type ProjectFile, pick, radioFields, radiusFields } from "./project-file.ts";

/** How a project's files are reached. */
export interface BuildOptions {
  /** Gives the file at one of the project's paths, or the tables in a folder. */
  open(path: string): Promise<readonly InputFile[]>;
  readonly onNote?: NoteListener;
}

/** A project's problem. */
export interface BuiltProject {
  readonly problem: Problem;
  /** What `applyEdits` needs for further edits: the rule for links, and a new node's energies. */
  readonly editOptions: EditOptions;
}

/** The fields that are no options of an import. */
const OWN = ["$schema", "format", "name", "replayReadings", "frames", "edits", "assumed", "problem"] as const;

/** Those that can change a finished problem, or that only serve to read a log for a codebook. */
const WITH_PROBLEM: readonly string[] = [
  ...OWN,
  ...logFields,
  ...radioFields,
  ...radiusFields,
  ...supplies,
  ...modelFigures,
  "readings",
  "goal",
  "commonRates",
  "period",
  "voltage",
];

/** Reads a project's files, and makes its problem. Without a `period`, it has that of the log. */
export async function buildProject(
  project: ProjectFile,
  { open, onNote }: BuildOptions,
): Promise<BuiltProject> {
  const { name, edits = {} } = project;
  const assumed = (project.assumed ?? []).filter((field) => field in project);
  if (assumed.length > 0)
    onNote?.(
      warning(
        "values-assumed",
        phrase`these are still guesses: ${assumed.join(", ")}. Check them, and take them off ${option("assumed")}.`,
      ),
    );
  const radio = await radioOf(project, open);
  const rule = ruleOf(project, radio);
  const editOptions = { ...pick(project, [...supplies, "voltage"]), rule };
  const isEdited = Object.keys(edits).length > 0 || project.problem !== undefined;
  // Edits may mend a network, so its gaps are told afterwards.
  const passOn = (note: Note): void =>
    void (isEdited && note.code === "no-path" ? undefined : onNote?.(note));
  const base =
    project.problem === undefined
      ? await imported(project, radio, open, passOn)
      : await changed(project, rule, open);
  const problem = isEdited ? applyEdits(base, edits, { ...editOptions, onNote }) : base;
  if (isEdited) for (const note of cutOffNotes(problem)) onNote?.(note);
  return { problem: name === undefined ? problem : { ...problem, name }, editOptions };
}

/** How the project's logs are read. */
export function readingsOptionsOf(project: ProjectFile): ReadingsOptions {
  return pick(project, logFields);
}

export async function radioOf(
  { radio }: ProjectFile,
  open: BuildOptions["open"],
): Promise<string | Radio | undefined> {
  return typeof radio !== "string" || isPreset(radio) ? radio : documentAt(radio, open, parseRadio);
}

function ruleOf(project: ProjectFile, radio: string | Radio | undefined): LinkRule | undefined {
  const { radius, transmit, receive } = project;
  if (radio !== undefined) return { ...pick(project, [...radioFields, "voltage"]), radio };
  if (radius === undefined) return undefined;
  const inJoules = (energy: number | string | undefined): number | undefined =>
    readQuantities({ sense: energy }).sense;
  return omitUndefined({
    ...pick(project, radiusFields),
    radius,
    transmit: transmit === "cost" ? transmit : inJoules(transmit),
    receive: inJoules(receive),
  });
}

export async function filesAt(
  paths: string | readonly string[],
  open: BuildOptions["open"],
): Promise<InputFile[]> {
  const files = (await Promise.all([paths].flat().map(open))).flat();
  return [...new Map(files.map((file) => [file.name, file])).values()];
}

async function documentAt<Content>(
  path: string,
  open: BuildOptions["open"],
  parse: (input: unknown) => Content,
): Promise<Content> {
  const [{ name, data }] = await open(path);
  const chunks: BlobPart[] = [];
  let size = 0;
  for await (const chunk of typeof data === "function" ? data() : [data]) {
    size += chunk.length;
    checkLimit("jsonBytes", size, name);
    chunks.push(chunk as BlobPart);
  }
  try {
    return parse(new Uint8Array(await new Blob(chunks).arrayBuffer()));
  } catch (error) {
    throw error instanceof InputError ? new InputError(name, error.message) : error;
  }
}

async function imported(
  project: ProjectFile,
  radio: string | Radio | undefined,
  open: BuildOptions["open"],
  onNote: NoteListener,
): Promise<Problem> {
  const {
    nodes,
    links,
    readings,
    terminals = [],
    cost,
    rightward,
    doubledNearby,
    ...options
  } = omit(project, OWN);
  if (nodes === undefined)
    throw new InputError("", phrase`give ${option("nodes")}, or a ${option("problem")}`);
  if (terminals.length === 0 && !project.gateways?.length)
    throw new InputError(
      "",
      phrase`say who wants the data, with ${option("terminals")} or ${option("gateways")}`,
    );
  if (cost === "paper" || rightward || doubledNearby)
    throw new InputError("", phrase`the paper's rules for links need a ${option("problem")}`);
  const { problem } = await importProblem({
    ...options,
    period: options.period ?? (readings === undefined ? undefined : "log"),
    nodes: await filesAt(nodes, open),
    links: links === undefined ? undefined : (await open(links))[0],
    readings: readings === undefined ? undefined : await filesAt(readings, open),
    terminals,
    cost,
    radio,
    onNote,
  });
  return problem;
}

/** The project's `problem`, with the other fields set in it. */
async function changed(
  project: ProjectFile,
  rule: LinkRule | undefined,
  open: BuildOptions["open"],
): Promise<Problem> {
  const idle = rule ? ("radio" in rule ? radiusFields : radioFields) : [...radiusFields, ...radioFields];
  const [unfit] = Object.keys(omitUndefined(project)).filter(
    (name) => !WITH_PROBLEM.includes(name) || idle.some((each) => each === name),
  );
  if (unfit)
    throw new InputError(option(unfit), phrase`has no effect on this project's ${option("problem")}`);
  const { problem: given, voltage } = project;
  let problem =
    typeof given === "string"
      ? await documentAt(given, open, parseProblem)
      : parseProblem({ ...(rule && { links: [] }), ...given });
  if (project.period !== undefined) {
    if (!rule && problem.budgets?.length)
      throw new InputError(
        option("period"),
        phrase`needs a ${option("radio")}, from which the budgets follow`,
      );
    problem = withPeriod(problem, readQuantities({ period: project.period }).period);
  }
  const read = readQuantities({ ...pick(project, supplies), voltage, period: problem.period });
  problem = changeModel(withSupply(problem, pick(read, supplies)), pick(project, modelFigures));
  const units = read.inJoules ? { units: { ...problem.units, energy: "J" } } : {};
  const fields = { ...problem, ...units, ...pick(project, ["goal", "commonRates"]) };
  return { ...fields, format: oldestFormat(fields) };
}

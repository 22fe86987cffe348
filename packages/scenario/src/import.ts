import { checkLimit, type NetworkNode, type Problem, type SourceModel } from "@rateflow/model";
import {
  collectNotes,
  InputError,
  info,
  misspeltOptionNotes,
  type NoteListener,
  option,
  phrase,
  warning,
} from "@rateflow/model/notes";
import { describeNetwork, type Network, readNetwork } from "@rateflow/networks";
import type { InputFile } from "@rateflow/tables";
import { assembleProblem, cutOffNotes, type Equipment, withServer } from "@rateflow/topology";
import { type Fitted, fitReadings } from "./fit/from-readings.ts";
import { continuousModel } from "./fit/models.ts";
import {
  type AnyImportOptions,
  checkImportOptions,
  type ImportOptions,
  importOptionNames,
} from "./import-options.ts";
import { describeBits, describeSamples, periodOf } from "./summary.ts";

/** A problem, and what the user should know of how it was made. */
export interface Imported {
  readonly problem: Problem;
  /** What was done, assumed and left out, a sentence each, and last an account of the problem. Show them to the user. */
  readonly notes: readonly string[];
}

const usedBy: Partial<Record<keyof AnyImportOptions, readonly SourceModel["kind"][]>> = {
  step: ["gaussian", "gaussian-field", "discrete"],
  quantizer: ["gaussian", "gaussian-field"],
  variance: ["gaussian-field", "ceo"],
  decay: ["gaussian-field"],
  exponent: ["gaussian-field"],
  noise: ["ceo"],
  distortion: ["ceo"],
};

/** Builds a problem from a user's files. A fault throws an `InputError` that names the file and the line. */
export async function importProblem(
  options: ImportOptions<number | string, InputFile | readonly InputFile[]>,
): Promise<Imported> {
  checkImportOptions(options);
  const { readings, goal = "min-cost" } = options;
  if (!(options.terminals?.length > 0 || options.gateways?.length))
    throw new InputError("terminal", "name one at least", "invalid-option", "terminals");
  if (options.predict && !readings)
    throw new InputError(option("predict"), phrase`needs ${option("readings")}`);
  if (options.predict && (options.model === "discrete" || options.model === "ceo"))
    throw new InputError(option("predict"), `is for the gaussian models, not for ${options.model}`);
  const { note, lines } = collectNotes(options.onNote);
  for (const misspelt of misspeltOptionNotes(options, importOptionNames)) note(misspelt);

  // The log is read by the network's ids, and the network may need the log's period. Any period gives the same ids.
  const periodFromLog = options.period === "log";
  const first = await readNetwork({
    ...options,
    ...(periodFromLog && { period: 1 }),
    onNote: periodFromLog ? undefined : note,
  });
  const { ids, nodes } = first;
  if (goal === "max-lifetime" && nodes.every(({ battery }) => battery === undefined)) {
    throw new InputError(
      option("goal"),
      phrase`max-lifetime needs batteries: give ${option("battery")} or a battery column`,
    );
  }
  const wanted = options.sources && new Set(options.sources.map((id) => ids.require(id, "source")));
  const fitted: Fitted = readings
    ? await fitReadings(readings, first, wanted, options, note)
    : assume(
        nodes.filter((_, node) => wanted?.has(node) ?? true),
        options,
        note,
      );
  const network = periodFromLog
    ? await readNetwork({ ...options, period: periodOf(fitted, note), onNote: note })
    : first;
  const { ids: _, ruler: __, equipment, gateways, ...wiring } = network;
  const { sources, model, description } = fitted;
  for (const [name, kinds] of Object.entries(usedBy)) {
    if (options[name as keyof AnyImportOptions] !== undefined && !kinds.includes(model.kind))
      note(warning("option-ignored", phrase`${option(name)} has no effect on a ${model.kind} model.`));
  }
  const draft = { ...withServer(wiring, gateways), sources: sources.map(({ id }) => id) };
  const problem = assembleProblem(
    { ...(description && { description }), goal, ...draft, model },
    equipment,
    options,
  );
  for (const cutOff of cutOffNotes(problem)) note(cutOff);
  if (!fitted.predicted)
    note(
      info(
        "samples-independent",
        "Correlation over time is not modelled: every sample counts as independent of the others.",
      ),
    );
  noteEnergy(network, equipment, note);
  for (const sentence of [describeSamples(fitted), ...describeNetwork(network), ...describeBits(fitted)])
    note(info("summary", sentence));
  return { problem, notes: lines };
}

/** Says where a lifetime in days would mislead. */
function noteEnergy(
  { nodes, links }: Network,
  { radio, inJoules, idle }: Equipment,
  note: NoteListener,
): void {
  if (inJoules && !radio && links.some(({ transmit }) => transmit === undefined))
    note(
      warning(
        "transmit-energy-assumed",
        phrase`energies are in joules, and a link with no ${option("transmit")} spends 1 J per bit.`,
      ),
    );
  if (radio && idle === undefined && nodes.some(({ battery }) => battery !== undefined))
    note(
      info(
        "no-idle-drain",
        phrase`With no ${option("idle")}, a node spends nothing on sleeping, listening or sensing, so lifetimes are far too long.`,
      ),
    );
}

function assume(sources: NetworkNode[], options: AnyImportOptions, note: NoteListener): Fitted {
  checkLimit("sources", sources.length, "sources");
  return { sources, model: continuousModel(sources, undefined, options, note) };
}

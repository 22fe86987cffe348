import { type NetworkNode, oldestFormat, type Problem, parseProblem } from "@rateflow/model";
import { givenUnitsPerUnit } from "@rateflow/model/geography";
import { InputError, type NoteListener, quote, warning } from "@rateflow/model/notes";
import { omitUndefined, roundDigits } from "@rateflow/model/values";
import { type LinkRule, readQuantities } from "@rateflow/topology";
import { positionAt, setGateway, setTerminal, withoutNode } from "./nodes.ts";
import { linksNamedBy, relinked } from "./relink.ts";
import { changeModel, setSource } from "./sources.ts";
import { type Edits, type LinkEdit, type NodeEdit, supplies } from "./types.ts";

/** What edits need to know of the project. Its energies are those of a new node. */
export interface EditOptions extends Pick<NodeEdit, "battery" | "idle" | "sense"> {
  readonly rule?: LinkRule;
  readonly voltage?: number | string;
  readonly onNote?: NoteListener;
}

/** The problem with its nodes, links and model edited, and checked. A fault names the edit. */
export function applyEdits(
  problem: Problem,
  { nodes = [], links = [], model = {} }: Edits,
  options: EditOptions = {},
): Problem {
  let edited = problem;
  for (const [at, edit] of nodes.entries()) {
    try {
      edited = editNode(edited, edit, options);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`edits.nodes[${at}]`, error.note.parts) : error;
    }
  }
  const ids = new Set(edited.nodes.map(({ id }) => id));
  for (const [at, edit] of links.entries()) checkLinkEdit(edit, ids, `edits.links[${at}]`);
  edited = changeModel(relinked(edited, options.rule, links), model);
  for (const [at, edit] of links.entries()) {
    if (!edit.remove && linksNamedBy(edited, edit).length === 0)
      options.onNote?.(
        warning(
          "edit-unused",
          `edits.links[${at}] has no effect, as there is no such link from ${quote(edit.from)}.`,
        ),
      );
  }
  const fields = omitUndefined({
    ...edited,
    nodes: edited.nodes.map(omitUndefined),
    links: edited.links.map(omitUndefined),
  });
  return parseProblem({ ...fields, format: oldestFormat(fields) });
}

function checkLinkEdit(
  { from, to, hearers, add, remove }: LinkEdit,
  ids: ReadonlySet<string>,
  place: string,
): void {
  if (to === undefined && (add || remove || !hearers)) throw new InputError(`${place}.to`, "is missing");
  const unknown = [from, to ?? from, ...(hearers ?? [])].find((id) => !ids.has(id));
  if (unknown !== undefined) throw new InputError(place, `unknown node ${quote(unknown)}`, "unknown-id");
}

function editNode(problem: Problem, edit: NodeEdit, options: EditOptions): Problem {
  const { id, add = false, remove, source, terminal, gateway, noise } = edit;
  const known = problem.nodes.findIndex((node) => node.id === id);
  if (add === known >= 0)
    throw new InputError(
      "",
      add ? `there is a node ${quote(id)} already` : `unknown node ${quote(id)}; add: true makes a new one`,
    );
  if (remove) return withoutNode(problem, id);

  const isNewRelay = add && !terminal && !gateway;
  const given = {
    ...(isNewRelay && { battery: options.battery, idle: options.idle, sense: options.sense }),
    ...omitUndefined(edit),
  };
  const fields: Record<string, unknown> = { ...positionIn(problem, edit) };
  for (const name of ["label", "height"] as const)
    if (edit[name] !== undefined) fields[name] = edit[name] ?? undefined;
  for (const name of supplies.filter((supply) => given[supply] !== undefined))
    fields[name] = readQuantities({
      [name]: given[name] ?? undefined,
      voltage: options.voltage,
      period: problem.period,
    })[name];
  const node: NetworkNode = { ...(add ? { id } : problem.nodes[known]), ...fields };

  let edited: Problem = {
    ...problem,
    nodes: add ? [...problem.nodes, node] : problem.nodes.with(known, node),
  };
  if (source !== undefined) edited = setSource(edited, id, source);
  if (terminal !== undefined) edited = setTerminal(edited, id, terminal);
  if (gateway !== undefined) edited = setGateway(edited, id, gateway);
  if (noise === undefined) return edited;
  const { model, sources } = edited;
  if (model.kind !== "ceo" || !sources.includes(id))
    throw new InputError("", "noise is for a source of a CEO model");
  return changeModel(edited, { noise: model.noise.with(sources.indexOf(id), noise) });
}

function positionIn({ geography }: Problem, { x, y, latitude, longitude }: NodeEdit): object {
  const count = [x, y, latitude, longitude].filter((value) => value !== undefined).length;
  const inProblem = (value: number): number => roundDigits(value / givenUnitsPerUnit(geography), 14);
  if (count === 0) return {};
  if (count === 2 && x !== undefined && y !== undefined)
    return positionAt(geography, { x: inProblem(x), y: inProblem(y) });
  if (count === 2 && latitude !== undefined && longitude !== undefined)
    return positionAt(geography, { latitude, longitude });
  throw new InputError("", "give x and y, or latitude and longitude");
}

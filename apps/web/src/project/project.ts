import type { ReadLogOptions } from "@rateflow/logs";
import { InputError, type Link, oldestFormat, type Problem, parseJson } from "@rateflow/model";
import { type Note, noteText } from "@rateflow/model/notes";
import { findLinkRule, type LinkRule, linkByRule } from "@rateflow/topology";

export type Pair = Pick<Link, "from" | "to">;

/** How links follow from positions, and what was done to them by hand. */
export interface Geometry {
  readonly rule: LinkRule;
  readonly removed: readonly Pair[];
  readonly added: readonly Pair[];
  /** By the key of a link or a broadcast. `null` clears a field. */
  readonly changed: Readonly<Record<string, Readonly<Record<string, number | null>>>>;
}

export const geometryOf = (rule: LinkRule): Geometry => ({ rule, removed: [], added: [], changed: {} });

/** Readings to replay, and how the import read them. */
export interface Log {
  readonly files: readonly File[];
  readonly options: Omit<ReadLogOptions, "sources">;
}

/** One step of the history. The problem may be invalid: it is kept as the user left it. */
export interface Project {
  readonly problem: Problem;
  /** Without it, links stay as they are when nodes move. */
  readonly geometry?: Geometry;
  /** What the import said. */
  readonly notes?: readonly Note[];
  readonly log?: Log;
  /** The same for a problem and all its edits, but for a change of scale. */
  readonly lineage: string;
}

export type Selection = { readonly node: number } | { readonly link: number } | undefined;

export const nodeIn = (selection: Selection): number | undefined =>
  selection && "node" in selection ? selection.node : undefined;

export const linkIn = (selection: Selection): number | undefined =>
  selection && "link" in selection ? selection.link : undefined;

export function begin(parts: Omit<Project, "lineage">): Project {
  const rule = parts.geometry ? undefined : findLinkRule(parts.problem);
  return { ...parts, ...(rule && { geometry: geometryOf(rule) }), lineage: newLineage() };
}

export const newLineage = (): string => `${Date.now()} ${Math.random()}`;

export function blankProject(): Project {
  const model = { kind: "gaussian-field", variance: 1, decay: 0.002, step: 0.1 } as const;
  const problem: Problem = {
    format: "rateflow/1",
    name: "Untitled",
    nodes: [],
    links: [],
    sources: [],
    terminals: [],
    model,
  };
  return begin({ problem, geometry: geometryOf({ radius: 60, cost: "distance" }) });
}

/** After an edit, only its own notes and what the import said of the readings still hold. */
export function settle(project: Project, before: Project): Project {
  const { problem, notes, log } = project;
  if (problem === before.problem) return project;
  const lasting = (note: Note): boolean =>
    !before.notes?.includes(note) ||
    (note.severity === "warning" &&
      (["prediction-would-save", "heavy-tails", "rates-vary"].includes(note.code) ||
        !!log?.files.some(({ name }) => noteText(note).includes(name))));
  return {
    ...project,
    problem: { ...problem, format: oldestFormat(problem) },
    notes: notes?.filter(lasting),
  };
}

/** The problem's format has no field for a rule, so it is the last line of the description. */
const RULE_LINE = /\n?^(\{"format":"rateflow-rule\/.*)$/m;
const RULE_FORMAT = "rateflow-rule/1";

export function toFile({ problem, geometry }: Project): string {
  const line = JSON.stringify({ format: RULE_FORMAT, ...(geometry ?? { rule: null }) });
  const description =
    geometry || findLinkRule(problem)
      ? [problem.description, line].filter(Boolean).join("\n")
      : problem.description;
  return JSON.stringify({ ...problem, description }, null, 1);
}

/** A file with no rule gets the radius that its links show, if they show one. */
export function fromFile(stored: Problem): Project {
  const [, line] = RULE_LINE.exec(stored.description ?? "") ?? [];
  if (!line) return begin({ problem: stored });
  const problem = { ...stored, description: stored.description?.replace(RULE_LINE, "") || undefined };
  try {
    const { format, ...geometry } = parseJson(line) as Geometry & { format: string };
    if (format !== RULE_FORMAT) throw new Error(`it is "${format}", which needs a later Rateflow`);
    if (geometry.rule === null) return { ...begin({ problem }), geometry: undefined };
    const { removed, added, changed } = geometry;
    const isPair = (pair: { from: unknown; to: unknown }): boolean =>
      typeof pair.from === "string" && typeof pair.to === "string";
    if (
      ![...removed, ...added].every(isPair) ||
      !Object.values(changed).every((fields) => fields && typeof fields === "object")
    )
      throw new Error("its hand-made changes are malformed");
    linkByRule({ ...problem, nodes: [], terminals: [] }, geometry.rule);
    return begin({ problem, geometry });
  } catch (error) {
    const cause = error instanceof TypeError ? "it is malformed" : (error as Error).message;
    throw new InputError("description", `the rule for links in its last line cannot be read: ${cause}`);
  }
}

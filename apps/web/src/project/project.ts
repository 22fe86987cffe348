import type { ReadLogOptions } from "@rateflow/logs";
import { oldestFormat, type Problem } from "@rateflow/model";
import { type Note, noteText } from "@rateflow/model/notes";
import type { ProjectFile } from "@rateflow/project";
import type { LinkEdit } from "@rateflow/project/edits";
import type { Radio } from "@rateflow/radio";
import { findLinkRule, type LinkRule } from "@rateflow/topology";

/** How links follow from positions, and what was done to them by hand. */
export interface Geometry {
  readonly rule: LinkRule;
  readonly edits: readonly LinkEdit[];
}

export const geometryOf = (rule: LinkRule): Geometry => ({ rule, edits: [] });

/** The project file that a network was opened from, or that says how it was imported. */
export interface Origin {
  readonly file: ProjectFile;
  /** As it was opened, so that its comments are saved again. */
  readonly text?: string;
  /** Those that it names. */
  readonly files: readonly File[];
}

/** Readings to replay, and how the import read them. */
export interface Log {
  readonly files: readonly File[];
  /** With these, the code is fitted on all of `files`. */
  readonly later?: readonly File[];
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
  readonly origin?: Origin;
  /** The last radio that the user gave, which stays on offer beside the presets. */
  readonly ownRadio?: Radio;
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

import { type Note, storedNote } from "@rateflow/model/notes";
import { get, set } from "idb-keyval";
import { migratedGeometry, type OlderGeometry, withStatedUnit } from "./project/older-files.ts";
import { begin, type Geometry, type Project } from "./project/project.ts";
import type { SolverSettings } from "./solver/messages.ts";

/** What outlives a reload. */
export interface Workspace {
  readonly project: Project;
  readonly settings: SolverSettings;
}

/** One that an earlier release stored may have only `problem` and `settings`, and has its notes as text. */
type Stored = Partial<Omit<Project, "log" | "notes" | "geometry" | "origin">> &
  Pick<Project, "problem"> & {
    readonly geometry?: Geometry | OlderGeometry;
    readonly settings: SolverSettings;
    readonly notes?: readonly (Note | string)[];
  };

const KEY = "rateflow-workspace/1";
const LOG_KEY = "rateflow-readings/1";

/** Local storage is written before a reload can cut in, but is small; IndexedDB takes what it cannot. */
export async function saveWorkspace({
  project: { log: _, origin: __, ...project },
  settings,
}: Workspace): Promise<void> {
  const stored: Stored = { ...project, settings };
  try {
    if (project.problem.links.length > 20_000) throw new RangeError("too large for local storage");
    localStorage.setItem(KEY, JSON.stringify(stored));
  } catch {
    await set(KEY, stored);
    localStorage.removeItem(KEY);
  }
}

/** What holds files. */
export async function saveFiles({ log, origin, lineage }: Project): Promise<void> {
  await set(LOG_KEY, { log, origin, lineage });
}

export async function loadWorkspace(): Promise<Workspace | undefined> {
  try {
    const stored: Stored | undefined = JSON.parse(localStorage.getItem(KEY) ?? "null") ?? (await get(KEY));
    if (!stored?.settings || !Array.isArray(stored.problem.nodes)) return undefined;
    const { settings, lineage, notes, geometry, ...rest } = stored;
    const parts = {
      ...rest,
      problem: withStatedUnit(rest.problem),
      geometry: geometry && ("edits" in geometry ? geometry : migratedGeometry(geometry)),
      notes: notes?.map((note) => (typeof note === "string" ? storedNote(note) : note)),
    };
    if (lineage === undefined) return { settings, project: begin(parts) };
    const kept = await get<Pick<Project, "log" | "origin" | "lineage">>(LOG_KEY).catch(() => undefined);
    return { settings, project: { ...parts, ...(kept?.lineage === lineage && kept), lineage } };
  } catch {
    return undefined;
  }
}

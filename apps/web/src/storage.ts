import type { Problem } from "@rateflow/model";
import { get, set } from "idb-keyval";
import type { SolverSettings } from "./solver/messages.ts";

/** What outlives a reload. The problem may be invalid: it is kept as the user left it. */
export interface Workspace {
  readonly problem: Problem;
  readonly settings: SolverSettings;
}

const KEY = "rateflow-workspace/1";

/** Local storage is written before a reload can cut in, but is small; IndexedDB takes what it cannot. */
export async function saveWorkspace(workspace: Workspace): Promise<void> {
  try {
    localStorage.setItem(KEY, JSON.stringify(workspace));
  } catch {
    await set(KEY, workspace);
    localStorage.removeItem(KEY);
  }
}

export async function loadWorkspace(): Promise<Workspace | undefined> {
  try {
    const saved: Workspace | undefined = JSON.parse(localStorage.getItem(KEY) ?? "null") ?? (await get(KEY));
    return saved?.settings && Array.isArray(saved.problem.nodes) ? saved : undefined;
  } catch {
    return undefined;
  }
}

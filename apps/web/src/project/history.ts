import { useRef, useState } from "preact/hooks";
import { type Fault, faultOf } from "../options/fault.ts";
import { type Project, settle } from "./project.ts";

const DEPTH = 100;

/** Returns the project after the edit, or why it was refused. Edits in a row with one `key` are one step to undo. */
export type Edit = (
  change: (project: Project) => Project,
  key?: string,
) => { project?: Project; fault?: Fault };

export interface History {
  readonly project: Project;
  readonly edit: Edit;
  open(project: Project): void;
  /** Absent where there is no such step. */
  readonly undo?: () => void;
  readonly redo?: () => void;
}

export function useHistory(initial: Project): History {
  // Two events may come before the next render, so edits read a reference.
  const state = useRef<{ steps: readonly Project[]; at: number; key?: string }>({ steps: [initial], at: 0 });
  const [{ steps, at }, show] = useState(state.current);
  const set = (next: typeof state.current): void => {
    state.current = next;
    show(next);
  };
  const push = (project: Project, key?: string): void => {
    const { steps, at, key: last } = state.current;
    const kept = steps.slice(0, key !== undefined && key === last ? at : at + 1).slice(-DEPTH);
    set({ steps: [...kept, project], at: kept.length, key });
  };
  const step = (by: number) => (): void => {
    const { steps, at } = state.current;
    if (steps[at + by]) set({ steps, at: at + by });
  };
  return {
    project: steps[at],
    open: (project) => push(project),
    edit(change, key) {
      const before = state.current.steps[state.current.at];
      try {
        const project = settle(change(before), before);
        if (project !== before) push(project, key);
        return { project };
      } catch (error) {
        return { fault: faultOf(error) };
      }
    },
    undo: at > 0 ? step(-1) : undefined,
    redo: at < steps.length - 1 ? step(1) : undefined,
  };
}

import type { StudyResult } from "@rateflow/study";
import type { Task } from "./task.ts";

/** Somewhere to run points: threads, or a queue. */
export interface Runner {
  /** How many tasks it should have at a time. */
  readonly width: number;
  /** A point that fails is a result too. */
  run(task: Task): Promise<StudyResult>;
  /** Called once the task's result is safe on disk. */
  forget?(task: Task): Promise<void>;
  close(): Promise<void>;
}

import type { Problem } from "@rateflow/model";
import { runPoint, type Study, type StudyPoint, type StudyResult } from "@rateflow/study";
import { type BackendName, loadBackend } from "../backends.ts";

export interface Task {
  readonly study: Study;
  readonly point: StudyPoint;
  /** Only in a study of a project, whose files a worker may not have. */
  readonly problem?: Problem;
}

/** Runs in a thread of the pool. */
export default async function runTask({ study, point, problem }: Task): Promise<StudyResult> {
  return runPoint(study, point, await loadBackend(study.backend as BackendName | undefined), problem);
}

import { runPoint, type Study, type StudyPoint, type StudyResult } from "@rateflow/study";
import { type BackendName, loadBackend } from "../backends.ts";

export interface Task {
  readonly study: Study;
  readonly point: StudyPoint;
}

/** Runs in a thread of the pool. */
export default async function runTask({ study, point }: Task): Promise<StudyResult> {
  return runPoint(study, point, await loadBackend(study.backend as BackendName | undefined));
}

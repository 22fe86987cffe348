export { pointKey, type StudyPoint, studyFingerprint, studyPoints } from "./points.ts";
export { failedResult, parseResults, runPoint, type StudyResult } from "./results.ts";
export { type PointParameters, parseStudy, type Study } from "./study.ts";
export { type Curves, resultCurves, resultTable } from "./summaries.ts";

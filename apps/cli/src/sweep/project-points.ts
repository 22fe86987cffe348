import { basename } from "node:path";
import { InputError, type Problem } from "@rateflow/model";
import { buildProject, mapPaths, parseProject, withFields } from "@rateflow/project";
import type { PointParameters, Study } from "@rateflow/study";
import { openerOf, showWarning } from "../projects.ts";

/** Builds the problems of a study's project, one at a time. The study gains the project's own, so that its fingerprint follows the files. */
export async function projectPoints(
  study: Study,
): Promise<{ study: Study; problemAt(parameters: PointParameters): Promise<Problem> }> {
  const project = parseProject(study.project);
  for (const [name, values] of Object.entries(study.grid)) {
    try {
      for (const value of values) withFields(project, { [name]: value });
    } catch (error) {
      throw error instanceof InputError ? new InputError("grid", error.message) : error;
    }
  }
  const { problem } = await buildProject(project, { open: openerOf(project), onNote: showWarning });
  let last: Promise<unknown> = Promise.resolve();
  return {
    study: { ...study, problem, project: { ...mapPaths(project, (path) => basename(path)) } },
    problemAt(parameters) {
      const varied = withFields(project, parameters);
      const next = last.then(async () => (await buildProject(varied, { open: openerOf(varied) })).problem);
      last = next.catch(() => {});
      return next;
    },
  };
}

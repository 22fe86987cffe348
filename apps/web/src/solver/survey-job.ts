import { gridOver, surveySites } from "@rateflow/placement";
import { siteEdits, sitesAt, withSites } from "@rateflow/project/edits";
import { editOptionsOf } from "../project/network-edits.ts";
import { loadBackend } from "./backends.ts";
import type { Input, SiteMap, Step } from "./messages.ts";

/** The points of the grid, and the seconds after which the least promising are left out. */
const SURVEY = { points: 300, seconds: 60 };

export async function surveyGrid(
  { project, settings, kind }: Input<"survey">,
  onStep: (step: Step) => void,
): Promise<SiteMap> {
  const { problem, geometry } = project;
  const { points, spacing } = gridOver(problem, SURVEY.points);
  const [sites, options] = [sitesAt(problem, kind, points), editOptionsOf(project)];
  const all = withSites(problem, siteEdits(problem, kind, sites, options), geometry?.edits ?? [], options);
  const found = await surveySites(all, {
    among: sites.map(({ id }) => id),
    backend: () => loadBackend(settings.backend),
    timeLimit: SURVEY.seconds,
    onProgress: (share) => onStep({ task: "Trying places", share }),
  });
  const number = new Map(sites.map(({ id }, at) => [id, at]));
  return {
    spacing,
    objective: found.objective,
    sites: found.sites.map(({ id, objective }) => ({
      ...points[number.get(id) ?? 0],
      edit: sites[number.get(id) ?? 0],
      objective,
    })),
  };
}

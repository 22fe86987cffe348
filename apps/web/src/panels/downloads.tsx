import type { Plan } from "@rateflow/model";
import { drawNetwork, renderReport } from "@rateflow/report";
import {
  hasDegrees,
  planToCsv,
  planToDot,
  planToGeojson,
  planToGraphml,
  planToKml,
} from "@rateflow/report/text";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Complaint, Menu } from "../parts.tsx";
import type { Project } from "../project/project.ts";
import { useJob } from "../solver/use-job.ts";
import type { Comparing } from "./decisions.tsx";

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function Downloads({
  project,
  plan,
  comparing,
}: {
  project: Project;
  plan?: Plan;
  comparing: Comparing;
}): JSX.Element {
  const { problem } = project;
  const saving = useJob("save");
  const saveProject = async (): Promise<void> => {
    const text = await saving.start(project);
    if (text) download("rateflow.yaml", text);
  };
  const ofPlan: [words: string, file: string, write: (plan: Plan) => string | Promise<string>][] = [
    [
      "The report",
      "report.html",
      async (each) => renderReport(problem, each, { comparison: await comparing.request() }),
    ],
    ["The picture", "plan.svg", (each) => drawNetwork(problem, each)],
    ["The plan, with its proof", "plan.json", (each) => JSON.stringify(each, null, 1)],
    ["Rates as CSV", "rates.csv", (each) => planToCsv(problem, each, "rates")],
    ["Links as CSV", "links.csv", (each) => planToCsv(problem, each, "links")],
    ["Routes as CSV", "routes.csv", (each) => planToCsv(problem, each, "routes")],
    ["Energy as CSV", "energy.csv", (each) => planToCsv(problem, each, "energy")],
    ["GraphML", "plan.graphml", (each) => planToGraphml(problem, each)],
    ["DOT", "plan.dot", (each) => planToDot(problem, each)],
  ];
  if (useMemo(() => hasDegrees(problem), [problem]))
    ofPlan.push(
      ["GeoJSON", "plan.geojson", (each) => planToGeojson(problem, each)],
      ["KML", "plan.kml", (each) => planToKml(problem, each)],
    );
  return (
    <>
      <Menu title="Save">
        <button type="button" onClick={saveProject}>
          The project
        </button>
        <button type="button" onClick={() => download("problem.json", JSON.stringify(problem, null, 1))}>
          The problem
        </button>
        {ofPlan.map(([words, file, write]) => (
          <button
            key={file}
            type="button"
            disabled={!plan}
            onClick={async () => plan && download(file, await write(plan))}
          >
            {words}
          </button>
        ))}
      </Menu>
      <Complaint text={saving.fault?.message} />
    </>
  );
}

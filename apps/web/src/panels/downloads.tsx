import type { Plan } from "@rateflow/model";
import { renderReport } from "@rateflow/report";
import type { JSX } from "preact";
import { Complaint } from "../controls.tsx";
import { useJob } from "../solver/hooks.ts";
import type { Workspace } from "../storage.ts";

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function Downloads({ problem, settings, plan }: Workspace & { plan?: Plan }): JSX.Element {
  const { busy, fault, start } = useJob("compare");
  const report = (): void => {
    if (plan)
      start({ problem, settings, plan }, (comparison) =>
        download("report.html", renderReport(problem, plan, { comparison })),
      );
  };
  return (
    <div class="row">
      <button type="button" onClick={() => download("problem.json", JSON.stringify(problem, null, 1))}>
        Download problem
      </button>
      <button
        type="button"
        disabled={!plan}
        onClick={() => download("plan.json", JSON.stringify(plan, null, 1))}
      >
        Download plan
      </button>
      <button type="button" disabled={!plan || busy} onClick={report}>
        {busy ? "Comparing…" : "Download report"}
      </button>
      <Complaint text={fault?.message} />
    </div>
  );
}

import type { SiteKind } from "@rateflow/project/edits";
import { gainText } from "@rateflow/report/view";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choice } from "../controls.tsx";
import { Complaint, Working } from "../parts.tsx";
import type { Editor } from "../project/editor.ts";
import { addSite } from "../project/network-edits.ts";
import type { SolverSettings } from "../solver/messages.ts";
import type { Job } from "../solver/use-job.ts";

const KINDS = [
  ["relay", "a relay"],
  ["gateway", "a gateway"],
] as const;

/** Shades the map by what one more node would gain, and adds it at the best place. */
export function SitesPanel({
  editor,
  settings,
  survey,
}: {
  editor: Editor;
  settings: SolverSettings;
  survey: Job<"survey">;
}): JSX.Element {
  const { project, edit, select } = editor;
  const [kind, setKind] = useState<SiteKind>("relay");
  const { busy, step, output, fault, start, cancel } = survey;
  const best = output?.sites[0];
  const gains = best && best.objective !== null && best.objective < (output.objective ?? Infinity) * 0.999;
  const place = (): void => {
    const placed = best && edit((each) => addSite(each, kind, best.edit)).project;
    if (placed) select({ node: placed.problem.nodes.findLastIndex(({ x }) => x !== undefined) });
  };
  const choose = (chosen: SiteKind): void => {
    cancel();
    setKind(chosen);
  };
  return (
    <section class="card">
      <h2>Where one more node helps</h2>
      <div class="row">
        <Choice label="What to add" value={kind} options={KINDS} onChange={choose} />
        <button type="button" disabled={busy} onClick={() => start({ project, settings, kind })}>
          Shade the map
        </button>
      </div>
      {busy && <Working step={step} onCancel={cancel} />}
      <Complaint text={fault?.message} />
      {output && !gains && (
        <p>
          {output.objective === null
            ? `No single ${kind} makes a plan possible.`
            : `No single ${kind} gains 0.1% or more.`}
        </p>
      )}
      {gains && (
        <div class="row">
          <p class="grow">
            The best {kind}, in the framed square:{" "}
            {gainText(project.problem, output.objective, best.objective)}.
          </p>
          <button type="button" class="primary" onClick={place}>
            Place it
          </button>
        </div>
      )}
    </section>
  );
}

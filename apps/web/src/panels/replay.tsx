import type { Plan } from "@rateflow/model";
import { storedNote } from "@rateflow/model/notes";
import { drawReplay, renderReplay } from "@rateflow/report";
import { viewReplay } from "@rateflow/report/view";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Choice, FileField } from "../controls.tsx";
import { Complaint, Notes, Picture, Table } from "../parts.tsx";
import type { Editor } from "../project/editor.ts";
import type { SolverSettings } from "../solver/messages.ts";
import { useJob } from "../solver/use-job.ts";
import { CHART_WIDTH } from "./charts.tsx";
import { download } from "./downloads.tsx";

const LENGTHS = ["64", "256", "1024", "4096"].map((length) => [length, `${length} samples`] as const);

/** The loaded readings, through a real code: measured bits against the plan's. */
export function ReplayPanel({
  editor: { project, edit },
  settings,
  plan,
}: {
  editor: Editor;
  settings: SolverSettings;
  plan?: Plan;
}): JSX.Element {
  const { problem, log } = project;
  const [length, setLength] = useState("1024");
  const { busy, output, fault, start } = useJob(
    "replay",
    useMemo(() => ({}), [plan, log, length]),
  );
  const shown = useMemo(
    () =>
      output && {
        ...viewReplay(problem, output.replay),
        chart: drawReplay(problem, output.replay, { width: CHART_WIDTH }),
      },
    [output],
  );
  const ready = plan && plan.objective !== null && log;
  return (
    <details class="card" open>
      <summary>Try it on the readings</summary>
      <div class="stack">
        {!shown && (
          <p class="soft">
            A plan's rates are limits. This fits a real code on the first half of the readings, sends the
            second, and counts the bytes.
          </p>
        )}
        <FileField
          label="Readings to replay"
          multiple
          files={log?.files}
          onChange={(files) =>
            edit((each) => ({
              ...each,
              log: files.length > 0 ? { files, options: log?.options ?? {} } : undefined,
            }))
          }
        />
        <div class="row">
          <Choice label="Blocks of" value={length} options={LENGTHS} onChange={setLength} />
          <button
            type="button"
            class="primary"
            disabled={!ready}
            onClick={() =>
              ready && !busy && start({ problem, settings, plan, log, blockLength: Number(length) })
            }
          >
            {busy ? "Replaying…" : "Replay"}
          </button>
        </div>
        <Complaint text={fault?.message} />
        {shown && output && (
          <>
            <p>{shown.verdict}</p>
            <Notes notes={shown.warnings.map(storedNote)} />
            <Table {...shown.tables.totals} />
            <Picture svg={shown.chart} />
            <Notes notes={shown.details.map(storedNote)} />
            <div class="row">
              <button
                type="button"
                onClick={() => download("replay.html", renderReplay(problem, output.replay))}
              >
                Save as a page
              </button>
              <button
                type="button"
                onClick={() => download("codebook.json", JSON.stringify(output.codebook))}
              >
                Save the codebook
              </button>
            </div>
          </>
        )}
      </div>
    </details>
  );
}

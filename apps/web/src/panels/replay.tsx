import type { Plan } from "@rateflow/model";
import { storedNote } from "@rateflow/model/notes";
import type { FrameSettings } from "@rateflow/project";
import { type Radio, radios } from "@rateflow/radio";
import { drawReplay, renderFrameReplay, renderReplay } from "@rateflow/report";
import { viewFrameReplay, viewReplay } from "@rateflow/report/view";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Choice, FileField, TextField } from "../controls.tsx";
import { Complaint, Notes, Picture, Table, Working } from "../parts.tsx";
import type { Editor } from "../project/editor.ts";
import type { Project } from "../project/project.ts";
import type { SolverSettings } from "../solver/messages.ts";
import { useJob } from "../solver/use-job.ts";
import { CHART_WIDTH } from "./charts.tsx";
import { download } from "./downloads.tsx";

const LENGTHS = ["64", "256", "1024", "4096"].map((length) => [length, `${length} samples`] as const);

/** A network with a radio is replayed in that radio's frames. */
function frameSettingsOf({ geometry, origin }: Project): FrameSettings | undefined {
  const { rule } = geometry ?? {};
  if (!rule || !("radio" in rule)) return origin?.file.frames;
  const presets: Readonly<Record<string, Radio>> = radios;
  const { frame } = typeof rule.radio === "object" ? rule.radio : presets[rule.radio.toLowerCase()];
  return {
    payload: rule.payload ?? frame.payloadBytes,
    overhead: frame.overheadBytes,
    ...origin?.file.frames,
  };
}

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
  const [typed, setWait] = useState<string>();
  const frames = frameSettingsOf(project);
  const wait = typed ?? String(frames?.wait ?? 256);
  const { busy, step, output, fault, start, cancel } = useJob(
    "replay",
    useMemo(() => ({}), [plan, log, length, wait]),
  );
  const shown = useMemo(
    () =>
      output &&
      ("frames" in output
        ? {
            ...viewFrameReplay(problem, output.frames),
            chart: "",
            page: () => renderFrameReplay(problem, output.frames),
          }
        : {
            ...viewReplay(problem, output.replay),
            chart: drawReplay(problem, output.replay, { width: CHART_WIDTH }),
            page: () => renderReplay(problem, output.replay),
          }),
    [output],
  );
  const ready = plan && plan.objective !== null && log;
  return (
    <details class="card" open>
      <summary>Try it on the readings</summary>
      <div class="stack">
        {!shown && (
          <p class="soft">
            A plan's rates are limits. This fits a real code on{" "}
            {log?.later
              ? "the readings, sends the later ones"
              : "the first half of the readings, sends the second"}
            , and counts the bytes.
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
          {frames ? (
            <TextField label="Readings wait (samples, or a time)" value={wait} onChange={setWait} />
          ) : (
            <Choice label="Blocks of" value={length} options={LENGTHS} onChange={setLength} />
          )}
          <button
            type="button"
            class="primary"
            disabled={!ready || busy}
            onClick={() =>
              ready &&
              start({
                problem,
                settings,
                plan,
                log,
                blockLength: Number(length),
                frames: frames && { ...frames, wait: Number(wait) || wait },
              })
            }
          >
            Replay
          </button>
        </div>
        {busy && <Working step={step} onCancel={cancel} />}
        <Complaint text={fault?.message} />
        {shown && output && (
          <>
            <p>{shown.verdict}</p>
            <Notes notes={shown.warnings.map(storedNote)} />
            <Table {...shown.tables.totals} />
            {shown.chart && <Picture svg={shown.chart} />}
            <Notes notes={shown.details.map(storedNote)} />
            <div class="row">
              <button type="button" onClick={() => download("replay.html", shown.page())}>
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

import { viewPlan } from "@rateflow/report/view";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Canvas } from "./canvas/canvas.tsx";
import { Inspector } from "./editor/inspector.tsx";
import { Charts } from "./panels/charts.tsx";
import { Decisions, useComparison } from "./panels/decisions.tsx";
import { Downloads } from "./panels/downloads.tsx";
import { NetworkPanel } from "./panels/network.tsx";
import { NodeTable } from "./panels/node-table.tsx";
import { OpenMenu } from "./panels/open.tsx";
import { ReplayPanel } from "./panels/replay.tsx";
import { SitesPanel } from "./panels/sites.tsx";
import { SolverPanel } from "./panels/solver.tsx";
import { Status } from "./panels/status.tsx";
import { Complaint, Notes } from "./parts.tsx";
import { useHistory } from "./project/history.ts";
import { useEditor } from "./project/use-editor.ts";
import { useJob } from "./solver/use-job.ts";
import { usePlan } from "./solver/use-plan.ts";
import { saveFiles, saveWorkspace, type Workspace } from "./storage.ts";
import { useDarkMode } from "./theme.ts";

export function App({ initial }: { initial: Workspace }): JSX.Element {
  const history = useHistory(initial.project);
  const { project } = history;
  const { problem, notes = [] } = project;
  const [settings, setSettings] = useState(initial.settings);
  const [dark, toggleDark] = useDarkMode();
  const [terminal, setTerminal] = useState<string>();
  const { editor, undo, redo, open } = useEditor(history);
  const unsaved = useSaving({ project, settings });
  const solving = usePlan(project, settings);
  const { plan, fault, before } = solving;
  const done = solving.busy ? undefined : plan;
  const comparing = useComparison(problem, settings, done);
  const survey = useJob("survey", problem);

  const viewed = terminal !== undefined && problem.terminals.includes(terminal) ? terminal : undefined;
  // The last plan stays on the picture, pale, until the next one comes.
  const drawn = plan ? { problem, plan } : solving.busy ? before : undefined;
  const shown = useMemo(
    () => drawn && { ...drawn, view: viewPlan(drawn.problem, drawn.plan, viewed) },
    [drawn?.plan, viewed],
  );

  return (
    <>
      <header>
        <h1>Rateflow</h1>
        <p class="pitch">
          Plans how sensors compress and route their readings, for the least cost or the longest battery life.
        </p>
        <nav class="row" aria-label="Project">
          <OpenMenu project={project} onOpen={open} />
          <Downloads project={project} plan={done} comparing={comparing} />
          <button
            type="button"
            aria-disabled={!undo}
            aria-keyshortcuts="Control+Z"
            title="Ctrl+Z"
            onClick={undo}
          >
            Undo
          </button>
          <button
            type="button"
            aria-disabled={!redo}
            aria-keyshortcuts="Control+Shift+Z"
            title="Ctrl+Shift+Z"
            onClick={redo}
          >
            Redo
          </button>
          <button type="button" aria-pressed={dark} onClick={toggleDark}>
            Dark
          </button>
          <a href="./manual/index.html" target="_blank" rel="noopener">
            Manual
          </a>
        </nav>
        <Complaint
          text={
            unsaved ? "This browser will not store your edits; save the project to keep them." : undefined
          }
        />
      </header>
      <main>
        <section class="work" aria-label="The network and its plan">
          <Status editor={editor} solving={solving} comparison={comparing.output} />
          <Canvas
            editor={editor}
            shown={shown}
            terminal={viewed}
            siteMap={survey.output}
            dark={dark}
            onTerminal={setTerminal}
          />
        </section>
        <div class="side">
          <Inspector editor={editor} fault={fault} />
          <NetworkPanel editor={editor} fault={fault} />
          <Decisions editor={editor} plan={done} comparing={comparing} />
          <SitesPanel editor={editor} settings={settings} survey={survey} />
          <ReplayPanel editor={editor} settings={settings} plan={done} />
          <NodeTable editor={editor} plan={done} />
          {notes.length > 0 && (
            <details
              class="card"
              open={notes.some(({ severity }) => severity === "warning")}
              key={project.lineage}
            >
              <summary>What the import assumed</summary>
              <Notes notes={notes} />
            </details>
          )}
          <Charts problem={problem} solving={solving} />
          <SolverPanel settings={settings} fault={fault} onChange={setSettings} />
        </div>
      </main>
    </>
  );
}

/** Whether saving fails. */
function useSaving({ project, settings }: Workspace): boolean {
  const [failed, setFailed] = useState(false);
  // Before the next paint, so that what is on the screen is always saved.
  useLayoutEffect(() => {
    saveWorkspace({ project, settings }).then(
      () => setFailed(false),
      () => setFailed(true),
    );
  }, [project, settings]);
  // Readings that are not kept can be chosen again.
  useEffect(() => void saveFiles(project).catch(() => {}), [project.log, project.origin, project.lineage]);
  return failed;
}

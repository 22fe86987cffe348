import type { Problem } from "@rateflow/model";
import { frameNetwork } from "@rateflow/report";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Choice, Complaint } from "./controls.tsx";
import { Canvas } from "./editor/canvas.tsx";
import type { Selection } from "./editor/edits.ts";
import { Inspector } from "./editor/inspector.tsx";
import { Downloads } from "./panels/downloads.tsx";
import { OpenPanels } from "./panels/open.tsx";
import { Charts, Status } from "./panels/results.tsx";
import { ProblemSettings, SolverPanel } from "./panels/settings.tsx";
import { usePlan } from "./solver/hooks.ts";
import { saveWorkspace, type Workspace } from "./storage.ts";

const UNDO_DEPTH = 100;

export function App({ initial }: { initial: Workspace }): JSX.Element {
  const [history, setHistory] = useState<readonly Problem[]>([initial.problem]);
  const [settings, setSettings] = useState(initial.settings);
  const [selection, onSelect] = useState<Selection>();
  const [view, setView] = useState("");
  const [unsaved, setUnsaved] = useState(false);
  const [width, setWidth] = useState(900);
  const centre = useRef<HTMLDivElement>(null);
  const problem = history[history.length - 1];
  const solving = usePlan(problem, settings);
  const { plan, fault } = solving;
  const frame = useMemo(() => frameNetwork(problem, width), [problem, width]);

  // Before the next paint, so that what is on the screen is always saved.
  useLayoutEffect(() => {
    saveWorkspace({ problem, settings }).then(
      () => setUnsaved(false),
      () => setUnsaved(true),
    );
  }, [problem, settings]);
  // Pictures are drawn at about their size on the screen, so that their text stays legible.
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setWidth(Math.max(420, 20 * Math.round(contentRect.width / 20))),
    );
    if (centre.current) observer.observe(centre.current);
    return () => observer.disconnect();
  }, []);

  const onEdit = (edited: Problem): void => setHistory((earlier) => [...earlier.slice(-UNDO_DEPTH), edited]);
  const onOpen = (opened: Problem): void => {
    onSelect(undefined);
    onEdit(opened);
  };
  const undo = (): void => {
    onSelect(undefined);
    setHistory(history.slice(0, -1));
  };
  const editor = { problem, frame, selection, onSelect, onEdit };
  const terminal = view === "" ? undefined : problem.terminals[Number(view)];
  const views = problem.terminals.map((id, k) => [String(k), `Flow to ${id}`] as const);

  return (
    <>
      <header>
        <h1>Rateflow</h1>
        <p class="soft grow">{problem.name}</p>
        <button type="button" disabled={history.length < 2} onClick={undo}>
          Undo
        </button>
        <Downloads problem={problem} settings={settings} plan={plan} />
        <Complaint
          text={
            unsaved ? "This browser will not store your edits; download the problem to keep them." : undefined
          }
        />
      </header>
      <main>
        <div class="column">
          <OpenPanels name={problem.name} onOpen={onOpen} />
          <SolverPanel settings={settings} fault={fault} onChange={setSettings} />
        </div>
        <div class="column centre" ref={centre}>
          <section class="card">
            <Status problem={problem} solving={solving} onSelect={onSelect} />
            <Canvas {...editor} plan={plan} terminal={terminal} />
            {views.length > 1 && (
              <Choice
                label="View"
                value={terminal === undefined ? "" : view}
                options={[["", "All terminals"], ...views]}
                onChange={setView}
              />
            )}
          </section>
          <Charts problem={problem} solving={solving} width={width} />
        </div>
        <div class="column">
          <ProblemSettings problem={problem} fault={fault} onEdit={onEdit} />
          <Inspector {...editor} fault={fault} />
        </div>
      </main>
    </>
  );
}

import type { Problem } from "@rateflow/model";
import { drawConvergence, drawEnergy, drawRates } from "@rateflow/report";
import { verdict } from "@rateflow/report/text";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Picture } from "../controls.tsx";
import type { Selection } from "../editor/edits.ts";
import type { Solving } from "../solver/hooks.ts";

function sentence(problem: Problem, { busy, trace, plan, fault }: Solving): string {
  const last = trace.at(-1);
  if (fault) return `Cannot solve: ${fault.message}`;
  if (plan) return verdict(problem, plan);
  if (!busy) return "Cancelled.";
  const gap = last?.objective
    ? `, within ${Math.max(0, 1 - last.lowerBound / last.objective).toExponential(1)} of the best`
    : "";
  return last ? `Solving: iteration ${last.iteration}${gap}…` : "Solving…";
}

export function Status({
  problem,
  solving,
  onSelect,
}: {
  problem: Problem;
  solving: Solving;
  onSelect(selection: Selection): void;
}): JSX.Element {
  const { busy, plan, fault } = solving;
  const [, list, index] = /^(nodes|links)\[(\d+)\]/.exec(fault?.path ?? "") ?? [];
  return (
    <div class={`status ${fault ? "invalid" : (plan?.status ?? "")}`}>
      <p class="grow" role="status" aria-busy={busy}>
        {sentence(problem, solving)}
      </p>
      {list && (
        <button
          type="button"
          onClick={() => onSelect(list === "nodes" ? { node: Number(index) } : { link: Number(index) })}
        >
          Show
        </button>
      )}
      {!fault && (busy || !plan || plan.stoppedBy) && (
        <button type="button" onClick={busy ? solving.cancel : solving.restart}>
          {busy ? "Cancel" : "Solve again"}
        </button>
      )}
    </div>
  );
}

export function Charts({
  problem,
  solving: { plan, trace },
  width,
}: {
  problem: Problem;
  solving: Solving;
  width: number;
}): JSX.Element {
  const charts = useMemo(() => {
    const solved = plan && plan.objective !== null ? plan : undefined;
    return {
      Convergence: trace.length > 1 && drawConvergence(problem, trace, { width }),
      Rates: solved && drawRates(problem, solved, { width }),
      Energy: solved && problem.goal === "max-lifetime" && drawEnergy(problem, solved, { width }),
    };
  }, [problem, plan, trace, width]);
  return (
    <>
      {Object.entries(charts).map(
        ([title, svg]) =>
          svg && (
            <section class="card" key={title}>
              <h2>{title}</h2>
              <Picture svg={svg} />
            </section>
          ),
      )}
    </>
  );
}

import type { Comparison, Problem } from "@rateflow/model";
import { verdict } from "@rateflow/report/text";
import { describeChange, viewComparison } from "@rateflow/report/view";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { linkTitle } from "../canvas/facts.tsx";
import type { Fault } from "../options/fault.ts";
import type { Editor } from "../project/editor.ts";
import { isComplete, type Solving } from "../solver/use-plan.ts";

function placeOf({ path }: Fault): { node: number } | { link: number } | undefined {
  const [, list, index] = /^(nodes|links)\[(\d+)\]/.exec(path) ?? [];
  return list ? (list === "nodes" ? { node: Number(index) } : { link: Number(index) }) : undefined;
}

function faultText(problem: Problem, fault: Fault): string {
  const place = placeOf(fault);
  if (!place) return fault.message;
  const name =
    "link" in place
      ? linkTitle(problem, place.link)
      : (problem.nodes[place.node].label ?? problem.nodes[place.node].id);
  return `${[fault.path.split(".")[1], name].filter(Boolean).join(" of ")}: ${fault.reason}`;
}

function sentence(problem: Problem, { busy, trace, plan, fault }: Solving): string {
  if (problem.nodes.length === 0) return "Click on the empty map to place a terminal, and then the sensors.";
  if (!isComplete(problem))
    return `Add a node, or select one and tick “${problem.terminals.length === 0 ? "Terminal" : "Source"}”.`;
  if (fault) return `Cannot solve: ${faultText(problem, fault)}`;
  if (!busy) return plan ? verdict(problem, plan) : "Cancelled.";
  const last = trace.at(-1);
  const gap = plan?.objective
    ? `; the plan shown is within ${Number((100 * (plan.gap ?? 1)).toPrecision(2))}% of the best`
    : "";
  return last ? `Solving: iteration ${last.iteration}${gap}…` : "Solving…";
}

/** The outcome, what the last edit did to it, and its gain on the first of the usual ways. */
export function Status({
  editor,
  solving,
  comparison,
}: {
  editor: Editor;
  solving: Solving;
  comparison?: Comparison<string>;
}): JSX.Element {
  const { problem } = editor.project;
  const { busy, plan, fault, before } = solving;
  const place = fault && placeOf(fault);
  const text = useMemo(() => sentence(problem, solving), [problem, busy, plan, fault, solving.trace]);
  const change = before && plan && !busy ? describeChange(before, { problem, plan }) : "";
  const [, , gain] = (comparison && viewComparison(problem, comparison).alternatives.rows[0]) ?? [];
  return (
    <div class={`status ${fault ? "invalid" : busy ? "" : (plan?.status ?? "")}`}>
      <div class="grow">
        <p class="soft">{problem.name}</p>
        <p class="verdict" role="status" aria-busy={busy}>
          {text}
        </p>
        <p class="change">
          <strong>{change}</strong>{" "}
          {gain &&
            `The plan ${gain} than with ${problem.model.kind === "ceo" ? "equal quantizer rates" : "each sensor compressing alone"}.`}
        </p>
      </div>
      {place && (
        <button type="button" onClick={() => editor.reveal(place)}>
          Show
        </button>
      )}
      {!fault &&
        isComplete(problem) &&
        (busy || !plan || plan.status === "feasible" || plan.status === "unknown") && (
          <button type="button" onClick={busy ? solving.cancel : solving.restart}>
            {busy ? "Cancel" : "Solve again"}
          </button>
        )}
    </div>
  );
}

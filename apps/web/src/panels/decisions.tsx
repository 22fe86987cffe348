import type { Comparison, Plan, Problem } from "@rateflow/model";
import { storedNote } from "@rateflow/model/notes";
import { caveats, viewComparison } from "@rateflow/report/view";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Complaint, Notes, Table } from "../parts.tsx";
import type { Editor } from "../project/editor.ts";
import type { SolverSettings } from "../solver/messages.ts";
import { type Job, useJob } from "../solver/use-job.ts";

/** Links times terminals up to which the alternatives are solved unasked. */
const QUICK = 20_000;

export interface Comparing extends Omit<Job<"compare">, "start"> {
  request(): Promise<Comparison<string> | undefined>;
}

export function useComparison(problem: Problem, settings: SolverSettings, plan: Plan | undefined): Comparing {
  const { start, ...job } = useJob("compare", plan);
  const request = async (): Promise<Comparison<string> | undefined> =>
    job.output ?? (plan && start({ problem, settings, plan }));
  useEffect(() => {
    if (plan?.status === "optimal" && problem.links.length * problem.terminals.length <= QUICK)
      void request();
  }, [plan]);
  return { ...job, request };
}

export function Decisions({
  editor,
  plan,
  comparing,
}: {
  editor: Editor;
  plan?: Plan;
  comparing: Comparing;
}): JSX.Element {
  const { problem } = editor.project;
  const { busy, output, fault, request } = comparing;
  const { alternatives, upgrades } = (output && viewComparison(problem, output)) ?? {};
  const show = (row: number): (() => void) | undefined =>
    upgrades?.places[row] && (() => editor.reveal(upgrades.places[row]));
  const solved = plan !== undefined && plan.objective !== null;
  return (
    <section class="card decisions">
      <h2>Against the usual ways</h2>
      <Notes notes={caveats(problem).map(storedNote)} />
      <Complaint text={fault?.message} />
      {alternatives && (
        <Table
          header={alternatives.header}
          rows={alternatives.rows.map((cells) => cells.map((cell) => cell.replace(/^(lifetime|cost) /, "")))}
        />
      )}
      {!solved && <p class="soft">They are compared once there is a plan.</p>}
      {solved && busy && <p class="soft">Solving each of them…</p>}
      {solved && !busy && !output && (
        <button type="button" onClick={request}>
          Compare
        </button>
      )}
      {solved && upgrades && <h2>Worth upgrading</h2>}
      {solved && upgrades?.rows.length === 0 && (
        <p class="soft">No capacity, budget or battery holds this plan back.</p>
      )}
      {upgrades && upgrades.rows.length > 0 && (
        <Table
          header={["upgrade", "at best, the plan"]}
          rows={upgrades.rows
            .slice(0, 6)
            .map(([name, , more, gain]) => [`${name.replace(/(link|broadcast) \d+, /, "")}, ${more}`, gain])}
          actionOf={show}
        />
      )}
    </section>
  );
}

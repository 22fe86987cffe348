import { generateProblem } from "@rateflow/generate";
import type { TracePoint } from "@rateflow/model";
import { withTreeRival } from "@rateflow/placement";
import { compare, solve } from "@rateflow/planner";
import { refuseBareNumbers } from "../options/bare-numbers.ts";
import { faultOf } from "../options/fault.ts";
import { begin, geometryOf } from "../project/project.ts";
import { loadBackend } from "./backends.ts";
import { importFiles } from "./import-job.ts";
import type { Input, Jobs, Output, Reply, Request, Step } from "./messages.ts";
import { openFiles, saveProject } from "./project-jobs.ts";
import { replayLog } from "./replay-job.ts";
import { surveyGrid } from "./survey-job.ts";

/** Milliseconds between reports of progress. */
const REFRESH = 200;

/** Seconds for each alternative, and for the search for a tree. */
const COMPARE_LIMIT = 20;
const TREE_LIMIT = 3;

const reply = (message: Reply): void => postMessage(message);
let controller = new AbortController();

function reporter(): (point: TracePoint) => void {
  const waiting: TracePoint[] = [];
  let sentAt = 0;
  return (point) => {
    waiting.push(point);
    if (performance.now() - sentAt < REFRESH) return;
    sentAt = performance.now();
    reply({ progress: { points: waiting.splice(0) } });
  };
}

function stepReporter(): (step: Step) => void {
  let last = { task: "", at: 0 };
  return (step) => {
    if (step.task === last.task && performance.now() - last.at < REFRESH) return;
    last = { task: step.task, at: performance.now() };
    reply({ progress: step });
  };
}

const jobs: { [Name in keyof Jobs]: (input: Input<Name>) => Promise<Output<Name>> } = {
  solve: ({ problem, settings: { backend, ...settings }, start }) =>
    solve(problem, {
      ...settings,
      start,
      backend: () => loadBackend(backend),
      signal: controller.signal,
      onProgress: reporter(),
      onPlan: (plan) => reply({ progress: { plan } }),
    }),
  async compare({ problem, settings, plan }) {
    const options = {
      tolerance: Math.max(1e-4, settings.tolerance ?? 0),
      backend: () => loadBackend(settings.backend),
    };
    const comparison = await compare(problem, { ...options, plan, timeLimit: COMPARE_LIMIT });
    return withTreeRival(problem, comparison, { ...options, timeLimit: TREE_LIMIT });
  },
  replay: (input) => replayLog(input, stepReporter()),
  survey: (input) => surveyGrid(input, stepReporter()),
  open: openFiles,
  save: saveProject,
  async generate(options) {
    const { radio, voltage, pathLoss, payload, broadcast, dutyCycle } = options;
    if (radio) refuseBareNumbers(options);
    const geometry = radio
      ? geometryOf({ radio, voltage, pathLoss, payload, broadcast, dutyCycle })
      : undefined;
    return begin({ problem: generateProblem(options), geometry });
  },
  import: importFiles,
};

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  if (data === "abort") return controller.abort();
  controller = new AbortController();
  try {
    reply({ output: await jobs[data.name](data.input as never) });
  } catch (error) {
    reply({ fault: faultOf(error) });
  }
});

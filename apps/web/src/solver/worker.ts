import { generateProblem } from "@rateflow/generate";
import { checkLimit, parseProblem, type TracePoint } from "@rateflow/model";
import { compare, solve } from "@rateflow/planner";
import { refuseBareNumbers } from "../options/bare-numbers.ts";
import { faultOf } from "../options/fault.ts";
import { begin, fromFile, geometryOf } from "../project/project.ts";
import { loadBackend } from "./backends.ts";
import { importFiles } from "./import-job.ts";
import type { Input, Jobs, Output, Reply, Request } from "./messages.ts";
import { replayLog } from "./replay-job.ts";

/** Milliseconds between reports of progress. */
const REFRESH = 200;

/** Seconds for each alternative. */
const COMPARE_LIMIT = 20;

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
  compare: ({ problem, settings, plan }) =>
    compare(problem, {
      tolerance: Math.max(1e-4, settings.tolerance ?? 0),
      backend: () => loadBackend(settings.backend),
      plan,
      timeLimit: COMPARE_LIMIT,
    }),
  replay: replayLog,
  async open(file) {
    checkLimit("jsonBytes", file.size, "");
    const problem = parseProblem(new Uint8Array(await file.arrayBuffer()));
    return fromFile({ name: file.name.replace(/\.json$/i, ""), ...problem });
  },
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

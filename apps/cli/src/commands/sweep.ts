import { readFileSync, statSync } from "node:fs";
import { availableParallelism, hostname } from "node:os";
import { dirname, join, parse, resolve } from "node:path";
import { checkLimit, InputError, type Problem } from "@rateflow/model";
import { formatCsv } from "@rateflow/report/text";
import {
  failedResult,
  type PointParameters,
  parseStudy,
  pointKey,
  resultCurves,
  resultTable,
  type Study,
  type StudyPoint,
  type StudyResult,
  studyFingerprint,
  studyPoints,
} from "@rateflow/study";
import { type Command, Option } from "commander";
import { type BackendName, backendNames, loadBackend } from "../backends.ts";
import { fileError, readDocument, writeOutput } from "../files.ts";
import { count } from "../flag-values.ts";
import { isProject } from "../problems.ts";
import { projectIn } from "../projects.ts";
import { ResultLog } from "../sweep/log.ts";
import { projectPoints } from "../sweep/project-points.ts";
import { queueRunner } from "../sweep/queue.ts";
import type { Runner } from "../sweep/runner.ts";
import { threadRunner } from "../sweep/threads.ts";
import { showStatus, warn } from "../terminal.ts";

interface Flags {
  readonly out?: string;
  readonly workers?: number;
  readonly queue?: string;
}

export function define(command: Command): void {
  command
    .argument("<study>", "a study file")
    .option(
      "--out <folder>",
      "for results.jsonl, results.csv and chart.svg; default: STUDY-results beside the study",
    )
    .option("--workers <n>", "threads; default: one per core", count)
    .addOption(
      new Option("--queue <url>", "run on `rateflow worker` processes through this Redis").env(
        "RATEFLOW_QUEUE",
      ),
    )
    .action(run);
}

async function run(path: string, { out, workers = availableParallelism(), queue }: Flags): Promise<void> {
  const read = await readDocument(path, (bytes) =>
    parseStudy(bytes, (name) => readProblem(resolve(dirname(path), name))),
  );
  const { study, problemAt } = read.project ? await projectPoints(read) : { study: read };
  const backend = (study.backend ?? "highs") as BackendName;
  if (!backendNames.includes(backend))
    throw new InputError(path, `backend: expected one of ${backendNames.join(", ")}`);
  if (backend === "glpk" && !queue) await loadBackend(backend);
  const folder = out ?? join(dirname(path), `${path === "-" ? "study" : parse(path).name}-results`);
  const fingerprint = studyFingerprint(study);
  const log = new ResultLog(join(folder, "results.jsonl"), fingerprint);
  const points = studyPoints(study);
  const missing = points.filter((point) => !log.results.has(pointKey(point)));
  if (missing.length < points.length)
    warn(`Resuming: ${points.length - missing.length} of ${points.length} points are done.`);

  const runner = queue
    ? await queueRunner(queue, hostname() + resolve(folder) + fingerprint)
    : threadRunner(Math.max(1, Math.min(workers, missing.length)));
  try {
    await runAll(runner, study, missing, log, points.length, problemAt);
  } finally {
    await runner.close();
    log.close();
  }
  await writeResults(
    folder,
    study,
    points.flatMap((point) => log.results.get(pointKey(point)) ?? []),
  );
}

function readProblem(path: string): unknown {
  try {
    checkLimit("jsonBytes", statSync(path).size, path);
    const source = { path, bytes: readFileSync(path) };
    return isProject(source) ? projectIn(source) : source.bytes;
  } catch (error) {
    throw fileError(path, "read", error);
  }
}

async function runAll(
  runner: Runner,
  study: Study,
  missing: readonly StudyPoint[],
  log: ResultLog,
  total: number,
  problemAt?: (parameters: PointParameters) => Promise<Problem>,
): Promise<void> {
  const shared = { ...study, grid: {}, seeds: study.seeds.slice(0, 1) };
  const waiting = missing.values();
  const started = performance.now();
  let done = 0;
  const bar = (): string => {
    const all = total - missing.length + done;
    const left = ((performance.now() - started) / 1000 / done) * (missing.length - done);
    return `[${"█".repeat((30 * all) / total).padEnd(30, "·")}] ${all}/${total}${done > 0 ? `, about ${Math.ceil(left)} s left` : ""}`;
  };
  const lane = async (): Promise<void> => {
    for (const point of waiting) {
      const problem = await problemAt?.(point.parameters).catch((error: Error) => error);
      log.append(
        problem instanceof Error
          ? failedResult(study, point, problem.message)
          : await runner.run({ study: shared, point, problem }),
      );
      await runner.forget?.({ study: shared, point });
      done++;
      showStatus(bar);
    }
  };
  showStatus(bar);
  await Promise.all(Array.from({ length: Math.min(runner.width, missing.length) }, lane));
}

async function writeResults(folder: string, study: Study, results: readonly StudyResult[]): Promise<void> {
  const csv = formatCsv(resultTable(study, results));
  writeOutput(join(folder, "results.csv"), csv);
  const { drawCurves } = await import("@rateflow/report");
  const { points, xLabel, yLabel } = resultCurves(study, results);
  const spread = study.seeds.length > 1 ? `: mean and range over ${study.seeds.length} seeds` : "";
  writeOutput(join(folder, "chart.svg"), drawCurves(points, { xLabel, yLabel: yLabel + spread }));
  writeOutput("-", csv);

  const statuses = [...new Set(results.map(({ status }) => status))];
  const tally = statuses.map(
    (status) => `${results.filter((result) => result.status === status).length} ${status}`,
  );
  warn(
    `${results.length} points: ${tally.join(", ")}. Wrote results.jsonl, results.csv and chart.svg in ${folder}.`,
  );
  if (results.some(({ objective }) => objective === null))
    warn("The chart leaves out the points that have no plan.");
}

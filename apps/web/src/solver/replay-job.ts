import { makeCodebook, makeFrameCodebook, replay, replayFrames } from "@rateflow/coding";
import { readLog } from "@rateflow/logs";
import type { Plan, Problem, Readings } from "@rateflow/model";
import type { Note } from "@rateflow/model/notes";
import { type SolveOptions, solve } from "@rateflow/planner";
import { inWords } from "../options/words.ts";
import { loadBackend } from "./backends.ts";
import { streamed } from "./files.ts";
import type { Input, Output, Step } from "./messages.ts";

/** Fits a codebook on the readings and replays the later ones. With no later ones, the readings are cut in half. */
export async function replayLog(
  { problem, settings, plan, log, blockLength, frames }: Input<"replay">,
  onStep: (step: Step) => void,
): Promise<Output<"replay">> {
  onStep({ task: "Reading the log" });
  const read = async (files: readonly File[]): Promise<Readings> => {
    const discrete = problem.model.kind === "discrete" ? (frames ? "numbers" : "symbols") : undefined;
    const others = problem.nodes.map(({ id }) => id);
    return (
      await readLog(files.map(streamed), { ...log.options, sources: problem.sources, others, discrete })
    ).readings;
  };
  const readings = await read(log.files);
  const half = (readings.columns[0]?.values.length ?? 0) >> 1;
  const [past, later] = log.later
    ? [readings, await read(log.later)]
    : [part(readings, 0, half), part(readings, half)];
  const notes: string[] = [];
  const options = {
    onNote: (note: Note) => notes.push(inWords(note)),
    solve: (rival: Problem, own: SolveOptions): Promise<Plan> =>
      solve(rival, { ...own, tolerance: 1e-4, backend: () => loadBackend(settings.backend) }),
  };
  const { bin } = log.options;
  const stage = (task: string): ((share: number) => void) => {
    onStep({ task });
    return (share) => onStep({ task, share });
  };
  const onProgress = stage("Fitting the code");
  if (frames) {
    const { codebook } = makeFrameCodebook(problem, plan, past, { ...frames, bin, onProgress });
    const replayed = await replayFrames(problem, plan, codebook, later, {
      ...options,
      onProgress: stage("Replaying"),
    });
    return { frames: { ...replayed, notes }, codebook };
  }
  const { codebook } = makeCodebook(problem, plan, past, { blockLength, bin });
  stage("Replaying");
  return { replay: { ...(await replay(problem, plan, codebook, later, options)).replay, notes }, codebook };
}

function part({ name, times, columns }: Readings, from: number, to?: number): Readings {
  const cut = (values: ArrayLike<number>): Float64Array => Float64Array.from(values).subarray(from, to);
  return {
    name,
    times: times && { ...times, values: cut(times.values) },
    columns: columns.map((column) => ({ ...column, values: cut(column.values) })),
  };
}

import { makeCodebook, replay } from "@rateflow/coding";
import { readLog } from "@rateflow/logs";
import type { Readings } from "@rateflow/model";
import { solve } from "@rateflow/planner";
import { inWords } from "../options/words.ts";
import { loadBackend } from "./backends.ts";
import { streamed } from "./files.ts";
import type { Input, Output } from "./messages.ts";

/** Fits a codebook on the first half of the readings, and replays the second. */
export async function replayLog({
  problem,
  settings,
  plan,
  log,
  blockLength,
}: Input<"replay">): Promise<Output<"replay">> {
  const { readings } = await readLog(log.files.map(streamed), {
    ...log.options,
    sources: problem.sources,
    others: problem.nodes.map(({ id }) => id),
    discrete: problem.model.kind === "discrete" ? "symbols" : undefined,
  });
  const half = (readings.columns[0]?.values.length ?? 0) >> 1;
  const { codebook } = makeCodebook(problem, plan, part(readings, 0, half), {
    blockLength,
    bin: log.options.bin,
  });
  const notes: string[] = [];
  const replayed = await replay(problem, plan, codebook, part(readings, half), {
    onNote: (note) => notes.push(inWords(note)),
    solve: (alone, options) =>
      solve(alone, { ...options, tolerance: 1e-4, backend: () => loadBackend(settings.backend) }),
  });
  return { replay: { ...replayed.replay, notes }, codebook };
}

function part({ name, times, columns }: Readings, from: number, to?: number): Readings {
  const cut = (values: ArrayLike<number>): Float64Array => Float64Array.from(values).subarray(from, to);
  return {
    name,
    times: times && { ...times, values: cut(times.values) },
    columns: columns.map((column) => ({ ...column, values: cut(column.values) })),
  };
}

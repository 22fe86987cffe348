import { failedResult } from "@rateflow/study";
import { Piscina } from "piscina";
import type { Runner } from "./runner.ts";

/** Seconds past twice its time limit after which a point counts as hung. */
const GRACE = 60;

/** A thread has one point at a time, so a crash or a hang takes no other with it. */
export function threadRunner(
  width: number,
  filename: string = new URL("./task.js", import.meta.url).href,
): Runner {
  const pool = new Piscina({ filename, minThreads: width, maxThreads: width });
  // The task of a thread that dies is rejected as well, and reported there.
  pool.on("error", () => {});
  return {
    width,
    async run(task) {
      const { timeLimit } = task.study;
      const signal =
        timeLimit === undefined
          ? undefined
          : AbortSignal.timeout(Math.min(2 ** 31 - 1, Math.ceil(1000 * (2 * timeLimit + GRACE))));
      try {
        return await pool.run(task, { signal });
      } catch (error) {
        return failedResult(
          task.study,
          task.point,
          signal?.aborted
            ? "Killed, long after the time limit."
            : `Its thread crashed: ${(error as Error).message}`,
        );
      }
    },
    close: () => pool.destroy(),
  };
}

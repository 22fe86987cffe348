import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { failedResult, parseResults, pointKey, type StudyResult } from "@rateflow/study";
import { warn } from "../terminal.ts";
import { connect, QUEUE_NAME, refusal } from "./redis.ts";
import type { Runner } from "./runner.ts";
import type { Task } from "./task.ts";

/** Every job carries its study's problem, so only this many are in Redis at a time. */
const WIDTH = 256;

/** Milliseconds between looks at the finished jobs. */
const POLL = 100;

/**
 * Hands points to `rateflow worker` processes. Job ids follow from `owner` and the point, and a finished
 * job stays until its result is on disk, so a sweep that is killed and restarted finds its jobs again.
 */
export async function queueRunner(url: string, owner: string): Promise<Runner> {
  const { bullmq, redis, address } = await connect(url);
  const queue = new bullmq.Queue<Task, StudyResult>(QUEUE_NAME, { connection: redis });
  // The connection reports its own errors, and a command's reach its caller.
  queue.on("error", () => {});
  if ((await queue.getWorkersCount().catch(() => 1)) === 0)
    warn(`Waiting for a worker on ${address}; start one with: rateflow worker --queue URL`);
  const idOf = ({ point }: Task): string =>
    `p${createHash("sha256")
      .update(owner + pointKey(point))
      .digest("hex")
      .slice(0, 32)}`;

  // All lanes share one look per interval.
  let look: Promise<Set<string>> | undefined;
  const finished = (): Promise<Set<string>> => {
    look ??= sleep(POLL).then(async () => {
      // Without a range, BullMQ gives only the two newest, which may be another sweep's.
      const ids = new Set(await queue.getRanges(["completed", "failed"], 0, -1));
      look = undefined;
      return ids;
    });
    return look;
  };
  const run = async (task: Task): Promise<StudyResult> => {
    const jobId = idOf(task);
    for (let polls = 0; ; polls++) {
      // Adding a job that exists does nothing, and brings back one that Redis has lost.
      if (polls % 600 === 0) await queue.add("point", task, { jobId });
      const job = (await finished()).has(jobId) ? await queue.getJob(jobId) : undefined;
      if (job?.returnvalue) return parseResults(JSON.stringify(job.returnvalue))[0];
      if (job) return failedResult(task.study, task.point, `Its job failed: ${job.failedReason}`);
    }
  };
  const refused = (error: Error): never => {
    throw error.name === "ReplyError" ? refusal(address, error) : error;
  };
  return {
    width: WIDTH,
    run: (task) => run(task).catch(refused),
    async forget(task) {
      await queue.remove(idOf(task)).catch(refused);
    },
    async close() {
      await queue.close();
      redis.disconnect();
    },
  };
}

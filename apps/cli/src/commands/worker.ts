import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parseStudy, type StudyResult } from "@rateflow/study";
import { type Command, Option } from "commander";
import { count } from "../flag-values.ts";
import { connect, QUEUE_NAME } from "../sweep/redis.ts";
import type { Task } from "../sweep/task.ts";
import { threadRunner } from "../sweep/threads.ts";
import { warn } from "../terminal.ts";

/** Points run in threads, so this one is free to renew its locks, and they can be short. Times are in ms. */
const recovery = { lockDuration: 10_000, stalledInterval: 3000, maxStalledCount: 3 };

export function define(command: Command): void {
  command
    .addOption(
      new Option("--queue <url>", "the Redis that `rateflow sweep --queue` uses")
        .env("RATEFLOW_QUEUE")
        .makeOptionMandatory(),
    )
    .option("--workers <n>", "threads; default: one per core", count)
    .action(run);
}

async function run({
  queue,
  workers = availableParallelism(),
}: {
  queue: string;
  workers?: number;
}): Promise<void> {
  const { bullmq, redis, address } = await connect(queue);
  const threads = threadRunner(workers);
  const worker = new bullmq.Worker<Task, StudyResult>(
    QUEUE_NAME,
    ({ data }) => threads.run({ study: parseStudy(data.study), point: data.point }),
    {
      connection: redis,
      concurrency: workers,
      ...recovery,
    },
  );
  // The connection reports its own errors.
  worker.on("error", () => {});
  warn(`Working for ${address}, ${workers} at a time. Ctrl-C stops after the points in hand.`);
  await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  await worker.close();
  await threads.close();
  redis.disconnect();
}

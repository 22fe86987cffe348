import { InputError } from "@rateflow/model";
import type { Redis } from "ioredis";
import { loadOptional } from "../optional.ts";
import { warn } from "../terminal.ts";

export const QUEUE_NAME = "rateflow";

export interface Connection {
  readonly bullmq: typeof import("bullmq");
  readonly redis: Redis;
  /** Host and port, which is all of the URL that may be shown. */
  readonly address: string;
}

/** Fails at once if the first connection does. After that it reconnects for as long as it takes. */
export async function connect(url: string): Promise<Connection> {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (
    !parsed?.hostname ||
    !["redis:", "rediss:"].includes(parsed.protocol) ||
    /@/.test(parsed.pathname + parsed.search + parsed.hash)
  ) {
    throw new InputError(
      "--queue",
      "expected a redis:// or rediss:// URL, with any special characters in its password percent-encoded",
    );
  }
  const [bullmq, { Redis }] = await loadOptional(
    () => Promise.all([import("bullmq"), import("ioredis")]),
    "--queue",
    "bullmq ioredis",
  );
  const address = parsed.host;
  let connected = false;
  let cause = "";
  const retryStrategy = (tries: number): number | null => (connected ? Math.min(200 * tries, 3000) : null);
  let redis: Redis | undefined;
  try {
    redis = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null, retryStrategy });
    redis.on("error", ({ message }: Error) => {
      if (connected && !cause) warn(`Lost the queue at ${address}; trying again.`);
      cause ||= message || "connection refused";
    });
    redis.on("ready", () => {
      cause = "";
    });
    await redis.connect();
    await redis.ping();
  } catch (error) {
    redis?.disconnect();
    throw new InputError("--queue", `cannot connect to ${address}: ${cause || (error as Error).message}`);
  }
  connected = true;
  return { bullmq, redis, address };
}

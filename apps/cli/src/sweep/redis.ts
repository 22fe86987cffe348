import { InputError } from "@rateflow/model";
import type { Redis } from "ioredis";
import { loadOptional } from "../optional.ts";
import { warn } from "../terminal.ts";
import { parseQueueUrl } from "./queue-url.ts";

export const QUEUE_NAME = "rateflow";

/** Replies of a server that is failing over, full or busy. Before Redis 7, a script's error wraps them. */
const PASSING = /(?:^|: -)(READONLY|OOM|LOADING|BUSY|MASTERDOWN|NOREPLICAS|MISCONF|TRYAGAIN|UNBLOCKED) /;

/** Replies that only another password or other permissions will mend. */
const DENIED = /NOPERM|NOAUTH|WRONGPASS|The user executing the script|ACL failure/;

/** Milliseconds for which a trouble must stay away before it is worth telling again. */
const QUIET = 30_000;

/** What ioredis takes to mean: reconnect, which finds the new master after a failover, and send it again. */
const RESEND = 2;

export interface Connection {
  readonly bullmq: typeof import("bullmq");
  readonly redis: Redis;
  /** Host and port, which is all of the URL that may be shown. */
  readonly address: string;
  /** Tells of an error that the command outlives, once while it lasts. */
  complain(error: Error): void;
}

export function isDenial({ message }: Error): boolean {
  return DENIED.test(message);
}

/** The error for a reply that ends the command. */
export function refusal(address: string, error: Error): InputError {
  const advice = isDenial(error) ? `. The user needs the permissions ~bull:${QUEUE_NAME}:* +@all` : "";
  return new InputError("--queue", `${address} refused a command: ${causeOf(error)}${advice}`);
}

/** Without the place in one of BullMQ's scripts. */
function causeOf({ message }: Error): string {
  return message.replace(/\.? script: \w+, on .*/s, "").replace(/\.$/, "");
}

/**
 * Fails at once if the first connection does. After that it reconnects for as long as it takes, and
 * repeats a command for as long as the server cannot take it.
 */
export async function connect(url: string): Promise<Connection> {
  const { href, address, database } = parseQueueUrl(url);
  const [bullmq, { Redis }] = await loadOptional(
    () => Promise.all([import("bullmq"), import("ioredis")]),
    "--queue",
    "bullmq ioredis",
  );
  const lastSeen = new Map<string, number>();
  const complain = (error: Error): void => {
    const cause = causeOf(error);
    if (performance.now() - (lastSeen.get(cause) ?? -Infinity) > QUIET)
      warn(`Trouble with the queue at ${address}: ${cause}; trying again.`);
    lastSeen.set(cause, performance.now());
  };
  let connected = false;
  let cause = "";
  let redis: Redis | undefined;
  let step = "connect to";
  try {
    redis = new Redis(href, {
      lazyConnect: true,
      maxRetriesPerRequest: null,
      retryStrategy: (tries) => (connected ? Math.min(200 * tries, 3000) : null),
      reconnectOnError(error) {
        if (!connected || !PASSING.test(error.message)) return false;
        complain(error);
        return RESEND;
      },
    });
    redis.on("error", ({ message }: Error) => {
      if (connected && !cause) warn(`Lost the queue at ${address}; trying again.`);
      cause ||= message || "connection refused";
    });
    // Each command that is sent again waits for the same socket to close.
    redis.on("connect", () => redis?.stream.setMaxListeners(0));
    redis.on("ready", () => {
      cause = "";
    });
    await redis.connect();
    await redis.ping();
    // ioredis stays in database 0 if its own SELECT fails.
    step = `use database ${database} of`;
    if (database > 0) await redis.select(database);
  } catch (error) {
    redis?.disconnect();
    throw new InputError(
      "--queue",
      `cannot ${step} ${address}: ${(cause || (error as Error).message).trim()}`,
    );
  }
  // BullMQ needs INFO. A worker that is denied it tries again with no pause, and so never hears a signal.
  await redis.info().catch((error: Error) => {
    redis.disconnect();
    throw refusal(address, error);
  });
  connected = true;
  return { bullmq, redis, address, complain };
}

import type { FrameCodebook } from "@rateflow/frames";
import type { Message } from "@rateflow/gateway";
import { InputError } from "@rateflow/model/notes";
import { onInterrupt } from "../interrupts.ts";
import { warn } from "../terminal.ts";
import { type BrokerAddress, connectBroker } from "./broker.ts";
import { Store, type StoreSettings } from "./store.ts";

export interface ServeSettings extends StoreSettings {
  readonly broker: BrokerAddress;
  readonly topics: readonly string[];
}

/** Messages that wait for one sync. Beyond them none is read, so that a full disk does not fill the memory. */
const MOST_WAITING = 1000;

/** Messages with readings that are on their way to the broker. After a kill, these may be published twice. */
const MOST_IN_FLIGHT = 16;

/** Milliseconds between tries on a full disk, and at least between the checkpoints that keep the counts fresh. */
const [TICK, CHECKPOINT_GAP] = [500, 5000];

/** Takes uplinks from a broker until it is told to stop. */
export async function serve(books: readonly FrameCodebook[], settings: ServeSettings): Promise<void> {
  const store = new Store(books, settings);
  const waiting: { acknowledgements: (() => void)[]; downlinks: Message[]; next?: () => void } = {
    acknowledgements: [],
    downlinks: [],
  };
  let [scheduled, changed, stopped, inFlight, nextCheckpoint, trouble] = [false, false, false, 0, 0, false];
  let end: (error?: unknown) => void = () => {};
  const ended = new Promise<void>((resolve, reject) => {
    end = (error) => (error ? reject(error) : resolve());
  });

  const client = connectBroker(settings.broker, store.clientId, settings.topics, {
    onRefusal: end,
    onMessage(message, acknowledge, next) {
      if (stopped) return next();
      const delivery = store.receiver.take(message, Date.now() / 1000);
      if (delivery) store.add(delivery);
      if (delivery?.downlink) waiting.downlinks.push(delivery.downlink);
      schedule();
      if (waiting.acknowledgements.push(acknowledge) < MOST_WAITING) next();
      else waiting.next = next;
    },
  });

  function schedule(): void {
    changed = true;
    if (scheduled || trouble) return;
    scheduled = true;
    setImmediate(() => {
      scheduled = false;
      if (!stopped) settle(false);
    });
  }

  /** Stores what has come, and only then lets the broker and the sensors know. */
  function settle(checkpoint: boolean): void {
    try {
      if (checkpoint) {
        const started = performance.now();
        store.checkpoint();
        [changed, nextCheckpoint] = [
          false,
          started + Math.max(CHECKPOINT_GAP, 50 * (performance.now() - started)),
        ];
      } else store.commit();
    } catch (error) {
      if (!(error instanceof InputError)) end(error);
      else if (!trouble)
        warn(`Warning: ${error.message}. No frame is acknowledged until that is mended; trying again.`);
      trouble = true;
      return;
    }
    if (trouble) warn("Frames are stored again.");
    trouble = false;
    client.stream.cork();
    for (const { topic, payload } of waiting.downlinks.splice(0))
      client.publish(topic, Buffer.from(payload), () => {});
    for (const acknowledge of waiting.acknowledgements.splice(0)) acknowledge();
    client.stream.uncork();
    publish();
    const { next } = waiting;
    waiting.next = undefined;
    next?.();
  }

  /** mqtt.js repeats an unacknowledged message after a reconnection, and a broker acknowledges in order. */
  function publish(): void {
    const topic = settings.publish;
    while (topic !== undefined && !stopped && inFlight < Math.min(MOST_IN_FLIGHT, store.outbox.length)) {
      client.publish(topic, store.outbox[inFlight++], { qos: 1 }, (error) => {
        if (error) return end(error);
        inFlight--;
        store.published();
        schedule();
      });
    }
  }

  const timer = setInterval(
    () => settle(store.rotated || (changed && !trouble && performance.now() > nextCheckpoint)),
    TICK,
  );
  onInterrupt(["SIGINT", "SIGTERM"], "Stopping.", end);
  try {
    await ended;
    stopped = true;
    settle(false);
    // A broker that has gone silent must not hold up the end.
    if (client.connected)
      await Promise.race([client.endAsync(), new Promise((resolve) => setTimeout(resolve, 4 * TICK))]);
    store.checkpoint();
  } finally {
    clearInterval(timer);
  }
}

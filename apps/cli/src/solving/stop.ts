import { setTimeout as sleep } from "node:timers/promises";
import type { Plan } from "@rateflow/model";
import { onInterrupt } from "../interrupts.ts";

/** The most milliseconds that a timer can wait. */
const LONGEST_TIMER = 2 ** 31 - 1;

type Cause = Required<Pick<Plan, "stoppedBy" | "stopCode">>;

/** What a thread needs to know when to stop, with no turn of its event loop. */
export interface SharedStop {
  /** Its one entry becomes 1 on Ctrl-C. */
  readonly interrupted: Int32Array;
  /** In milliseconds since 1970. */
  readonly deadline: number;
}

/** The earlier of Ctrl-C and the time limit, which counts from the start of the process. */
export class Stop {
  readonly shared: SharedStop;
  /** As the planner would put it in a plan. Unset until the stop comes. */
  cause: Cause | undefined;
  readonly #came: Promise<number>;

  constructor(timeLimit: number = Infinity) {
    const interrupted = new Int32Array(new SharedArrayBuffer(4));
    this.shared = { interrupted, deadline: performance.timeOrigin + 1000 * timeLimit };
    this.#came = new Promise((resolve) => {
      const come = (cause: Cause): void => {
        this.cause ??= cause;
        resolve(performance.now());
      };
      const left = Math.max(0, 1000 * timeLimit - performance.now());
      if (left <= LONGEST_TIMER)
        setTimeout(() => come({ stoppedBy: "the time limit", stopCode: "time-limit" }), left);
      onInterrupt(["SIGINT"], "Stopping with the best plan so far.", () => {
        Atomics.store(interrupted, 0, 1);
        come({ stoppedBy: "an abort", stopCode: "aborted" });
      });
    });
  }

  get reason(): string | undefined {
    return this.cause?.stoppedBy;
  }

  /** Resolves this many seconds after the stop. */
  async after(seconds: number): Promise<void> {
    await sleep(Math.max(0, (await this.#came) + 1000 * seconds - performance.now()));
  }
}

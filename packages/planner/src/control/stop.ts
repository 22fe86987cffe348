import type { StopCode } from "@rateflow/model";

/** The words of a plan's `stoppedBy`. A backend's failure has its own. */
const WORDS = {
  "time-limit": "the time limit",
  "iteration-limit": "the iteration limit",
  aborted: "an abort",
  "no-progress": "a lack of progress",
  "numerical-limit": "the limit of numerical precision",
  "backend-failure": "a failure of the backend",
  "too-large": "a program too large for the backend",
} satisfies Record<StopCode, string>;

/** The fields of a plan that say why its search ended early. */
export interface StopReason {
  readonly stoppedBy: string;
  readonly stopCode: StopCode;
}

export function stopReason(stopCode: StopCode, stoppedBy: string = WORDS[stopCode]): StopReason {
  return { stoppedBy, stopCode };
}

/** Ends a method early. The search keeps what was found. */
export class Stop extends Error {
  readonly reason: StopReason;

  constructor(code: StopCode, words?: string) {
    const reason = stopReason(code, words);
    super(reason.stoppedBy);
    this.reason = reason;
  }
}

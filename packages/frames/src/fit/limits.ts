import { InputError, option, quote } from "@rateflow/model/notes";
import type { FrameLimits } from "../codebook/codebook.ts";
import { MOST_MEMORY, MOST_PAYLOAD, MOST_WAIT } from "../codebook/parse.ts";

/** Fills in the defaults, and refuses a limit that is out of range. */
export function checkedLimits(given: Partial<FrameLimits>): FrameLimits {
  const whole = (name: keyof FrameLimits, fallback: number, least: number, most: number): number => {
    const value = given[name] ?? fallback;
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InputError(
      option(name),
      `expected a whole number from ${least} to ${most}, found ${quote(value)}`,
    );
  };
  const wait = whole("wait", 256, 1, MOST_WAIT);
  const requestsPerDay =
    given.requestsPerDay === undefined ? undefined : whole("requestsPerDay", 0, 0, 1_000_000);
  return {
    payload: whole("payload", 222, 11, MOST_PAYLOAD),
    overhead: whole("overhead", 13, 0, 1000),
    wait,
    // About four blocks at 6 bits a reading. With 256 samples, the sensor then needs under 2 KB in all.
    memory: whole("memory", requestsPerDay === 0 ? 0 : Math.max(832, Math.ceil(3.25 * wait)), 0, MOST_MEMORY),
    ...(requestsPerDay !== undefined && { requestsPerDay }),
  };
}

import type { SampleClock } from "./codebook.ts";

/** The radio's times are seconds. Times of a log that are plain numbers count as seconds too. */
const perSecond = ({ kind }: SampleClock): number => (kind === "number" ? 1 : 1000);

export const DAY = 86_400;

export const periodSeconds = (clock: SampleClock): number => clock.period / perSecond(clock);

/** The sample that is nearest to a time in seconds. */
export function sampleAt(clock: SampleClock, seconds: number): number {
  return Math.round((seconds * perSecond(clock) - clock.origin) / clock.period) + 0;
}

/** In the clock's own unit. */
export function timeOfSample({ origin, period }: SampleClock, sample: number): number {
  const time = origin + sample * period;
  return Number.isInteger(time) ? time : Number(time.toPrecision(15));
}

export function secondsOfSample(clock: SampleClock, sample: number): number {
  return timeOfSample(clock, sample) / perSecond(clock);
}

/** The samples in a day, or 0 if the clock does not tell. */
export function samplesPerDay(clock: SampleClock): number {
  const samples = DAY / periodSeconds(clock);
  return clock.kind !== "number" && Math.abs(samples - Math.round(samples)) < 1e-6 ? Math.round(samples) : 0;
}

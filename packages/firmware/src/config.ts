import type { Sensor } from "./sensor.ts";

type Constant = readonly [name: string, value: string | number | boolean, comment?: string];

const int32 = (value: number): string => (value === -(2 ** 31) ? "INT32_MIN" : `INT32_C(${value})`);
const uint32 = (value: number): string => `UINT32_C(${value >>> 0})`;
const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));
const perSecond = ({ book }: Sensor): number => (book.clock.kind === "number" ? 1 : 1000);

/** A C string of any text. Octal escapes leave no quote, trigraph, comment or line end in it. */
export function cString(text: string): string {
  const characters = Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    return /[\w .,:+-]/.test(character) ? character : `\\${byte.toString(8).padStart(3, "0")}`;
  });
  return `"${characters.join("")}"`;
}

function defines(constants: readonly Constant[], prefix = "RATEFLOW_"): string {
  return constants
    .map(([name, value, comment]) => {
      const text = typeof value === "string" ? value : Number(value) < 0 ? `(${value})` : Number(value);
      return `#define ${prefix}${name} ${text}${comment ? ` /* ${comment} */` : ""}\n`;
    })
    .join("");
}

/** What `rateflow_sample_at` needs, if the period is a whole number of seconds. */
function clockInSeconds(sensor: Sensor): Constant[] {
  const { origin, period } = sensor.book.clock;
  const seconds = period / perSecond(sensor);
  const firstSecond = Math.ceil((origin - period / 2) / perSecond(sensor));
  const periods = Math.floor(firstSecond / seconds);
  if (!Number.isInteger(seconds) || seconds >= 2 ** 31 || !Number.isSafeInteger(firstSecond)) return [];
  return [
    ["PERIOD_SECONDS", uint32(seconds)],
    ["ORIGIN_PERIODS", uint32(periods), "The first second that is nearest to sample 0, in periods"],
    ["ORIGIN_SECONDS", int32(firstSecond - periods * seconds), "and seconds."],
  ];
}

function forUsers(sensor: Sensor): Constant[] {
  const { book, source } = sensor;
  const milliseconds = (seconds: number, least: number): string =>
    uint32(Math.max(least, Math.min(2 ** 32 - 1, Math.round(1000 * seconds))));
  return [
    ["SOURCE", cString(source.id)],
    ["KEY", uint32(book.key), "The codebook's."],
    ["STEP_TEXT", `"${source.step}"`, "The unit of the readings that you push."],
    ["ZERO", int32(source.zero | 0), "A usual reading, in steps modulo 2^32."],
    ["PAYLOAD", book.payload, "The most bytes in a frame."],
    ["LONGEST_REQUEST", 2 + 4 * Math.min(8, Math.floor((book.payload - 2) / 4))],
    ["WAIT", book.wait, "The samples in a block."],
    ["DELAY_MILLISECONDS", milliseconds(source.delay, 0), "From a block's last sample to its frames."],
    ["PERIOD_MILLISECONDS", milliseconds(book.clock.period / perSecond(sensor), 1), "Rounded."],
    ...clockInSeconds(sensor),
  ];
}

function forLibrary({ book, model, binning, seasonalWeights, seed, polarSize }: Sensor): Constant[] {
  const [season, slots] = [model.season?.length ?? 1, model.season?.drift.length ?? 1];
  const divisor = greatestDivisor(season, slots);
  return [
    ["SEED", uint32(seed)],
    ["MEMORY", `${book.memory}U`],
    ["GRAIN", book.grain],
    ["GRAIN_BITS", 32 - Math.clz32(book.grain - 1)],
    ["COUNT_ORDER", book.countOrder],
    ["SHIFT", model.shift],
    ["FIRST_CLASS", model.firstClass],
    ["TYPICAL", int32(model.typical)],
    ["BASE", int32(model.base)],
    ["GAP_AFTER_READING", model.gaps[0]],
    ["GAP_AFTER_GAP", model.gaps[1]],
    ["SEASON", uint32(season), "1 if there is none."],
    ["SLOT_TIMES", slots / divisor, "The slots over the season's length, in lowest terms."],
    ["SLOT_OVER", season / divisor],
    ["HAS_SEASONAL_WEIGHTS", seasonalWeights !== undefined],
    ["HAS_REST", model.rest !== undefined],
    ["REST", int32(model.rest?.value ?? 0)],
    ["HAS_REPEATS", model.repeats !== undefined],
    ["PLANES", binning?.allocation.length ?? 0, "0 if the sensor never bins."],
    ["POLAR_SIZE", polarSize],
    ["SLOPE", binning?.slope ?? 0],
    ["BITS_BASE", binning?.base ?? 0],
    ["MARGIN", binning?.margin ?? 63],
    ["TOP_UP_BYTES", binning?.topUp ?? 0],
  ];
}

export function configHeader(sensor: Sensor): string {
  return `/* One sensor's constants, generated from its codebook. */
#ifndef RATEFLOW_CONFIG_H
#define RATEFLOW_CONFIG_H

#include <stdint.h>

/* What a waiting reading takes: 16 or 32. It must be the same in every file that includes this one. */
#ifndef RATEFLOW_READING_BITS
#define RATEFLOW_READING_BITS ${sensor.readingBits}
#endif

${defines(forUsers(sensor))}
/* The rest is for the library. */
${defines(forLibrary(sensor))}
#endif
`;
}

/** The host program's clock and quantizer, in 17 digits, which give the same doubles in C. */
export function hostHeader(sensor: Sensor): string {
  const { book, source } = sensor;
  const numbers = {
    ORIGIN: book.clock.origin,
    PERIOD: book.clock.period,
    PER_SECOND: perSecond(sensor),
    DELAY: source.delay,
    STEP: source.step,
    ZERO: source.zero,
  };
  const constants = Object.entries(numbers).map(
    ([name, value]): Constant => [name, `(${value.toExponential(16)})`],
  );
  return `/* The clock and the quantizer of the host program, generated from the codebook. */\n${defines(constants, "HOST_")}`;
}

import { lastWhere } from "./bisect.ts";
import { framesOf } from "./frames.ts";
import type { Draw, Radio } from "./radio.ts";
import { shadowed } from "./shadowing.ts";

/** A power level at a data rate. Energies, in joules, and airtime, in seconds, are per bit of payload. */
export interface Mode {
  readonly name: string;
  readonly transmit: number;
  readonly receive: number;
  readonly airtime: number;
  readonly payload: number;
  delivery(metres: number): number;
}

/** A link that delivers less sends each frame over ten times, and is left out. */
export const LEAST_DELIVERY = 0.1;

/** Six digits are more than any data sheet has, and keep files short. */
export function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

export function modesOf(radio: Radio): Mode[] {
  const { atOneMetre, exponent, shadowing = 0 } = radio.pathLoss;
  // The law does not hold in the near field, where it would turn into a gain.
  const loss = (metres: number): number => atOneMetre + 10 * exponent * Math.log10(Math.max(metres, 1));
  const watts = ({ milliamps = 0, milliwatts }: Draw): number =>
    (milliwatts ?? milliamps * (radio.voltage ?? 0)) / 1000;
  return framesOf(radio).flatMap(({ name, payloadBits, seconds, sensitivity, survival }) => {
    const airtime = seconds / payloadBits;
    const arrives = shadowed(survival, shadowing);
    return radio.transmit.map((level) => ({
      name: `${name ? `${name}, ` : ""}${level.dBm} dBm`,
      transmit: rounded(watts(level) * airtime),
      receive: rounded(watts(radio.receive) * airtime),
      airtime: rounded(airtime),
      payload: payloadBits,
      delivery: (metres: number) => arrives(level.dBm - loss(metres) - sensitivity),
    }));
  });
}

/** The distance in metres beyond which no mode reaches `LEAST_DELIVERY`. */
export function rangeOf(modes: readonly Mode[]): number {
  const reaches = (metres: number): boolean => modes.some((mode) => mode.delivery(metres) >= LEAST_DELIVERY);
  return reaches(1) ? 10 ** lastWhere((power) => reaches(10 ** power), 0, 50) : 0;
}

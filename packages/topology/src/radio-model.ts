import type { RadioModel } from "@rateflow/model";
import { lengthText } from "@rateflow/model/geography";
import { roundDigits } from "@rateflow/model/values";
import { type Radio, radioRange } from "@rateflow/radio";
import type { Equipment } from "./equipment.ts";

/** What a reader of a plan must know of the radio behind its links. */
export function radioModelOf(radio: Radio, { period, dutyCycle }: Equipment): RadioModel {
  const { atOneMetre, exponent, shadowing } = radio.pathLoss;
  const { payloadBytes, overheadBytes } = radio.frame;
  const range = roundDigits(radioRange(radio), 6);
  const limit =
    dutyCycle === undefined
      ? ""
      : `, and it sends for at most ${roundDigits(100 * dutyCycle, 6)}% of the time`;
  return {
    range,
    assumptions: [
      `The path loss is ${atOneMetre} dB at 1 m with an exponent of ${exponent}${shadowing ? `, and ${shadowing} dB of shadowing that is drawn anew for each frame` : ""}. It is the least certain figure: measure it on site.`,
      `The radio${radio.name ? `, ${radio.name},` : ""} then reaches ${lengthText({ metresPerUnit: 1 }, range)}.`,
      `Frames are full, with up to ${payloadBytes} bytes of data and ${overheadBytes} of overhead.`,
      period === undefined
        ? "Time on the air is not limited, and nodes do not interfere."
        : `Each node's own time on the air is limited${limit}. Nodes do not interfere.`,
      "Any node relays, and wakes just in time to hear. Listening and acknowledgements count only as idle drain.",
    ],
  };
}

import { lastWhere } from "./bisect.ts";
import type { Modulation, Radio } from "./radio.ts";

/** A full frame at one data rate. */
export interface Frame {
  /** Of the data rate, where there is a choice. */
  readonly name?: string;
  readonly payloadBits: number;
  readonly seconds: number;
  readonly sensitivity: number;
  /** The chance that it arrives, at a steady signal so many dB above the sensitivity. */
  survival(margin: number): number;
}

type Lora = Extract<Modulation, { kind: "lora" }>;

export function framesOf({ modulation, frame: { payloadBytes, overheadBytes } }: Radio): Frame[] {
  if (modulation.kind === "lora") {
    return modulation.spreadingFactors.map(({ factor, sensitivity, payloadBytes: most = Infinity }) => {
      const bytes = Math.min(payloadBytes, most);
      return {
        name: `SF${factor}`,
        payloadBits: 8 * bytes,
        seconds: loraTimeOnAir(modulation, factor, bytes + overheadBytes),
        sensitivity,
        // A step function: LoRa goes from losing no frame to losing all within fewer dB than shadowing spreads over.
        survival: (margin) => (1 + Math.sign(margin)) / 2,
      };
    });
  }
  // The sensitivity is where FSK gets 0.1% of bits wrong, or 802.15.4 loses 1% of 20-byte packets (26 on the air).
  const [bitsPerSecond, bitErrors, errorsAtSensitivity] =
    modulation.kind === "fsk"
      ? [modulation.bitsPerSecond, fskBitErrors, 1e-3]
      : [250_000, oqpskBitErrors, 1 - 0.99 ** (1 / (8 * 26))];
  const snrAtSensitivity = lastWhere((snr) => bitErrors(snr) > errorsAtSensitivity, 0, 100);
  const bits = 8 * (payloadBytes + overheadBytes);
  return [
    {
      payloadBits: 8 * payloadBytes,
      seconds: bits / bitsPerSecond,
      sensitivity: modulation.sensitivity,
      survival: (margin) => (1 - bitErrors(snrAtSensitivity * 10 ** (margin / 10))) ** bits,
    },
  ];
}

/** The bit error rate of 802.15.4 at 2.4 GHz. The signal-to-noise ratio is a plain ratio. */
export function oqpskBitErrors(snr: number): number {
  let sum = 0;
  let signedBinomial = -16;
  for (let k = 2; k <= 16; k++) {
    signedBinomial *= -(17 - k) / k;
    sum += signedBinomial * Math.exp(20 * snr * (1 / k - 1));
  }
  return sum / 30;
}

function fskBitErrors(snr: number): number {
  return Math.exp(-snr / 2) / 2;
}

function loraTimeOnAir(
  { kilohertz, codingRate = "4/5", preambleSymbols = 8 }: Lora,
  factor: number,
  bytes: number,
): number {
  const symbol = 2 ** factor / (1000 * kilohertz);
  // Symbols longer than 16 ms carry two bits less, to tolerate clock drift (low data rate optimisation).
  const bitsPerSymbol = symbol > 0.016 ? factor - 2 : factor;
  // The first eight symbols hold the header and some of the payload, to which the CRC adds 16 bits.
  const blocks = Math.ceil((8 * bytes + 16 - (4 * factor - 28)) / (4 * bitsPerSymbol));
  return symbol * (preambleSymbols + 4.25 + 8 + blocks * Number(codingRate[2]));
}

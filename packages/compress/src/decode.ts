import { readBinned } from "./binned-code.ts";
import { BitReader } from "./bits.ts";
import { candidateLikelihoods } from "./candidate-likelihoods.ts";
import { blockChecksum } from "./checksum.ts";
import { type Agreement, checkedParameters } from "./code-parameters.ts";
import { binnedPlaces, PLANES, readHeader, restoreValues } from "./header.ts";
import type { Guess } from "./likelihood.ts";
import { decodeWithList } from "./list-decoder.ts";
import { decodeNaively } from "./naive-decoder.ts";
import { readStandalone } from "./standalone-code.ts";

export interface DecodeOptions extends Agreement {
  /** The decoder's side information. */
  readonly guess?: Guess;
  /**
   * The candidates to keep, from 1 to 256: more need fewer bytes and more time. Default 32. `"naive"` is the textbook
   * decoder.
   */
  readonly listSize?: number | "naive";
}

/** The exact values, with NaN for a gap; or the length in bytes, more than was given, that is worth trying next. */
export type DecodedBlock =
  | { readonly values: Float64Array; readonly wanted?: undefined }
  | { readonly values?: undefined; readonly wanted: number };

/** Decodes a block of `count` values from a prefix of its stream. Nothing is returned that fails the checksum. */
export function decodeBlock(bytes: Uint8Array, count: number, options: DecodeOptions = {}): DecodedBlock {
  const parameters = checkedParameters(options, count);
  const { guess, listSize = 32 } = options;
  if (listSize !== "naive" && !(Number.isInteger(listSize) && listSize >= 1 && listSize <= 256))
    throw new RangeError(`listSize: expected 1 to 256, found ${listSize}`);
  if (guess) checkGuess(guess, count);
  const input = new BitReader(bytes);
  const checksum = input.bits(32);
  const header = readHeader(input, count);
  // With no estimate of the length that is needed, it grows by half.
  const retry = { wanted: bytes.length + 4 + (bytes.length >> 1) };
  if (input.left < 0) return retry;
  const checked = (present: Int32Array): Float64Array | undefined => {
    const values = new Float64Array(count);
    for (let place = 0, at = 0; place < count; place++)
      values[place] = header.gaps[place] ? Number.NaN : present[at++];
    return blockChecksum(values, parameters.key) === checksum ? values : undefined;
  };

  if (header.kind === 0) {
    const present = header.repeats.length;
    const values = checked(
      present > 0 ? readStandalone(input, present, parameters.ownPredictor) : new Int32Array(0),
    );
    return values ? { values } : retry;
  }

  const [places, headerBits, bits] = [binnedPlaces(header), input.position, input.left];
  const received = readBinned(input, places.length, PLANES[header.kind], parameters);
  const { likelihoods, entropy } = candidateLikelihoods(guess, header, bits, parameters);
  // One candidate is enough for most blocks that were sent with a margin, and far quicker.
  const sizes = listSize === "naive" || listSize === 1 ? [1] : [1, listSize];
  for (const likelihood of likelihoods) {
    for (const size of sizes) {
      for (const residuals of (listSize === "naive" ? decodeNaively : decodeWithList)(
        received,
        likelihood,
        size,
      )) {
        const values = checked(restoreValues(header, residuals, parameters.predictor));
        if (values) return { values };
      }
    }
  }
  // The next try adds 1/64 bit a value, and more the further the stream already exceeds the entropy: few tries, little
  // waste.
  const step = places.length / 64 + Math.max(0, bits - entropy) / 12;
  return {
    wanted: Math.max(bytes.length + 1, Math.round((headerBits + Math.max(entropy, bits + step)) / 8)),
  };
}

function checkGuess(guess: Guess, count: number): void {
  if ("mean" in guess) checkedParameters({ tails: guess.tails }, count);
  const columns = "mean" in guess ? [guess.mean, guess.deviation] : [guess.probabilities];
  if (columns.some((column) => typeof column !== "number" && column?.length !== count))
    throw new RangeError(`guess: expected an entry for each of the block's ${count} places`);
}

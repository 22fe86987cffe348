import { type Agreement, decodeBlock, encodeBlock, type Guess } from "@rateflow/compress";

/** The bits per value that a list of candidates saves over one, at a rate of a bit or more. */
const LIST_GAIN = 0.09;

/**
 * The bits that binning saves on a block, by running the code. Errors that fit no Student's t cost it more than their
 * entropy. A single candidate is tried, which is many times quicker than a list.
 */
export function trialSaving(
  values: Float64Array,
  count: number,
  parameters: Agreement,
  guess: Guess,
): number {
  const { stream, alone, binned } = encodeBlock(values, { ...parameters, saving: 64 });
  if (!binned) return 0;
  let [short, enough] = [0, Math.min(stream.length, 2 * alone)];
  while (enough - short > 1 + count / 512) {
    const middle = (short + enough) >> 1;
    if (decodeBlock(stream.subarray(0, middle), values.length, { ...parameters, guess, listSize: 1 }).values)
      enough = middle;
    else short = middle;
  }
  return 8 * (alone - enough) + LIST_GAIN * Math.min(count, 8 * enough);
}

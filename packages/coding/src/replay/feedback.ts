import type { Piece } from "@rateflow/compress";
import type { Codebook, Guide as ConditionalModel } from "@rateflow/model";
import { estimateBits } from "../codebook/code-length.ts";
import { blockOf, modelsOfBlock } from "../codebook/codebook.ts";
import type { Series } from "../codebook/series.ts";
import { SideInformation } from "../codebook/side-information.ts";
import { Receiver } from "../streams/receiver.ts";
import { type Block, blocksOf, Sender } from "../streams/sender.ts";

/** What one source sent of one block: with feedback, without it, and alone. */
export interface Exchange {
  readonly source: number;
  readonly pieces: readonly Piece[];
  readonly topUps: number;
  readonly topUpBytes: number;
  readonly withoutFeedback: Piece;
  readonly alone: Piece;
}

/**
 * The weight of a block of 1,024 readings in the moving average of what binning saves. It is high, since such a block
 * measures the saving well. Shorter blocks weigh less, by the root of their length.
 */
const SMOOTHING = 0.7;

/**
 * Sends a log block by block, each until it decodes. With its acknowledgement a terminal tells a sensor how far the
 * codebook's saving is off, so that binning stops where it no longer pays.
 */
export function exchangeAll(book: Codebook, series: Series, margin: number): Exchange[][] {
  const blocks = new Map<number, Map<number, Block>>();
  book.sources.forEach(({ silent }, source) => {
    for (const block of silent ? [] : blocksOf(book, series, source)) {
      const number = blockOf(book, block.first);
      blocks.set(number, (blocks.get(number) ?? new Map<number, Block>()).set(source, block));
    }
  });
  const sideInformation = new SideInformation(book);
  const biases = new Float64Array(book.sources.length);
  return [...blocks]
    .sort(([a], [b]) => a - b)
    .map(([number, sent]) => {
      const receiver = new Receiver(book, sideInformation, number);
      return modelsOfBlock(book, number).flatMap((model): Exchange | [] => {
        const { source } = model;
        const block = sent.get(source);
        if (!block) return [];
        const { saved, ...exchange } = exchangeOne(book, model, block, receiver, biases[source]);
        const weight = SMOOTHING * Math.min(1, Math.sqrt(block.count / 1024));
        biases[source] += weight * (saved - model.saving - biases[source]);
        const plain = new Sender(book, model, block);
        return {
          source,
          ...exchange,
          withoutFeedback: plain.opening(plain.lengths.expected * (1 + margin)),
          alone: plain.standalone(),
        };
      });
    });
}

/** `saved` is the bits per reading that binning saved, or would have. */
function exchangeOne(
  book: Codebook,
  model: ConditionalModel,
  block: Block,
  receiver: Receiver,
  bias: number,
): Pick<Exchange, "pieces" | "topUps" | "topUpBytes"> & { saved: number } {
  const guess = receiver.sideInformation(model, block);
  const sender = new Sender(book, model, block, guess ? model.saving + bias : 0);
  // The standard deviation of a block's need, in bytes: 2.5 bits times the root of its length, and 0.05 bit a reading
  // for the model's error. The first try is two of these short, since bytes once sent cannot be taken back.
  const deviation = (2.5 * Math.sqrt(block.count)) / 8 + block.count / 160;
  const opening = sender.opening(sender.lengths.expected - 2 * deviation);
  let [pieces, topUps, topUpBytes] = [[opening], 0, 0];
  for (;;) {
    const { bytes } = pieces[pieces.length - 1];
    const { values, wanted } = receiver.decode(model, block, guess, bytes);
    if (values) {
      receiver.accept(model.source, block.first, values);
      break;
    }
    if (pieces.length > 1 || !sender.binned) throw new Error("a block in the standalone code did not decode");
    // Top-ups start at half a bit times the root of the length, and grow, so that a bad block takes few rounds.
    const stride = Math.ceil(Math.sqrt(block.count) / 16 + (block.count / 8192) * topUps ** 1.5);
    const more = sender.topUp(bytes.length, Math.max(bytes.length + stride, Math.floor(wanted - deviation)));
    topUps++;
    topUpBytes += more.bytes.length;
    const longer = { ...opening, bytes: sender.stream.subarray(0, more.offset + more.bytes.length) };
    pieces = more.offset > 0 ? [longer] : [...pieces, more];
  }
  const { binned, standalone, count } = guess
    ? estimateBits(book.sources[model.source], block.values, guess, model.bell?.tails)
    : { binned: 0, standalone: 0, count: 0 };
  const used = pieces.reduce((total, { bytes }) => total + bytes.length, 0);
  // A block that decoded at once may have had bytes to spare, so the estimate says more.
  const savedBits = topUps > 0 ? 8 * (sender.lengths.alone - used) : standalone - binned;
  return { pieces, topUps, topUpBytes, saved: count > 0 ? savedBits / count : model.saving + bias };
}

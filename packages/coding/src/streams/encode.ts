import { type Piece, packParcel } from "@rateflow/compress";
import {
  type Codebook,
  type Guide as ConditionalModel,
  InputError,
  parseRequests,
  type Readings,
  type Requests,
} from "@rateflow/model";
import {
  collectNotes,
  info,
  misspeltOptionNotes,
  type NoteListener,
  option,
  phrase,
} from "@rateflow/model/notes";
import { checkClockJumps } from "../codebook/clock.ts";
import { blockOf, modelsOfBlock, openCodebook, parcelKey, sourceNumber } from "../codebook/codebook.ts";
import { hashBytes } from "../codebook/hash.ts";
import { quantizerOf } from "../codebook/quantizer.ts";
import { countPresent, type Series, seriesOf, windowOf } from "../codebook/series.ts";
import { sum } from "../sum.ts";
import { checkSize } from "./rows.ts";
import { type Block, blocksOf, Sender } from "./sender.ts";

/** The options of `encodeReadings`. */
export interface EncodeReadingsOptions {
  /** The share of bytes to send beyond those expected; above −1. More fail less often. Default 0.1. */
  readonly margin?: number;
  /** Send only what a terminal asked for. The readings must be those that were first encoded. */
  readonly requests?: Requests;
  /** A log with no readings of the source gives an empty parcel, which says so, instead of an error. */
  readonly allowEmpty?: boolean;
  /** Gets each of the `notes` as data. */
  readonly onNote?: NoteListener;
}

/** One sensor's stream. */
export interface EncodedReadings {
  /** One parcel. Parcels may be joined end to end. */
  readonly bytes: Uint8Array;
  readonly blocks: number;
  /** The source's readings in the log. */
  readonly readings: number;
  readonly notes: readonly string[];
}

/** A block's need varies by a few per cent of its length, so a tenth more lets most decode at once. */
export const DEFAULT_MARGIN = 0.1;

export function checkMargin(margin: number): void {
  if (!(margin > -1 && margin < Infinity))
    throw new InputError(option("margin"), "expected a number above -1");
}

/** Compresses one source's readings. No other column is looked at. */
export function encodeReadings(
  codebook: Codebook,
  id: string,
  log: Readings,
  options: EncodeReadingsOptions = {},
): EncodedReadings {
  const { margin = DEFAULT_MARGIN } = options;
  checkMargin(margin);
  const book = openCodebook(codebook);
  const source = sourceNumber(book, id);
  const requests = options.requests && parseRequests(options.requests);
  if (requests && requests.key !== book.key)
    throw new InputError(option("requests"), "they are for another codebook", "other-codebook");
  const { name = "readings" } = log;
  const { note, lines: notes } = collectNotes(options.onNote);
  misspeltOptionNotes(options, ["margin", "requests", "allowEmpty", "onNote"]).forEach(note);
  const column = log.columns.find((each) => each.source === id);
  if (!column || Array.from(column.values).every(Number.isNaN)) {
    const asked = requests?.blocks.some((request) => request.source === id);
    if (options.allowEmpty && !asked)
      return { bytes: packParcel({ key: book.key, source, pieces: [] }), blocks: 0, readings: 0, notes };
    const remedy = asked ? "" : phrase`; ${option("allowEmpty")} sends a stream that says so`;
    throw new InputError(name, phrase`it has no readings of ${JSON.stringify(id)}${remedy}`, "no-readings");
  }
  checkClockJumps(book.clock, log);
  const convert = quantizerOf(book.sources[source], source);
  const series = seriesOf(book.clock, log, [{ id, convert }], note);
  const readings = countPresent(series.values[0]);
  const blocks = blocksOf(book, series, 0);
  checkSize(name, book, sum(blocks.map(({ count }) => count)), blocks.length, 1);

  const senderOf = (block: Block, saving?: number): Sender =>
    new Sender(book, modelOf(book, source, block), block, saving);
  const open = (block: Block): Piece => {
    const sender = senderOf(block);
    return sender.opening(sender.lengths.expected * (1 + margin));
  };
  const answer = ({ first, count, have, want, check }: Requests["blocks"][number]): Piece => {
    const block = cut(series, first, count);
    if (have === 0 && countPresent(block.values) > 0) return open(block);
    // Whatever saving the first bytes were sent for, a large one makes the same binned stream.
    const sender = senderOf(block, 64);
    if (hashBytes(sender.stream.subarray(0, have)) === check)
      return sender.topUp(have, escalated(senderOf(block).lengths, have, want));
    throw new InputError(
      name,
      `the readings of ${JSON.stringify(id)} are not those that the requests are about`,
      "readings-differ",
    );
  };
  const { silent } = book.sources[source];
  if (silent)
    note(info("source-silent", `The plan does without ${JSON.stringify(id)}, so its stream has no blocks.`));
  const pieces =
    requests && !requests.missing.includes(id)
      ? requests.blocks.filter((request) => request.source === id).map(answer)
      : blocks.flatMap((block) => (silent ? [] : open(block)));
  const bytes = packParcel({ key: parcelKey(book, log.times !== undefined), source, pieces });
  return { bytes, blocks: pieces.length, readings, notes };
}

/**
 * The length to top a block up to. A terminal asks for what its model says, which after a change of gain or a fault may
 * be far too little, round after round. So the excess over the expected length triples each round, and a block that has
 * failed with more bytes than its standalone code gets all that it can need. A request for under a tenth more is of a
 * block that only waits for a neighbour, and is taken as it is.
 */
function escalated({ expected, alone }: Sender["lengths"], have: number, want: number): number {
  if (want < 1.1 * have) return want;
  return have >= 1.1 * alone
    ? Infinity
    : Math.max(want, Math.min(Math.ceil(1.1 * alone), 3 * have - 2 * expected));
}

const cut = (series: Series, first: number, count: number): Block => ({
  first,
  count,
  values: windowOf(series, 0, first, count),
});

function modelOf(book: Codebook, source: number, { first }: Block): ConditionalModel {
  return modelsOfBlock(book, blockOf(book, first)).filter((model) => model.source === source)[0];
}

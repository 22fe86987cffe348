import {
  type Codebook,
  type Guide as ConditionalModel,
  InputError,
  type Readings,
  type Requests,
} from "@rateflow/model";
import { collectNotes, misspeltOptionNotes, type NoteListener, warning } from "@rateflow/model/notes";
import { timeOf } from "../codebook/clock.ts";
import { HEADER_BITS } from "../codebook/code-length.ts";
import { modelsOfBlock, openCodebook } from "../codebook/codebook.ts";
import { hashBytes } from "../codebook/hash.ts";
import { restore } from "../codebook/quantizer.ts";
import { SideInformation } from "../codebook/side-information.ts";
import { estimateSignal } from "../codebook/signal-estimate.ts";
import {
  type FaultListener,
  type Reassembled,
  type ReceivedBlock,
  raise,
  reassemble,
  type StreamFile,
} from "./reassembly.ts";
import { Receiver } from "./receiver.ts";
import { rowOf, rowSamples } from "./rows.ts";
import { silenceNotes } from "./silences.ts";

/** The options of `decodeReadings`. */
export interface DecodeReadingsOptions {
  /**
   * Gets the error of each file that is damaged, is of another codebook or contradicts another, and the rest is decoded.
   * Without it, or if no file is of use, the first such error is thrown.
   */
  readonly onFault?: (error: InputError) => void;
  /** Gets the warnings, such as that a sensor fell silent. */
  readonly onNote?: NoteListener;
}

/**
 * A block that fails costs the most time, and one with a few bytes can claim thousands of samples. So blocks that fail
 * with under a quarter of their expected bytes may hold only this many samples more than those that decode.
 */
const MAX_STARVED_SAMPLES = 250_000;

/** The readings that came back, and the requests for the rest. */
export interface DecodedReadings {
  /** A column for each source. A block that did not decode is a gap. */
  readonly readings: Readings;
  /** CEO: the signal's estimate for each sample. */
  readonly estimate?: Float64Array;
  /** All is decoded if these name no source and no block. */
  readonly requests: Requests;
  /** Counted once for each source that sent them, decoded or not. */
  readonly blocks: number;
}

/** Decodes what the sources sent. Every value that is returned has passed its block's checksum. */
export function decodeReadings(
  codebook: Codebook,
  files: readonly StreamFile[],
  options: DecodeReadingsOptions = {},
): DecodedReadings {
  const book = openCodebook(codebook);
  const { note } = collectNotes(options.onNote);
  misspeltOptionNotes(options, ["onFault", "onNote"]).forEach(note);
  const told = new Set<string>();
  const onFault: FaultListener = (error) => {
    if (!told.has(error.message)) (options.onFault ?? raise)(error);
    told.add(error.message);
  };
  const reassembled = reassemble(book, files, onFault);
  const { samples, values, ...rest } = decodeSeries(book, reassembled, onFault, note);
  silenceNotes(book, reassembled).forEach(note);
  const columns = book.sources.map((coded, source) => {
    const restored = (sent: number, at: number): number | string => restore(coded, source, sent, samples[at]);
    if (!coded.symbols || coded.step) {
      const numbers = values[source].map((sent, at) =>
        Number.isNaN(sent) ? sent : Number(restored(sent, at)),
      );
      return { source: coded.id, values: numbers };
    }
    const places = new Map<number, number>();
    const symbols: (string | number)[] = [];
    const placed = values[source].map((sent, at) => {
      if (!Number.isNaN(sent) && !places.has(sent)) places.set(sent, symbols.push(restored(sent, at)) - 1);
      return places.get(sent) ?? Number.NaN;
    });
    return { source: coded.id, values: placed, symbols };
  });
  const perSample = (of: (at: number) => number): Float64Array =>
    new Float64Array(samples.length).map((_, at) => of(at));
  const clock = reassembled.timed ? book.clock : undefined;
  const times = clock && { kind: clock.kind, values: perSample((at) => timeOf(clock, samples[at])) };
  const estimate =
    book.signal &&
    perSample((at) =>
      columns.every((column) => Number.isNaN(column.values[at]))
        ? Number.NaN
        : Number(estimateSignal(book, (source) => columns[source].values[at]).value.toPrecision(12)),
    );
  return { readings: { ...(times && { times }), columns }, ...(estimate && { estimate }), ...rest };
}

/** The whole numbers that were sent: for each source, a value for each of the `samples`. */
export function decodeSeries(
  book: Codebook,
  { blocks, heard, timed }: Reassembled,
  onFault: FaultListener = raise,
  note: NoteListener = () => {},
): Pick<DecodedReadings, "requests" | "blocks"> & { samples: Int32Array; values: Float64Array[] } {
  const received = [...blocks.values()].flatMap((block) => [...block.values()].flat());
  const samples = rowSamples(book, received, timed, note);
  const values = book.sources.map(() => new Float64Array(samples.length).fill(Number.NaN));
  const sideInformation = new SideInformation(book);
  const wanted: Requests["blocks"][number][] = [];
  let starved = 0;
  for (const [block, sent] of [...blocks].sort(([a], [b]) => a - b)) {
    const receiver = new Receiver(book, sideInformation, block);
    const failed = new Set<number>();
    for (const model of modelsOfBlock(book, block)) {
      const { source } = model;
      const { id } = book.sources[source];
      for (const part of sent.get(source) ?? []) {
        const { first, count, file } = part;
        const waiting = model.neighbours.some((neighbour) => failed.has(neighbour));
        const outcome = receive(receiver, model, part, waiting);
        if (!(outcome instanceof Float64Array)) {
          failed.add(source);
          wanted.push({ source: id, first, count, ...outcome });
          if (outcome.have > 0 && 8 * outcome.have < (model.bits * count) / 4) starved += count;
          if (starved > MAX_STARVED_SAMPLES)
            throw new InputError(
              file,
              `blocks of more than ${MAX_STARVED_SAMPLES} samples have under a quarter of the bytes that they need; encode them again with a larger margin`,
              "limit-exceeded",
            );
          continue;
        }
        starved -= count;
        const fit = receiver.accept(source, first, outcome, timed && book.clock?.bin !== undefined);
        if (fit === "differs") {
          const reason = "it has other readings than another stream for the same source and samples";
          onFault(new InputError(file, reason, "readings-differ"));
        } else if (fit === "split") {
          const text = `logs of ${JSON.stringify(id)} were split inside a bin, which has the mean of one part alone. Split logs where bins end.`;
          note(warning("bin-split", text));
        }
        const from = first - receiver.first;
        values[source].set(
          receiver.valuesOf(source)?.subarray(from, from + count) ?? [],
          rowOf(samples, first),
        );
      }
    }
  }
  const missing = book.sources.flatMap(({ id, silent }, source) => (silent || heard.has(source) ? [] : id));
  const requests: Requests = { format: "rateflow-requests/1", key: book.key, missing, blocks: wanted };
  return { samples, values, requests, blocks: received.length };
}

/** Decodes a block, or says what to ask for. It is `waiting` if a neighbour that would help has not decoded. */
function receive(
  receiver: Receiver,
  model: ConditionalModel,
  block: ReceivedBlock,
  waiting: boolean,
): { have: number; check: number; want: number } | Float64Array {
  const guess = receiver.sideInformation(model, block);
  let request = { have: 0, check: 0, want: 0 };
  for (const bytes of block.streams) {
    const { values, wanted } = receiver.decode(model, block, guess, bytes);
    if (values) return values;
    // A request by file is slow, so it asks for 5% more than the decoder would, and 10% more than came. A waiting block
    // may decode once its neighbour has, so it asks only for its expected length if that is more, or else 3%.
    const reach = waiting ? (HEADER_BITS + model.bits * block.count) / 8 : wanted;
    const want = Math.ceil(Math.max(1.05 * reach, (waiting ? 1.03 : 1.1) * bytes.length + 2));
    request = { have: bytes.length, check: hashBytes(bytes), want };
  }
  return request;
}

import {
  type Codebook,
  type Guide as ConditionalModel,
  InputError,
  type Readings,
  type Requests,
} from "@rateflow/model";
import { checkSpan, timeOf } from "../codebook/clock.ts";
import { HEADER_BITS } from "../codebook/code-length.ts";
import { modelsOfBlock, openCodebook } from "../codebook/codebook.ts";
import { hashBytes } from "../codebook/hash.ts";
import { restore } from "../codebook/quantizer.ts";
import type { Series } from "../codebook/series.ts";
import { SideInformation } from "../codebook/side-information.ts";
import { estimateSignal } from "../codebook/signal-estimate.ts";
import { type Reassembled, type ReceivedBlock, reassemble, type StreamFile } from "./reassembly.ts";
import { Receiver } from "./receiver.ts";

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
export function decodeReadings(codebook: Codebook, files: readonly StreamFile[]): DecodedReadings {
  const book = openCodebook(codebook);
  const reassembled = reassemble(book, files);
  const { series, ...rest } = decodeSeries(book, reassembled);
  const { first, length, values } = series;
  const columns = book.sources.map((coded, source) => {
    const restored = (sent: number, at: number): number | string => restore(coded, source, sent, first + at);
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
    new Float64Array(length).map((_, at) => of(at));
  const clock = reassembled.timed ? book.clock : undefined;
  const times = clock && { kind: clock.kind, values: perSample((at) => timeOf(clock, first + at)) };
  const estimate =
    book.signal &&
    perSample((at) =>
      columns.every((column) => Number.isNaN(column.values[at]))
        ? Number.NaN
        : Number(estimateSignal(book, (source) => columns[source].values[at]).value.toPrecision(12)),
    );
  return { readings: { ...(times && { times }), columns }, ...(estimate && { estimate }), ...rest };
}

/** The whole numbers that were sent. */
export function decodeSeries(
  book: Codebook,
  { blocks, heard }: Reassembled,
): Pick<DecodedReadings, "requests" | "blocks"> & { series: Series } {
  const received = [...blocks.values()].flatMap((block) => [...block.values()].flat());
  const first = received.reduce((least, each) => Math.min(least, each.first), received[0]?.first ?? 0);
  const length = received.reduce((most, each) => Math.max(most, each.first + each.count - first), 0);
  checkSpan("streams", length, book.sources.length);
  const values = book.sources.map(() => new Float64Array(length).fill(Number.NaN));
  const sideInformation = new SideInformation(book);
  const wanted: Requests["blocks"][number][] = [];
  for (const [block, sent] of [...blocks].sort(([a], [b]) => a - b)) {
    const receiver = new Receiver(book, sideInformation, block);
    const failed = new Set<number>();
    for (const model of modelsOfBlock(book, block)) {
      const { source } = model;
      for (const part of sent.get(source) ?? []) {
        const waiting = model.neighbours.some((neighbour) => failed.has(neighbour));
        const request = receive(receiver, model, part, waiting);
        if (!request) continue;
        failed.add(source);
        wanted.push({
          source: book.sources[source].id,
          first: part.first,
          count: part.count,
          ...request,
        });
      }
      const from = Math.max(first, receiver.first);
      const decoded = receiver
        .valuesOf(source)
        ?.subarray(from - receiver.first, first + length - receiver.first);
      if (decoded) values[source].set(decoded, from - first);
    }
  }
  const missing = book.sources.flatMap(({ id, silent }, source) => (silent || heard.has(source) ? [] : id));
  const requests: Requests = { format: "rateflow-requests/1", key: book.key, missing, blocks: wanted };
  return { series: { first, length, values }, requests, blocks: received.length };
}

/** Decodes a block, or says what to ask for. It is `waiting` if a neighbour that would help has not decoded. */
function receive(
  receiver: Receiver,
  model: ConditionalModel,
  block: ReceivedBlock,
  waiting: boolean,
): { have: number; check: number; want: number } | undefined {
  const guess = receiver.sideInformation(model, block);
  let request = { have: 0, check: 0, want: 0 };
  for (const bytes of block.streams) {
    const { values, wanted } = receiver.decode(model, block, guess, bytes);
    if (values) {
      if (receiver.accept(model.source, block.first, values)) return undefined;
      throw new InputError(
        block.file,
        "it has other readings than another stream for the same source and samples",
        "readings-differ",
      );
    }
    // A request by file is slow, so it asks for 5% more than the decoder would, and 10% more than came. A waiting block
    // may decode once its neighbour has, so it asks only for its expected length if that is more, or else 3%.
    const reach = waiting ? (HEADER_BITS + model.bits * block.count) / 8 : wanted;
    const want = Math.ceil(Math.max(1.05 * reach, (waiting ? 1.03 : 1.1) * bytes.length + 2));
    request = { have: bytes.length, check: hashBytes(bytes), want };
  }
  return request;
}

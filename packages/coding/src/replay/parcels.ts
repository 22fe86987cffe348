import { type Piece, packParcel } from "@rateflow/compress";
import type { Codebook } from "@rateflow/model";
import type { Series } from "../codebook/series.ts";
import { decodeSeries } from "../streams/decode.ts";
import { type Reassembled, reassemble } from "../streams/reassembly.ts";
import { sum } from "../sum.ts";
import type { Exchange } from "./feedback.ts";

/**
 * Per source: its parcel and its bits per sample. Per block and source: the bytes of the parcel that are ready then.
 */
export function pack(
  book: Codebook,
  key: number,
  blocks: readonly (readonly Exchange[])[],
  piecesOf: (exchange: Exchange) => readonly Piece[],
  samples: number,
): { parcels: Uint8Array[]; rates: Float64Array; generations: Float64Array[] } {
  const pieces = book.sources.map((): Piece[] => []);
  const generations = blocks.map((block) => {
    const lengths = new Float64Array(pieces.length);
    for (const exchange of block) {
      pieces[exchange.source].push(...piecesOf(exchange));
      lengths[exchange.source] = sum(piecesOf(exchange).map(({ bytes }) => bytes.length));
    }
    return lengths;
  });
  const parcels = pieces.map((own, source) =>
    book.sources[source].silent ? new Uint8Array(0) : packParcel({ key, source, pieces: own }),
  );
  // A parcel's frame travels with the first block.
  for (const [source, { length }] of parcels.entries())
    generations[0][source] += length - sum(generations.map((lengths) => lengths[source]));
  return { parcels, generations, rates: Float64Array.from(parcels, ({ length }) => (8 * length) / samples) };
}

export function reassembleParcels(book: Codebook, parcels: readonly Uint8Array[]): Reassembled {
  return reassemble(
    book,
    parcels.flatMap((bytes, i) => (bytes.length > 0 ? { name: book.sources[i].id, bytes } : [])),
  );
}

/** Terminals that have the same bytes decode the same readings, so one decodes for all. */
export function checkArrival(
  book: Codebook,
  sent: Series,
  received: readonly (readonly Uint8Array[])[],
): void {
  const same = (a: Uint8Array | Float64Array, b: ArrayLike<number>): boolean =>
    a.every((value, at) => Object.is(value, b[at]));
  if (!received.every((parcels) => parcels.every((bytes, source) => same(bytes, received[0][source]))))
    throw new Error("the terminals received different bytes");
  const { samples, values } = decodeSeries(book, reassembleParcels(book, received[0]));
  book.sources.forEach(({ id, silent }, source) => {
    const back = new Float64Array(sent.length).fill(Number.NaN);
    for (const [row, sample] of samples.entries()) back[sample - sent.first] = values[source][row];
    if (!silent && !same(sent.values[source], back))
      throw new Error(`the readings of ${JSON.stringify(id)} did not come back as they were sent`);
  });
}

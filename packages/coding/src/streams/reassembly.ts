import { type Parcel, type Piece, StreamError, unpackParcels } from "@rateflow/compress";
import { type Codebook, InputError } from "@rateflow/model";
import { blockOf, parcelKey } from "../codebook/codebook.ts";
import type { SampleRange } from "../codebook/side-information.ts";

/** What a source sent, as `encodeReadings` made it. */
export interface StreamFile {
  /** For messages. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** All that came of some samples of one source. */
export interface ReceivedBlock extends SampleRange {
  readonly file: string;
  /** Its binned stream, its standalone code, or both; none if only top-ups came. */
  readonly streams: readonly Uint8Array[];
}

export interface Reassembled {
  /** Whether samples follow the codebook's clock. */
  readonly timed: boolean;
  /** The sources that sent a parcel, even an empty one. */
  readonly heard: ReadonlySet<number>;
  /** By block, and then by source. */
  readonly blocks: ReadonlyMap<number, ReadonlyMap<number, readonly ReceivedBlock[]>>;
}

/** Checks files against the codebook, and joins each block's pieces. They may come in any order, and more than once. */
export function reassemble(book: Codebook, files: readonly StreamFile[]): Reassembled {
  const parcels = files.flatMap(({ name, bytes }) =>
    parcelsOf(book, name, bytes).map((each) => ({ name, ...each })),
  );
  if (parcels.length === 0) throw new InputError("", "there are no streams to decode");
  const odd = parcels.find(({ key }) => key !== parcels[0].key);
  if (odd) throw new InputError(odd.name, `only one of its log and that of ${parcels[0].name} had times`);
  const groups = new Map<string, { source: number; pieces: (Piece & { name: string })[] }>();
  for (const { name, source, pieces } of parcels) {
    for (const piece of pieces) {
      const key = [source, piece.first, piece.count].join();
      const group = groups.get(key) ?? { source, pieces: [] };
      groups.set(key, group);
      group.pieces.push({ ...piece, name });
    }
  }
  const blocks = new Map<number, Map<number, ReceivedBlock[]>>();
  for (const { source, pieces } of groups.values()) {
    const [{ first, count, name }] = pieces;
    const block = blocks.get(blockOf(book, first)) ?? new Map<number, ReceivedBlock[]>();
    blocks.set(blockOf(book, first), block);
    block.set(source, [...(block.get(source) ?? []), { first, count, file: name, streams: join(pieces) }]);
  }
  const timed = book.clock !== undefined && parcels[0].key === book.key;
  return { timed, heard: new Set(parcels.map(({ source }) => source)), blocks };
}

function parcelsOf(book: Codebook, name: string, bytes: Uint8Array): Parcel[] {
  let parcels: Parcel[];
  try {
    parcels = unpackParcels(bytes);
  } catch (error) {
    throw error instanceof StreamError ? new InputError(name, error.message, "stream-damaged") : error;
  }
  const fits = ({ key, source, pieces }: Parcel): boolean =>
    [true, false].some((timed) => key === parcelKey(book, timed)) &&
    source < book.sources.length &&
    pieces.every(({ first, count }) => blockOf(book, first) === blockOf(book, first + count - 1));
  if (!parcels.every(fits))
    throw new InputError(name, "it was encoded with another codebook", "other-codebook");
  return parcels;
}

function join(pieces: readonly (Piece & { name: string })[]): Uint8Array[] {
  const streams: { name: string; bytes: Uint8Array }[] = [];
  for (const { offset, bytes, name } of pieces.toSorted((a, b) => a.offset - b.offset)) {
    const continued = streams.filter(
      (stream) =>
        offset <= stream.bytes.length &&
        stream.bytes.subarray(offset, offset + bytes.length).every((byte, at) => byte === bytes[at]),
    );
    for (const stream of continued.filter((each) => each.bytes.length < offset + bytes.length)) {
      const longer = new Uint8Array(offset + bytes.length);
      longer.set(stream.bytes);
      longer.set(bytes, offset);
      stream.bytes = longer;
    }
    if (offset > 0 || continued.length > 0) continue;
    // The two codes of the same readings start with the same checksum.
    if (streams[0]?.bytes.subarray(0, 4).some((byte, at) => byte !== bytes[at]))
      throw new InputError(
        name,
        `it has other readings than ${streams[0].name} for the same source and samples`,
        "readings-differ",
      );
    streams.push({ name, bytes });
  }
  return streams.map(({ bytes }) => bytes);
}

/** The id of the source that sent all of these bytes, if one did and with this codebook. */
export function sourceOfStream(codebook: Codebook, bytes: Uint8Array): string | undefined {
  try {
    const sources = new Set(parcelsOf(codebook, "", bytes).map(({ source }) => source));
    return sources.size === 1 ? codebook.sources[[...sources][0]].id : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

import { type Parcel, type Piece, salvageParcels } from "@rateflow/compress";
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

/** Takes the error of a file that is partly or wholly left out. */
export type FaultListener = (error: InputError) => void;

export const raise: FaultListener = (error) => {
  throw error;
};

/** Checks files against the codebook, and joins each block's pieces. They may come in any order, and more than once. */
export function reassemble(
  book: Codebook,
  files: readonly StreamFile[],
  onFault: FaultListener = raise,
): Reassembled {
  if (files.length === 0) throw new InputError("", "there are no streams to decode");
  const faults: InputError[] = [];
  const all = files.flatMap(({ name, bytes }) =>
    parcelsOf(book, name, bytes, (error) => faults.push(error)).map((each) => ({ name, ...each })),
  );
  if (all.length === 0) throw faults[0];
  for (const fault of faults) onFault(fault);
  // An empty parcel has no samples, so it goes with either numbering of them.
  const filled = all.filter(({ pieces }) => pieces.length > 0);
  const agreeing = filled.filter(({ key }) => key === filled[0].key);
  const usual =
    2 * agreeing.length >= filled.length ? filled[0] : filled.find(({ key }) => key !== filled[0].key);
  const parcels = all.filter(({ name, key, pieces }) => {
    if (pieces.length === 0 || key === usual?.key) return true;
    onFault(new InputError(name, `only one of its log and that of ${usual?.name} had times`));
    return false;
  });
  const groups = new Map<string, { source: number; pieces: (Piece & { name: string })[] }>();
  for (const { name, source, pieces } of parcels) {
    for (const piece of pieces) {
      // Several logs may each hold a part of one bin, and nothing else.
      const shareOfBin = book.clock?.bin !== undefined && piece.count === 1 && piece.offset === 0;
      const key = [source, piece.first, piece.count, shareOfBin ? piece.bytes.subarray(0, 4) : ""].join();
      const group = groups.get(key) ?? { source, pieces: [] };
      groups.set(key, group);
      group.pieces.push({ ...piece, name });
    }
  }
  const blocks = new Map<number, Map<number, ReceivedBlock[]>>();
  const byTime = [...groups.values()].sort(
    ({ pieces: [a] }, { pieces: [b] }) => a.first - b.first || a.count - b.count,
  );
  for (const { source, pieces } of byTime) {
    const [{ first, count, name }] = pieces;
    const block = blocks.get(blockOf(book, first)) ?? new Map<number, ReceivedBlock[]>();
    blocks.set(blockOf(book, first), block);
    const parts = block.get(source) ?? [];
    block.set(source, parts);
    parts.push({ first, count, file: name, streams: join(pieces, onFault) });
  }
  const timed = book.clock !== undefined && (usual?.key ?? book.key) === book.key;
  return { timed, heard: new Set(parcels.map(({ source }) => source)), blocks };
}

function parcelsOf(book: Codebook, name: string, bytes: Uint8Array, onFault: FaultListener): Parcel[] {
  const { parcels, error } = salvageParcels(bytes);
  if (error) onFault(new InputError(name, error.message, "stream-damaged"));
  const fitting = parcels.filter(
    ({ key, source, pieces }) =>
      [true, false].some((timed) => key === parcelKey(book, timed)) &&
      source < book.sources.length &&
      pieces.every(
        ({ first, count }) =>
          Math.abs(first) <= 2 ** 30 && blockOf(book, first) === blockOf(book, first + count - 1),
      ),
  );
  if (fitting.length < parcels.length)
    onFault(new InputError(name, "it was encoded with another codebook", "other-codebook"));
  return fitting;
}

function join(pieces: readonly (Piece & { name: string })[], onFault: FaultListener): Uint8Array[] {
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
    // The same readings have two codes, which start with the same checksum.
    if (streams.length === 2 || streams[0]?.bytes.subarray(0, 4).some((byte, at) => byte !== bytes[at]))
      onFault(
        new InputError(
          name,
          `it has other readings than ${streams[0].name} for the same source and samples`,
          "readings-differ",
        ),
      );
    else streams.push({ name, bytes });
  }
  return streams.map(({ bytes }) => bytes);
}

/** The id of the source that sent all of these bytes, if one did and with this codebook. */
export function sourceOfStream(codebook: Codebook, bytes: Uint8Array): string | undefined {
  try {
    const sources = new Set(parcelsOf(codebook, "", bytes, raise).map(({ source }) => source));
    return sources.size === 1 ? codebook.sources[[...sources][0]].id : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

import { readBitmap, writeBitmap } from "./bitmap.ts";
import { BitReader, BitWriter, bitLength, unzigzag, zigzag } from "./bits.ts";
import { crc32 } from "./checksum.ts";
import { MAX_BLOCK_LENGTH } from "./code-parameters.ts";

/** Some bytes of one block's stream. */
export interface Piece {
  /** The number of the block's first sample, and how many it has. */
  readonly first: number;
  readonly count: number;
  /** Where `bytes` stand in the stream: above 0 for a top-up. */
  readonly offset: number;
  readonly bytes: Uint8Array;
}

/** A frame: what a sensor sends at one time. */
export interface Parcel {
  /** An unsigned 32-bit number that names the code's parameters, such as a hash of them. */
  readonly key: number;
  /** The sensor's number. */
  readonly source: number;
  readonly pieces: readonly Piece[];
}

/** Bytes that are not whole parcels of a known version. */
export class StreamError extends Error {
  override readonly name: string = "StreamError";
}

/** "RF", and the version of the parcel and of the blocks in it. */
const MAGIC = [0x52, 0x46];
const VERSION = 1;

/** A piece may be one byte in a parcel, and is some 200 in memory. */
const MAX_PIECES = 1_000_000;

/** Frames pieces with their places, a version and a CRC-32. Parcels may be joined end to end. */
export function packParcel({ key, source, pieces }: Parcel): Uint8Array {
  if (key !== key >>> 0 || source !== source >>> 0)
    throw new RangeError("key, source: expected unsigned 32-bit numbers");
  if (pieces.length > MAX_PIECES) throw new RangeError(`pieces: expected at most ${MAX_PIECES}`);
  const columns = [
    pieces.map(({ first }, at) => first - (at > 0 ? pieces[at - 1].first + pieces[at - 1].count : 0)),
    pieces.map(({ count }) => count),
    pieces.map(({ offset }) => offset),
    pieces.map(({ bytes }) => bytes.length),
  ];
  if (!columns.flat().every((value) => value === (value | 0)) || !pieces.every(isPlaced))
    throw new RangeError(
      `pieces: expected 32-bit places, some bytes, and 1 to ${MAX_BLOCK_LENGTH} samples in each`,
    );
  const table = new BitWriter();
  table.bits(key, 32);
  table.golomb(source, 3);
  table.golomb(pieces.length, 2);
  for (const column of pieces.length > 0 ? columns : []) writeColumn(table, column);
  const parts = [table.bytes, ...pieces.map(({ bytes }) => bytes)];
  const size = parts.reduce((sum, part) => sum + part.length, 0);
  const head = [...MAGIC, VERSION];
  for (let rest = size; head.length === 3 || rest > 0; rest >>>= 7)
    head.push((rest & 127) | (rest > 127 ? 128 : 0));
  const parcel = new Uint8Array(head.length + size + 4);
  let at = 0;
  for (const part of [head, ...parts]) {
    parcel.set(part, at);
    at += part.length;
  }
  new DataView(parcel.buffer).setUint32(at, crc32(parcel.subarray(0, at)), true);
  return parcel;
}

/** Reads one parcel or several in a row. Anything else throws a `StreamError`. */
export function unpackParcels(bytes: Uint8Array): Parcel[] {
  const { parcels, error } = salvageParcels(bytes);
  if (error) throw error;
  return parcels;
}

/** Each try at a damaged parcel may checksum all the bytes that follow, so the search gives up after this many. */
const MAX_DAMAGED = 16;

/** Reads the parcels that are whole, before and after any damage. `error` tells of the first damage. */
export function salvageParcels(bytes: Uint8Array): { parcels: Parcel[]; error?: StreamError } {
  const parcels: Parcel[] = [];
  let error = bytes.length === 0 ? new StreamError("it is empty") : undefined;
  for (let start = 0, damaged = 0; start < bytes.length && damaged < MAX_DAMAGED; ) {
    const found = readFrame(bytes.subarray(start));
    if (typeof found === "string") {
      error ??= new StreamError(start > 0 ? `from byte ${start} on, ${found}` : found);
      damaged++;
      do start++;
      while (
        start < bytes.length &&
        !(bytes[start] === MAGIC[0] && bytes[start + 1] === MAGIC[1] && bytes[start + 2] === VERSION)
      );
    } else {
      parcels.push(found.parcel);
      start += found.length;
    }
  }
  return { parcels, error };
}

/** The parcel with which the bytes start, or why there is none. */
function readFrame(bytes: Uint8Array): { parcel: Parcel; length: number } | string {
  if (MAGIC.some((byte, at) => at < bytes.length && bytes[at] !== byte)) return "it is not a Rateflow stream";
  if (bytes.length > 2 && bytes[2] !== VERSION)
    return `it has version ${bytes[2]}, not ${VERSION}: it is corrupt, or needs a later Rateflow`;
  let [from, size] = [3, 0];
  do size += (bytes[from] & 127) * 128 ** (from - 3);
  while (bytes[from++] & 128 && from < 8);
  const end = from + size;
  if (end + 4 > bytes.length)
    return `it is cut short or corrupt: ${bytes.length} bytes are there, of ${size > 0 ? end + 4 : "more"}`;
  if (new BitReader(bytes.subarray(end)).bits(32) !== crc32(bytes.subarray(0, end)))
    return "it is corrupt: its checksum does not match";
  const parcel = readParcel(bytes.subarray(from, end));
  if (typeof parcel === "string") return parcel;
  return { parcel, length: end + 4 };
}

const isPlaced = ({ count, offset, bytes }: Piece): boolean =>
  count >= 1 && count <= MAX_BLOCK_LENGTH && offset >= 0 && bytes.length > 0;

function readParcel(body: Uint8Array): Parcel | string {
  const misfit = "its table of blocks does not fit its bytes";
  const table = new BitReader(body);
  const [key, source, size] = [table.bits(32), table.golomb(3), table.golomb(2)];
  if (size > body.length) return misfit;
  if (size > MAX_PIECES) return `its ${size} blocks are more than the limit of ${MAX_PIECES}`;
  const [skips, counts, offsets, lengths] = [0, 1, 2, 3].map(() => (size > 0 ? readColumn(table, size) : []));
  let [at, next] = [Math.ceil(table.position / 8), 0];
  const pieces = Array.from(lengths, (length, j): Piece => {
    at += length;
    next += skips[j] + counts[j];
    return {
      first: next - counts[j],
      count: counts[j],
      offset: offsets[j],
      bytes: body.subarray(at - length, at),
    };
  });
  const fits = at === body.length && pieces.every((piece, j) => lengths[j] > 0 && isPlaced(piece));
  return fits ? { key, source, pieces } : misfit;
}

/** A column is its median, which entries differ from it, and by how much. */
function writeColumn(out: BitWriter, column: readonly number[]): void {
  const centre = column.toSorted((a, b) => a - b)[column.length >> 1];
  const differences = column.flatMap((value) => (value === centre ? [] : zigzag((value - centre) | 0) - 1));
  out.bit(Number(centre !== 0));
  if (centre !== 0) out.golomb(zigzag(centre), 9);
  writeBitmap(
    out,
    Uint8Array.from(column, (value) => Number(value !== centre)),
  );
  if (differences.length === 0) return;
  const order = Math.max(0, bitLength(differences.toSorted((a, b) => a - b)[differences.length >> 1]) - 1);
  out.bits(order, 5);
  for (const difference of differences) out.golomb(difference, order);
}

function readColumn(input: BitReader, size: number): number[] {
  const centre = input.bit() ? unzigzag(input.golomb(9)) : 0;
  const differs = readBitmap(input, size);
  const order = differs.includes(1) ? input.bits(5) : 0;
  return Array.from(differs, (bit) => (bit ? (centre + unzigzag(input.golomb(order) + 1)) | 0 : centre));
}

import { type SourceCode, seededCrc } from "./source-code.ts";

/** Status frames give the gateway more chances to ask. By level: how many follow each block, and how many a flush. */
export const STATUS_PER_BLOCK: readonly number[] = [0, 0, 1, 3];
export const STATUS_PER_FLUSH: readonly number[] = [0, 6, 6, 6];

/** A request names samples by their low 16 bits, so it reaches back this far. */
export const REQUEST_REACH = 65_535;

/** The frames that cover any of `count` samples from `start`. A count of 0 asks for the top-up of the frame at `start`. */
export interface Wanted {
  readonly start: number;
  readonly count: number;
}

export interface Request {
  readonly margin: number;
  readonly statusLevel: number;
  readonly wanted: readonly Wanted[];
}

const HEAD = 2;
const ITEM = 4;

export const mostWanted = (payload: number): number => Math.min(8, Math.floor((payload - HEAD) / ITEM));

export function writeRequest({ seed }: SourceCode, { margin, statusLevel, wanted }: Request): Uint8Array {
  const bytes = new Uint8Array(HEAD + ITEM * wanted.length);
  const view = new DataView(bytes.buffer);
  bytes[1] = margin | (statusLevel << 6);
  wanted.forEach(({ start, count }, at) => {
    view.setUint16(HEAD + ITEM * at, start & 0xffff, true);
    view.setUint16(HEAD + ITEM * at + 2, count, true);
  });
  bytes[0] = seededCrc(seed, bytes.subarray(1));
  return bytes;
}

/** `end` is the sample after the last that the sensor has sent. `undefined` for bytes that are no request to this sensor. */
export function readRequest({ seed }: SourceCode, bytes: Uint8Array, end: number): Request | undefined {
  if (bytes.length % ITEM !== HEAD || bytes[0] !== (seededCrc(seed, bytes.subarray(1)) & 255))
    return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const wanted = Array.from({ length: (bytes.length - HEAD) / ITEM }, (_, at) => ({
    start: end - ((end - view.getUint16(HEAD + ITEM * at, true)) & 0xffff),
    count: view.getUint16(HEAD + ITEM * at + 2, true),
  }));
  return { margin: bytes[1] & 63, statusLevel: bytes[1] >> 6, wanted };
}

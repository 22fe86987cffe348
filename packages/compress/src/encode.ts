import { writeBinned } from "./binned-code.ts";
import { BitWriter } from "./bits.ts";
import { blockChecksum } from "./checksum.ts";
import { type Agreement, checkedParameters, checkValues } from "./code-parameters.ts";
import { type Header, PLANES, splitBlock, writeHeader } from "./header.ts";
import { writeStandalone } from "./standalone-code.ts";

export interface EncodeOptions extends Agreement {
  /** The bits per value that the decoder's side information is expected to save over the standalone code. Default 0. */
  readonly saving?: number;
}

/** One block's bytes, and how many of them to send first. */
export interface EncodedBlock {
  /**
   * Whether the stream is a syndrome, for a decoder with side information. If not, it is the standalone code, and is
   * needed whole.
   */
  readonly binned: boolean;
  /** Send a prefix, and more of it on request. The whole decodes with no side information. */
  readonly stream: Uint8Array;
  /** The bytes that a decoder is expected to need. */
  readonly expected: number;
  /** The bytes of the standalone code. */
  readonly alone: number;
}

/** Encodes 1 to 65,536 signed 32-bit integers, with NaN for a gap. It bins them only if that promises fewer bytes. */
export function encodeBlock(block: ArrayLike<number>, options: EncodeOptions = {}): EncodedBlock {
  const parameters = checkedParameters(options, block.length);
  checkValues(block);
  const { saving = 0 } = options;
  if (!Number.isFinite(saving)) throw new RangeError(`saving: expected a number, found ${saving}`);
  const gaps = new Uint8Array(block.length);
  let values = new Int32Array(block.length);
  let present = 0;
  for (let place = 0; place < block.length; place++) {
    if (Number.isNaN(block[place])) gaps[place] = 1;
    else values[present++] = block[place];
  }
  values = values.subarray(0, present);
  const checksum = blockChecksum(block, parameters.key);
  const begin = (header: Header): BitWriter => {
    const out = new BitWriter();
    out.bits(checksum, 32);
    writeHeader(out, header);
    return out;
  };

  const standalone = begin({ kind: 0, gaps, repeats: new Uint8Array(0), outliers: new Int32Array(0) });
  if (present > 0) writeStandalone(standalone, values, parameters.ownPredictor);
  const alone = Math.ceil(standalone.length / 8);
  const unbinned = { binned: false, stream: standalone.bytes, expected: alone, alone };
  if (saving <= 0 || present === 0) return unbinned;

  const { header, rest } = splitBlock(gaps, values, parameters.predictor);
  const out = begin(header);
  const saved = Math.floor((Math.round(256 * saving) * rest.length) / 256) - shortBlockCost(rest.length);
  const expected = Math.ceil(Math.max(standalone.length - saved, out.length + 8) / 8);
  if (expected >= alone) return unbinned;
  writeBinned(out, rest, PLANES[header.kind], parameters);
  const stream = out.bytes;
  return { binned: true, stream, expected: Math.min(expected, stream.length), alone };
}

/**
 * A penalty in bits on binning under 32 values: so short a polar code often fails, and the request costs more than it
 * saves.
 */
const shortBlockCost = (count: number): number => (count < 32 ? 32 - count : 0);

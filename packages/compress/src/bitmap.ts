import { ArithmeticDecoder, ArithmeticEncoder, type BinaryCoder } from "./arithmetic.ts";
import { type BitReader, BitWriter } from "./bits.ts";

/** Writes a bit for each place: run-length coded, or arithmetic coded if that is shorter. */
export function writeBitmap(out: BitWriter, bitmap: Uint8Array): void {
  const edges: number[] = [];
  for (let at = 0; at <= bitmap.length; at++) if ((bitmap[at] ?? 0) !== (bitmap[at - 1] ?? 0)) edges.push(at);
  out.bit(edges.length > 0 ? 1 : 0);
  if (edges.length === 0) return;

  const listed = new BitWriter();
  listed.bit(0);
  listed.golomb(edges.length / 2 - 1);
  const order = spacingOrder(bitmap.length, edges.length / 2);
  edges.forEach((edge, at) => {
    if (at % 2 === 0) listed.golomb(edge - (edges[at - 1] ?? 0), order);
    else listed.golomb(edge - edges[at - 1] - 1);
  });

  const body = new BitWriter();
  const coder = new ArithmeticEncoder(body);
  codeBitmap(coder, bitmap);
  coder.finish();
  const coded = new BitWriter();
  coded.bit(1);
  coded.golomb(body.length, 6);
  coded.append(body);
  out.append(coded.length < listed.length ? coded : listed);
}

export function readBitmap(input: BitReader, count: number): Uint8Array {
  const bitmap = new Uint8Array(count);
  if (!input.bit()) return bitmap;
  if (input.bit()) {
    const end = input.golomb(6) + input.position;
    codeBitmap(new ArithmeticDecoder(input), bitmap);
    input.position = end;
    return bitmap;
  }
  const runs = input.golomb() + 1;
  const order = spacingOrder(count, runs);
  for (let run = 0, at = 0; run < runs && at < count; run++) {
    const from = at + input.golomb(order);
    at = from + input.golomb() + 1;
    bitmap.fill(1, from, at);
  }
  return bitmap;
}

/** The Exp-Golomb order that suits the mean distance between runs. */
const spacingOrder = (count: number, runs: number): number => Math.max(0, 30 - Math.clz32(count / runs));

/** Each bit in the context of the two before it, by Krichevsky and Trofimov's estimate. */
function codeBitmap(coder: BinaryCoder, bitmap: Uint8Array): void {
  const counts = new Uint32Array(8).fill(1);
  for (let at = 0, context = 0; at < bitmap.length; at++) {
    const zeros = counts[2 * context];
    bitmap[at] = coder.code(bitmap[at], 1 + Math.floor((65_534 * zeros) / (zeros + counts[2 * context + 1])));
    counts[2 * context + bitmap[at]] += 2;
    context = (2 * context + bitmap[at]) & 3;
  }
}

import { AdaptiveModel, classOf, nextScale, scaleOf } from "./adaptive.ts";
import { ArithmeticDecoder, ArithmeticEncoder } from "./arithmetic.ts";
import { type BitReader, BitWriter, bitLength, unzigzag, zigzag } from "./bits.ts";
import type { Predictor } from "./code-parameters.ts";
import { fromResiduals, toResiduals } from "./prediction.ts";

/**
 * The time constants, in values, with which the scale may follow the residuals: from bursts to a nearly fixed scale.
 * Fixed by the format.
 */
const TIME_CONSTANTS = [4, 16, 64, 4096];

const LAST_VALUE: Predictor = { centre: 0, weights: [4096] };

/**
 * The standalone code, which needs no side information: the first residual as it is, and the rest through an adaptive
 * arithmetic coder.
 */
export function writeStandalone(out: BitWriter, values: Int32Array, predictor: Predictor): void {
  out.golomb(zigzag((values[0] - predictor.centre) | 0), 4);
  if (values.length === 1) return;
  const divisor = commonDivisor(values);
  const predicted = toResiduals(values, predictor).subarray(1);
  const changes = new Int32Array(predicted.length);
  for (let at = 0; at < changes.length; at++) changes[at] = ((values[at + 1] - values[at]) | 0) / divisor;
  const rough = [roughBits(predicted), roughBits(changes)];
  const write = (to: BitWriter, byChanges: boolean): BitWriter => {
    to.bit(Number(byChanges));
    if (byChanges) to.golomb(divisor - 1);
    writeResiduals(to, byChanges ? changes : predicted);
    return to;
  };
  // Among a few small values, their sizes say little of their entropy.
  if (Math.max(...rough) > 1.5 * values.length) write(out, rough[1] < rough[0]);
  else {
    const [plain, changed] = [false, true].map((byChanges) => write(new BitWriter(), byChanges));
    out.append(changed.length < plain.length ? changed : plain);
  }
}

function writeResiduals(out: BitWriter, residuals: Int32Array): void {
  const scaleClass = classOf(typicalScale(residuals));
  const costs = TIME_CONSTANTS.map((timeConstant) => laplaceCost(residuals, scaleClass, timeConstant));
  const choice = costs.indexOf(Math.min(...costs));
  out.golomb(scaleClass - 16, 5);
  out.bits(choice, 2);
  const coder = new ArithmeticEncoder(out);
  const model = new AdaptiveModel(coder, scaleClass, TIME_CONSTANTS[choice]);
  for (let at = 0; at < residuals.length; at++) model.code(residuals[at]);
  coder.finish();
}

export function readStandalone(input: BitReader, count: number, predictor: Predictor): Int32Array {
  const residuals = new Int32Array(count);
  residuals[0] = unzigzag(input.golomb(4));
  if (count === 1) return fromResiduals(residuals, predictor);
  const byChanges = input.bit();
  const divisor = byChanges ? input.golomb() + 1 : 1;
  const scaleClass = Math.min(160, input.golomb(5) + 16);
  const timeConstant = TIME_CONSTANTS[input.bits(2)];
  const model = new AdaptiveModel(new ArithmeticDecoder(input), scaleClass, timeConstant);
  for (let at = 1; at < count; at++) residuals[at] = Math.imul(model.code(0), divisor);
  return fromResiduals(residuals, byChanges ? { ...LAST_VALUE, centre: predictor.centre } : predictor);
}

/**
 * The 256ths of a bit that Laplace's distribution would spend with this time constant, up to a constant. It is in
 * integers, so that ports choose alike.
 */
function laplaceCost(residuals: Int32Array, scaleClass: number, timeConstant: number): number {
  let [cost, scale] = [0, scaleOf(scaleClass)];
  for (let at = 0; at < residuals.length; at++) {
    const width = Math.min(2 ** 31 - 1, scale + 48) | 0;
    const zeros = Math.clz32(width);
    const fraction = ((width << zeros) >>> 23) & 255;
    cost += fraction + ((fraction * (256 - fraction) * 88) >> 16) - 256 * zeros;
    cost += Math.min(4096, (369 * (256 * Math.abs(residuals[at]) + 48)) / width) | 0;
    scale = nextScale(scale, residuals[at], timeConstant);
  }
  return cost;
}

/** Of all changes: above 1 where a sensor's resolution is coarser than the step. */
function commonDivisor(values: Int32Array): number {
  let divisor = 0;
  for (let at = 1; at < values.length && divisor !== 1; at++) {
    let other = Math.abs((values[at] - values[at - 1]) | 0);
    while (other > 0) [divisor, other] = [other, divisor % other];
  }
  return divisor || 1;
}

function roughBits(residuals: Int32Array): number {
  let bits = 0;
  for (let at = 0; at < residuals.length; at++) bits += bitLength(Math.abs(residuals[at]));
  return bits;
}

/** The mean magnitude in 256ths, with outliers cut down to about eight times itself. */
export function typicalScale(residuals: Int32Array): number {
  const count = Math.max(1, residuals.length);
  let scale = 256 * 2 ** Math.floor(roughBits(residuals) / count);
  for (let round = 0; round < 3; round++) {
    const most = 8 * scale + 256;
    let sum = 0;
    for (let at = 0; at < residuals.length; at++) sum += Math.min(256 * Math.abs(residuals[at]), most);
    scale = Math.floor(sum / count);
  }
  return scale;
}

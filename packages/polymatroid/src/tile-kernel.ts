import { kernelBase64 } from "./kernel-bytes.ts";

/** Numbers, and the one routine on them in which a factorisation spends its time. */
export interface Kernel {
  readonly data: Float64Array;
  /**
   * For four rows each at offsets `c`, `a` and `b`, `stride` apart: c[i][j] −= a[i] · b[j], over
   * `length` numbers. `length` is positive and even.
   */
  subtractProducts(c: number, a: number, b: number, stride: number, length: number): void;
}

/** Below this many numbers, a WebAssembly memory costs more to make than it saves. */
const SIMD_FROM = 12_000;

let compiled: WebAssembly.Module | undefined;

/** A zeroed array of this length, with the SIMD routine where that is available and pays, and else the plain one. */
export function createKernel(length: number): Kernel {
  if (length < SIMD_FROM) return plainKernel(length);
  try {
    return simdKernel(length);
  } catch {
    // No SIMD, a content security policy, or no address space left for another memory.
    return plainKernel(length);
  }
}

export function simdKernel(length: number): Kernel {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(kernelBase64), (byte) => byte.charCodeAt(0)));
  const memory = new WebAssembly.Memory({ initial: Math.ceil(length / 8192) });
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
  return {
    data: new Float64Array(memory.buffer, 0, length),
    subtractProducts: exports.subtractProducts as Kernel["subtractProducts"],
  };
}

export function plainKernel(length: number): Kernel {
  return new PlainKernel(length);
}

class PlainKernel implements Kernel {
  readonly data: Float64Array;

  constructor(length: number) {
    this.data = new Float64Array(length);
  }

  subtractProducts(c: number, a: number, b: number, stride: number, length: number): void {
    this.#subtractTwoRows(c, a, b, stride, length);
    this.#subtractTwoRows(c + 2 * stride, a + 2 * stride, b, stride, length);
  }

  #subtractTwoRows(c: number, a: number, b: number, stride: number, length: number): void {
    const data = this.data;
    let s00 = 0,
      s01 = 0,
      s02 = 0,
      s03 = 0;
    let s10 = 0,
      s11 = 0,
      s12 = 0,
      s13 = 0;
    for (let k = 0; k < length; k++) {
      const x0 = data[a + k];
      const x1 = data[a + stride + k];
      const y0 = data[b + k];
      const y1 = data[b + stride + k];
      const y2 = data[b + 2 * stride + k];
      const y3 = data[b + 3 * stride + k];
      s00 += x0 * y0;
      s01 += x0 * y1;
      s02 += x0 * y2;
      s03 += x0 * y3;
      s10 += x1 * y0;
      s11 += x1 * y1;
      s12 += x1 * y2;
      s13 += x1 * y3;
    }
    data[c] -= s00;
    data[c + 1] -= s01;
    data[c + 2] -= s02;
    data[c + 3] -= s03;
    data[c + stride] -= s10;
    data[c + stride + 1] -= s11;
    data[c + stride + 2] -= s12;
    data[c + stride + 3] -= s13;
  }
}

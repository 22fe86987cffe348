import type { Tails } from "./code-parameters.ts";

/**
 * The decoder's side information: the conditional distribution of each residual of a block, gaps included. It is a
 * Gaussian or Student's t with a mean and a standard deviation, or for symbols a table of probabilities.
 */
export type Guess =
  | {
      readonly mean: ArrayLike<number>;
      readonly deviation: number | ArrayLike<number>;
      /**
       * Of the standardised error (value − mean) ÷ deviation. Default: the code's `tails`, which are those of all
       * errors pooled.
       */
      readonly tails?: Tails;
    }
  | {
      readonly residuals: readonly number[];
      /** For each place in the block, a probability for each of `residuals`. */
      readonly probabilities: readonly ArrayLike<number>[];
    };

/** The side information as the decoders use it. */
export interface Likelihood {
  /** The log-likelihood ratio (LLR) that bit `plane` of value `at` is 0, given that the bits below it are `low`. */
  llr(at: number, plane: number, low: number): number;
  /** The bits that the values should take. */
  readonly entropy: number;
}

const DEGREES_OF_FREEDOM = [Infinity, 10, 5, 3];

/** LLRs are clipped here, at odds of about 10^10, so that wrong side information cannot rule out the truth. */
const MAX_LLR = 24;

/**
 * LLRs are tabled by the deviation, in eighths of an octave of the plane's unit, and by the distance from the mean,
 * modulo two units in `PHASES` steps. Below 2^−7 units a bit is all but certain, and above 2^2 it is uniform.
 */
const PER_OCTAVE = 8;
const MIN_LOG_DEVIATION = -7 * PER_OCTAVE;
const MAX_LOG_DEVIATION = 2 * PER_OCTAVE;
const PHASES = 512;

const tables: Float32Array[] = [];

function llrTable(tails: Tails): Float32Array {
  const freedom = DEGREES_OF_FREEDOM[tails];
  const table = new Float32Array((MAX_LOG_DEVIATION - MIN_LOG_DEVIATION + 1) * PHASES);
  for (let row = 0; row < MAX_LOG_DEVIATION - MIN_LOG_DEVIATION; row++) {
    const deviation = 2 ** ((row + MIN_LOG_DEVIATION) / PER_OCTAVE);
    const reach = Math.ceil(2 + 6 * deviation);
    const mass = new Float64Array(PHASES / 2).map((_, phase) => {
      let sum = 1e-300;
      for (let turn = -reach; turn <= reach; turn++) {
        const square = ((2 * (turn + (phase + 0.5) / PHASES)) / deviation) ** 2;
        sum += tails === 0 ? Math.exp(-square / 2) : (1 + square / (freedom - 2)) ** (-(freedom + 1) / 2);
      }
      return sum;
    });
    mass.forEach((own, phase) => {
      const llr = Math.max(-MAX_LLR, Math.min(MAX_LLR, Math.log(own / mass[PHASES / 2 - 1 - phase])));
      table[row * PHASES + phase] = table[(row + 1) * PHASES - 1 - phase] = llr;
    });
  }
  return table;
}

/** Per kind of tails: the bits by which its entropy is below a Gaussian's of the same deviation. */
const ENTROPY_DEFICIT = [0, 0.013, 0.068, 0.281];

/** In bits, at high resolution. 4.133 is √(2πe). */
export const studentEntropy = (deviation: number, tails: Tails): number =>
  Math.max(0, Math.log2(4.133 * deviation) - ENTROPY_DEFICIT[tails]);

export function studentLikelihood(mean: Float64Array, deviation: Float64Array, tails: Tails): Likelihood {
  tables[tails] ??= llrTable(tails);
  const table = tables[tails];
  const rows = new Int32Array(mean.length);
  // The mean's whole part, and its fraction in 256ths: only their remainders by twice a plane's unit matter.
  const fixed = new Int32Array(mean.length);
  let entropy = 0;
  for (let at = 0; at < mean.length; at++) {
    rows[at] =
      Math.round(PER_OCTAVE * Math.log2(Math.min(1e12, Math.max(1e-3, deviation[at])))) - MIN_LOG_DEVIATION;
    fixed[at] = Math.ceil((mean[at] * PHASES) / 2);
    entropy += studentEntropy(deviation[at], tails);
  }
  return {
    entropy,
    llr(at: number, plane: number, low: number): number {
      const row = Math.max(0, Math.min(MAX_LOG_DEVIATION - MIN_LOG_DEVIATION, rows[at] - PER_OCTAVE * plane));
      return table[row * PHASES + ((((low << 8) - fixed[at]) >> plane) & (PHASES - 1))];
    },
  };
}

export function tableLikelihood(
  residuals: readonly number[],
  rows: readonly ArrayLike<number>[],
): Likelihood {
  let entropy = 0;
  for (const row of rows) {
    for (let j = 0; j < residuals.length; j++) if (row[j] > 0) entropy -= row[j] * Math.log2(row[j]);
  }
  return {
    entropy,
    llr(at: number, plane: number, low: number): number {
      // The floor keeps a symbol that the table lacks decodable.
      let [zero, one] = [1e-6, 1e-6];
      for (let j = 0; j < residuals.length; j++) {
        const rest = (residuals[j] & ((2 << plane) - 1)) - low;
        if (rest === 0) zero += rows[at][j];
        else if (rest === 1 << plane) one += rows[at][j];
      }
      return Math.log(zero / one);
    },
  };
}

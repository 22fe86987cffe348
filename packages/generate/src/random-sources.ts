import type { CeoModel, GaussianFieldModel } from "@rateflow/model";
import { roundDigits } from "@rateflow/model/values";
import {
  ceoRegion,
  EntropyError,
  fieldCovariance,
  gaussianEntropy,
  greedy,
  type RankOracle,
} from "@rateflow/polymatroid";
import { type AnyGenerateOptions, isCeo } from "./options.ts";
import type { RandomField } from "./random-field.ts";

/** A model, and a point of its rate region for any prices; none if the region is empty. */
export interface Sources {
  readonly model: GaussianFieldModel | CeoModel;
  ratesAt(prices: number[]): Float64Array | undefined;
}

export function randomSources(
  field: RandomField,
  options: AnyGenerateOptions,
  random: () => number,
): Sources {
  return isCeo(options) ? noisySources(field.sources.length, options, random) : fieldSources(field, options);
}

/** With the paper's quantizer, unless the sources are too close for it. */
function fieldSources(
  { x, y, sources }: RandomField,
  { step = 0.01, decay = 1 }: AnyGenerateOptions,
): Sources {
  let model: GaussianFieldModel = {
    kind: "gaussian-field",
    variance: 1,
    decay,
    exponent: 1,
    step,
    quantizer: "high-resolution",
  };
  const covariance = fieldCovariance(
    sources.map((node) => x[node]),
    sources.map((node) => y[node]),
    model,
  );
  let entropy: RankOracle;
  try {
    entropy = gaussianEntropy({ ...model, covariance });
  } catch (error) {
    if (!(error instanceof EntropyError)) throw error;
    model = { ...model, quantizer: "dithered" };
    entropy = gaussianEntropy({ ...model, covariance });
  }
  return { model, ratesAt: (prices) => greedy(entropy, prices).corner };
}

function noisySources(
  count: number,
  { noiseSpread = 1, distortion }: AnyGenerateOptions,
  random: () => number,
): Sources {
  const noise = Array.from({ length: count }, () =>
    roundDigits(0.005 * (1 + (noiseSpread - 1) * random()), 4),
  );
  const least = 1 / noise.reduce((precision, value) => precision + 1 / value, 100);
  const model: CeoModel = {
    kind: "ceo",
    variance: 0.01,
    noise,
    distortion: distortion ?? Math.max(0.003, roundDigits(1.2 * least, 3)),
  };
  return { model, ratesAt: (prices) => ceoRegion(model).cheapest(prices)?.rates };
}

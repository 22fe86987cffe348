import type { CovarianceEstimate } from "@rateflow/fit";
import { info, type Note } from "@rateflow/model/notes";

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

/** Says how a covariance was found. */
export function estimateNote({ variances, data, shrinkage, significantPairs }: CovarianceEstimate): Note {
  const sensors = variances.filter((variance) => variance > 0).length;
  const cause =
    "missing" in data
      ? `${percent(data.missing)} of the readings are missing, and were filled in ${data.imputation === "em" ? "by EM" : "from one neighbour each, which understates the savings"}.`
      : shrinkage === undefined
        ? `Used the sample covariance of ${data.samples} complete samples from ${sensors} sensors.`
        : `${data.samples} samples are few for ${sensors} sensors.`;
  const spared = significantPairs
    ? `, apart from ${significantPairs === 1 ? "1 pair that stands" : `${significantPairs} pairs that stand`} out from chance`
    : "";
  const cure =
    shrinkage === undefined
      ? ""
      : ` The correlations were shrunk towards 0 by ${percent(shrinkage)}${spared}, so as to promise no more than the log bears out.`;
  return info("covariance-estimate", cause + cure);
}

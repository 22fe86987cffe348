// The Cholesky factorisation: the floor's plain loop against the blocked one, in JavaScript and in SIMD.
import { seededRandom } from "@rateflow/graph";
import { fieldCovariance } from "@rateflow/polymatroid";
import { Cholesky } from "../packages/polymatroid/dist/cholesky.js";
import { plainKernel, simdKernel } from "../packages/polymatroid/dist/kernel.js";
import { plainCholesky } from "./floor.js";
import { duration, median, table } from "./measure.js";

function time(action) {
  const once = () => {
    const started = performance.now();
    action();
    return performance.now() - started;
  };
  return duration(median(Array.from({ length: 11 }, once)));
}

export function kernel() {
  const row = table("sources", "plain loop", "blocked", "blocked, WebAssembly SIMD");
  for (const size of [300, 1000]) {
    const [x, y] = [1, 2].map((seed) => Array.from({ length: size }, seededRandom(seed)));
    const rows = fieldCovariance(x, y, { variance: 1, decay: 1 });
    const [matrix, order] = [Float64Array.from(rows.flatMap((entries) => [...entries])), [...x.keys()]];
    const blocked = [plainKernel, simdKernel].map((make) => new Cholesky(size, make));
    row(
      size,
      time(() => plainCholesky(rows)),
      ...blocked.map((cholesky) => time(() => cholesky.factor(matrix, order))),
    );
  }
}

// The Cholesky factorisation: the floor's plain loop against the blocked one, in JavaScript and in SIMD.
// Then the first-order step, in both.
import { seededRandom } from "@rateflow/graph";
import { fieldCovariance } from "@rateflow/polymatroid";
import { FlowKernel, NODE, QUAD } from "../packages/planner/dist/methods/first-order/kernel.js";
import { Cholesky } from "../packages/polymatroid/dist/cholesky.js";
import { plainKernel, simdKernel } from "../packages/polymatroid/dist/tile-kernel.js";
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
  const steps = table("100 steps on 10,000 links", "plain", "WebAssembly SIMD");
  for (const terminals of [3, 16])
    steps(`${terminals} terminals`, ...[false, true].map((simd) => flowSteps(terminals, simd)));
}

function flowSteps(terminals, simd) {
  const [nodes, links, random] = [2000, 10_000, seededRandom(1)];
  const flows = new FlowKernel({ nodes, links, terminals }, simd);
  const { floats, integers } = flows;
  flows.quads = links / 4;
  for (let link = 0; link < links; link++) {
    const at = flows.quadAt(link >> 2) + (link & 3);
    const from = link % (nodes - 1);
    integers[at + QUAD.from] = 4 * flows.nodeAt(from + 1, 0);
    integers[at + QUAD.to] = 4 * flows.nodeAt(Math.max(0, from - Math.floor(100 * random())), 0);
    for (const field of [QUAD.step, QUAD.weight]) floats[at + field] = 0.5 + random();
    [floats[at + QUAD.capacity], floats[at + QUAD.proximal]] = [Infinity, 0.02];
  }
  for (let node = 1; node < nodes; node++) {
    for (let k = 0; k < terminals; k++) {
      const at = flows.nodeAt(node, k);
      [floats[at + NODE.step], floats[at + NODE.supply], floats[at + NODE.keep]] = [0.02, random(), 1];
    }
  }
  return time(() => {
    for (let step = 0; step < 100; step++) {
      flows.stepLinks([1, 0, 0]);
      flows.stepNodes([1, 0, 0]);
    }
  });
}

// Memory over 10,000 solves in one process, for each backend. It needs --expose-gc.
import { solve } from "@rateflow/planner";
import { experiments, generateProblem } from "@rateflow/scenario";
import { backends, table } from "./measure.js";

export async function leaks() {
  const problems = experiments.map((experiment) => generateProblem({ experiment, nodes: 10, sources: 4 }));
  const marks = [1000, 2500, 5000, 10_000];
  const row = table("MB resident (heap) after solves", ...marks);
  for (const [name, create] of Object.entries(backends)) {
    const backend = await create();
    const sizes = [];
    for (let done = 1; done <= marks.at(-1); done++) {
      const { status } = await solve(problems[done % problems.length], { backend, method: "exact" });
      if (status !== "optimal") throw new Error(`${name}: ${status}`);
      if (!marks.includes(done)) continue;
      globalThis.gc();
      const { rss, heapUsed } = process.memoryUsage();
      sizes.push(`${(rss / 2 ** 20).toFixed(0)} (${(heapUsed / 2 ** 20).toFixed(1)})`);
    }
    row(name, ...sizes);
  }
}

// A program written against the release b466649. It must compile and run against every later one: never edit it.
import { type Simulation, simulate } from "@rateflow/coding";
import {
  cancelCycles,
  createGraph,
  type Graph,
  geometricGraph,
  maxFlow,
  randomGeometricGraph,
  seededRandom,
  shortestPathsTo,
} from "@rateflow/graph";
import {
  createOneShotBackend,
  guardModel,
  type LpBackend,
  type LpResult,
  type OneShotSolver,
} from "@rateflow/lp";
import { conformanceChecks } from "@rateflow/lp/conformance";
import { createGlpkBackend } from "@rateflow/lp-glpk";
import { createHighsBackend } from "@rateflow/lp-highs";
import { createJsBackend } from "@rateflow/lp-js";
import {
  type Comparison,
  checkLimit,
  InputError,
  limits,
  type Plan,
  type PlanStatus,
  type Problem,
  parseJson,
  parsePlan,
  parseProblem,
  type TracePoint,
} from "@rateflow/model";
import { type Oracle, projectedSubgradient, proximalBundle, type StepRule } from "@rateflow/optim";
import {
  compare,
  type Method,
  methods,
  type SolveOptions,
  solve,
  sourceEntropy,
  type Verdict,
  VerificationError,
  verify,
} from "@rateflow/planner";
import {
  baseBounds,
  type Chain,
  ceoRegion,
  conditionalRank,
  createChain,
  discreteEntropy,
  EntropyError,
  fieldCovariance,
  gaussianEntropy,
  greedy,
  nearestBase,
  type RankOracle,
  separate,
} from "@rateflow/polymatroid";
import {
  drawComparison,
  drawConvergence,
  drawCurves,
  drawEnergy,
  drawNetwork,
  drawRates,
  frameNetwork,
  renderReport,
} from "@rateflow/report";
import {
  formatComparison,
  formatCsv,
  formatSummary,
  formatTable,
  planTables,
  planToCsv,
  planToDot,
  planToGraphml,
  verdict,
} from "@rateflow/report/text";
import {
  checkGenerateOptions,
  experiments,
  type GenerateOptions,
  generateProblem,
  type ImportOptions,
  importProblem,
} from "@rateflow/scenario";
import {
  failedResult,
  parseResults,
  parseStudy,
  pointKey,
  resultCurves,
  resultTable,
  runPoint,
  type StudyResult,
  studyFingerprint,
  studyPoints,
} from "@rateflow/study";

function check(what: string, holds: boolean): void {
  if (!holds) throw new Error(`failed: ${what}`);
}
const near = (found: number | null | undefined, expected: number, within = 1e-5): boolean =>
  Math.abs((found ?? Number.NaN) - expected) <= within;
function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

// Two copies of one fair coin: the nearer sensor sends the bit, at a cost of 2.
const outcomes = [0, 1].map((side) => ({ symbols: [side, side], probability: 0.5 }));
const written: Problem = {
  format: "rateflow/1",
  nodes: [{ id: "a", battery: 10 }, { id: "b", battery: 10 }, { id: "t" }],
  links: [
    { from: "a", to: "t", cost: 2, capacity: 4 },
    { from: "b", to: "t", cost: 3 },
  ],
  sources: ["a", "b"],
  terminals: ["t"],
  model: { kind: "discrete", outcomes },
};
const problem = parseProblem(parseJson(JSON.stringify(written)));
const refusal = thrownBy(() => checkLimit("nodes", limits.nodes + 1, "nodes"));
check("limits", refusal instanceof InputError && refusal.path === "nodes");
check("InputError", new InputError("here", "wrong").message === "here: wrong");

const graph: Graph = createGraph(3, [0, 1, 1], [1, 2, 0]);
check("paths", shortestPathsTo(graph, [1, 2, 1], 2).distance[0] === 3);
check("flow", maxFlow(graph, { capacity: [1, 2, 1], supply: [5, 0, 0], sink: 2 }).value === 1);
check("cycles", cancelCycles(graph, [2, 1, 1]).flow.join() === "1,1,0");
check("geometry", geometricGraph([0, 3], [0, 4], { radius: 5 }).length[0] === 5);
check("random graph", randomGeometricGraph({ nodeCount: 4, seed: 1, radius: 2 }).graph.linkCount === 6);
check("seeds", new Set([7, 7, 8].map((seed) => seededRandom(seed)())).size === 2);

const uniform: RankOracle = { size: 3, rank: (subset) => Math.min(subset.length, 2) };
const inner = createChain(uniform);
const ownChain: Chain = {
  corner: (order) => inner.corner(order),
  minor: (from, to) => inner.minor(from, to),
};
check("greedy", greedy({ ...uniform, chain: () => ownChain }, [5, 1, 3]).corner.join() === "0,1,1");
check("bounds", baseBounds(uniform).upper.join() === "1,1,1");
for (const search of [separate, nearestBase])
  check("separation", search(uniform, [1.5, 0.25, 0.25]).violations[0].subset.join() === "0");
check("discrete", near(conditionalRank(discreteEntropy(outcomes), [0], [1]), 0));
const covariance = fieldCovariance([0, 1], [0, 0], { variance: 1, decay: 1 });
check("gaussian", near(gaussianEntropy({ covariance, step: 0.1 }).rank([0]), 5.37, 0.01));
check(
  "EntropyError",
  thrownBy(() => gaussianEntropy({ covariance, step: 50, quantizer: "high-resolution" })) instanceof
    EntropyError,
);
check(
  "CEO",
  near(
    ceoRegion({ variance: 0.01, noise: [0.005, 0.002], distortion: 0.003 }).cheapest([1000, 1])?.value,
    1.321928,
  ),
);

const concave: Oracle = ([x]) => ({ value: 4 - Math.abs(x - 1), subgradient: [x < 1 ? 1 : -1] });
const step: StepRule = { kind: "harmonic", a: 1, b: 1, c: 1 };
check("bundle", near((await proximalBundle(concave, { start: [0] })).bestValue, 4, 1e-3));
check("subgradient", near((await projectedSubgradient(concave, { start: [0], step })).bestValue, 4, 0.01));

const bounded: OneShotSolver = {
  name: "bounds only",
  solve: ({ columns, rows }) => ({
    status: "optimal",
    values: columns.map(({ upper }) => upper),
    duals: rows.map(() => 0),
  }),
};
const backend: LpBackend = await createHighsBackend();
for (const each of [
  backend,
  await createGlpkBackend(),
  await createJsBackend(),
  createOneShotBackend(bounded),
]) {
  const model = guardModel(each.createModel());
  model.addColumns([{ cost: -2, lower: 0, upper: 5 }]);
  const result: LpResult = await model.solve({ timeLimit: 60 });
  check(each.name, result.status === "optimal" && near(result.objective, -10));
  model.dispose();
}
await conformanceChecks[0].run(backend);

// A closed union may be covered whole. One that may grow needs `Partial`.
const solved: Record<PlanStatus, boolean> = {
  optimal: true,
  feasible: true,
  infeasible: false,
  unknown: false,
};
const tolerances: Partial<Record<Method, number>> = { subgradient: 0.01, bundle: 1e-4 };
for (const method of ["exact", "subgradient", "bundle", "full-lp", "fujishige"] as const) {
  const options: SolveOptions = { backend, method, tolerance: tolerances[method] };
  const { status, objective } = await solve(problem, options);
  check(method, methods.includes(method) && solved[status] && near(objective, 2, 0.05));
}
const trace: TracePoint[] = [];
const plan: Plan = parsePlan(
  JSON.stringify(await solve(problem, { backend, onProgress: (point) => void trace.push(point) })),
);
const format: Plan["format"] = plan.format;
const proved: Verdict = verify(problem, plan);
check("verify", format === "rateflow-plan/1" && proved.status === "optimal" && near(proved.lowerBound, 2));
check("false plan", thrownBy(() => verify(problem, { ...plan, objective: 1 })) instanceof VerificationError);
check("own rank", near((await solve(problem, { backend, rank: sourceEntropy(problem) })).objective, 2));
const comparison: Comparison = await compare(problem, { backend });
check("compare", near(comparison.alternatives.find(({ kind }) => kind === "compress-alone")?.objective, 5));
const simulation: Simulation = simulate(problem, plan, { margin: 0.5 });
check("simulate", "terminals" in simulation && simulation.terminals.length === 1);

const generator: GenerateOptions = { experiment: experiments[1], sources: 3 };
checkGenerateOptions(generator);
check("generate", generateProblem(generator).model.kind === "ceo");
const files: ImportOptions = {
  nodes: { name: "nodes.csv", data: "id,x,y\nroof,0,0\ngate,3,0\n" },
  readings: { name: "log.csv", data: "day,roof\n1,10\n2,12\n3,NA\n4,17\n" },
  radius: 5,
  terminals: ["gate"],
  step: 0.5,
  battery: 100,
};
const battery: number | undefined = files.battery;
const imported = await importProblem(files);
const notes: readonly string[] = imported.notes;
check(
  "import",
  imported.problem.nodes[0].battery === battery && notes.length > 0 && files.readings?.name === "log.csv",
);

const study = parseStudy({ format: "rateflow-study/1", generator, grid: { distortion: [0.005] }, seeds: 1 });
const [point] = studyPoints(study);
const results: StudyResult[] = parseResults(`${JSON.stringify(await runPoint(study, point, backend))}\n`);
check("study", results[0].study === studyFingerprint(study) && pointKey(results[0]) === pointKey(point));
check("failed point", failedResult(study, point, "lost").status === "error");
const curves = resultCurves(study, results);

const pictures: string[] = [
  drawComparison(problem, comparison),
  drawConvergence(problem, trace),
  drawCurves(curves.points, curves),
  drawEnergy(problem, plan),
  drawNetwork(problem, plan),
  drawRates(problem, plan),
  renderReport(problem, plan, { comparison }),
];
check("pictures", pictures.every((text) => text.includes("<svg")) && frameNetwork(problem).width > 0);
const texts: string[] = [
  formatComparison(problem, comparison),
  formatCsv(resultTable(study, results)),
  formatTable("Title", ["head"], [["cell"]]),
  planToCsv(problem, plan, planTables[0]),
  ...[formatSummary, planToDot, planToGraphml, verdict].map((write) => write(problem, plan)),
];
check(
  "texts",
  texts.every((text) => text.length > 0 && !text.includes("undefined")),
);
console.log("done");

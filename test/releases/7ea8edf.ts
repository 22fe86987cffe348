// A program written against the release 7ea8edf, which uses what that added to b466649. It must compile and run
// against every later one: never edit it.
import {
  decodeReadings,
  encodeReadings,
  makeCodebook,
  replay,
  type StreamFile,
  sourceOfStream,
} from "@rateflow/coding";
import {
  decodeBlock,
  encodeBlock,
  type Guess,
  type Parcel,
  packParcel,
  residualsOf,
  StreamError,
  unpackParcels,
} from "@rateflow/compress";
import { createWarmBackend, type WarmSolver } from "@rateflow/lp";
import { createHighsBackend } from "@rateflow/lp-highs";
import {
  type Codebook,
  misspeltOptions,
  oldestFormat,
  type Problem,
  parseCodebook,
  parseRequests,
  type Readings,
  type Replay,
} from "@rateflow/model";
import { compare, type RateRegion, solve } from "@rateflow/planner";
import { choleskyPivots, minimize, type SymmetricMatrix } from "@rateflow/polymatroid";
import {
  Checker,
  energyOf,
  type Load,
  linksOf,
  loadOf,
  type Network,
  neededRate,
  networkOf,
  objectiveOf,
  originOf,
  type ProblemInput,
  sourceEntropy,
  spendingOf,
  VerificationError,
  verify,
  worthOf,
} from "@rateflow/proof";
import { parseRadio, type Radio, radioNetwork, radioRange, radios } from "@rateflow/radio";
import { drawReplay, renderReplay } from "@rateflow/report";
import { formatReplay, readingsToCsv } from "@rateflow/report/text";
import {
  describeChange,
  namesOf,
  spreadApart,
  viewComparison,
  viewPlan,
  viewReplay,
} from "@rateflow/report/view";
import {
  findLinkRule,
  generateProblem,
  type LinkRule,
  linkByRule,
  readLog,
  readNodes,
  readQuantities,
} from "@rateflow/scenario";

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

// Two correlated sensors. One is the terminal, and the other's link loses half of what it sends.
const problem: Problem = {
  format: "rateflow/2",
  nodes: [
    { id: "a", x: 0, y: 0 },
    { id: "b", x: 50, y: 0, battery: 1000 },
  ],
  links: [{ from: "b", to: "a", delivery: 0.5 }],
  budgets: [{ id: "air", limit: 100, uses: [{ link: 0, weight: 2 }] }],
  sources: ["a", "b"],
  terminals: ["a"],
  model: {
    kind: "gaussian",
    covariance: [
      [1, 0.99],
      [0.99, 1],
    ],
    step: 0.01,
  },
};
check("format", oldestFormat(problem) === "rateflow/2");
const warnings: string[] = misspeltOptions({ timelimit: 1 }, ["timeLimit"]);
check("spelling", warnings.length === 1);

const backend = await createHighsBackend();
const plan = await solve(problem, { backend, method: "first-order", tolerance: 1e-4 });
const entropy = sourceEntropy(problem);
const sent = 2 * (entropy.rank([0, 1]) - entropy.rank([0]));
check("verify", verify(problem, plan).status === "optimal" && near(plan.objective, sent, 0.01));
const checker = new Checker(problem);
check("Checker", near(checker.recompute(plan, 0).lowerBound, sent, 0.01) && checker.entropy?.size === 2);
check("false plan", thrownBy(() => checker.verify({ ...plan, objective: 1 })) instanceof VerificationError);
const network: Network = networkOf(problem);
const load: Load = loadOf(problem, plan);
check(
  "load",
  [objectiveOf(network, load), spendingOf(network, load)[0] / 2, energyOf(network, load).total[1]].every(
    (value) => near(value, sent, 0.01),
  ),
);
check("senders", linksOf(network, 0)[0] === 0 && originOf(network, 0) === 1);
check(
  "losses",
  neededRate(network, 0, Float64Array.of(1)) === 2 && worthOf(network, 0, Float64Array.of(1)) === 0.5,
);

const region: RateRegion = { size: 2, cheapest: () => [1, 3], contains: ([a, b]) => a >= 1 && b >= 3 };
const bare: ProblemInput = { ...problem, model: undefined };
check("own region", near((await solve(bare, { backend, region })).objective, 6, 1e-4));

const matrix: SymmetricMatrix = { size: 2, entry: (i, j) => (i === j ? 4 : 0), ridge: () => 5 };
check("pivots", choleskyPivots(matrix, { fine: true })?.join() === "3,3");
check(
  "minimize",
  minimize({ size: 2, rank: (subset) => subset.reduce((sum, i) => sum + 2 * i - 1, 0) }).subset.join() ===
    "0",
);

const unreachable = (): never => {
  throw new Error("no model was asked for");
};
const warm: WarmSolver = {
  name: "warm",
  solve: unreachable,
  createModel: unreachable,
  recover: async () => undefined,
};
check("warm backend", createWarmBackend(warm).name === "warm");

const radio: Radio = parseRadio(JSON.stringify(radios.cc2420));
check(
  "radio",
  near(radioRange(radio), 85, 1) && radioNetwork(radio, problem.nodes, { period: 30 }).budgets?.length === 2,
);
const rule: LinkRule = { radius: 60 };
check("rule", linkByRule({ ...problem, budgets: undefined }, rule).links.length === 2);
check("found rule", findLinkRule(generateProblem({ radius: 0.4 })) !== undefined);
check("quantities", readQuantities({ period: "2min" }).period === 120);
check(
  "nodes",
  (await readNodes({ nodes: { name: "nodes.csv", data: "id,x,y\na,0,0\nb,3,4\n" } })).nodes.length === 2,
);
const log = await readLog({ name: "log.csv", data: "day,a\n1,10\n2,12\n3,11\n" }, { sources: ["a"] });
check("log", log.readings.columns[0].values[1] === 12 && log.notes.every((note: string) => note.length > 0));

const neighbour = Array.from({ length: 256 }, (_, t) => Math.round(500 * Math.sin(t * t)));
const values = neighbour.map((value, t) => value + Math.round(3 * Math.sin(t ** 3)));
const guess: Guess = { mean: neighbour, deviation: 2.2 };
const { stream } = encodeBlock(values, { saving: 7 });
check("block", decodeBlock(stream, values.length, { guess }).values?.join() === values.join());
check("residuals", residualsOf([5, 7], { centre: 5, weights: [] }).join() === "0,2");
const parcel: Parcel = { key: 1, source: 0, pieces: [{ first: 0, count: 256, offset: 0, bytes: stream }] };
check("parcel", unpackParcels(packParcel(parcel))[0].pieces[0].count === 256);
check("StreamError", thrownBy(() => unpackParcels(Uint8Array.of(1, 2, 3))) instanceof StreamError);

function logFrom(start: number): Readings {
  const a = Array.from({ length: 512 }, (_, t) => Math.sin((start + t) ** 2));
  const b = a.map((value, t) => value + 0.1 * Math.sin((start + t) ** 3));
  return {
    columns: [
      { source: "a", values: a },
      { source: "b", values: b },
    ],
  };
}
const later = logFrom(512);
const codebook: Codebook = parseCodebook(
  JSON.stringify(makeCodebook(problem, plan, logFrom(0), { blockLength: 256 }).codebook),
);
const files: StreamFile[] = ["a", "b"].map((name) => ({
  name,
  bytes: encodeReadings(codebook, name, later).bytes,
}));
const { readings, requests } = decodeReadings(codebook, files);
check(
  "streams",
  sourceOfStream(codebook, files[1].bytes) === "b" &&
    near(readings.columns[0].values[0], later.columns[0].values[0], 0.0051),
);
check("requests", parseRequests(JSON.stringify(requests)).key === codebook.key);
const replayed: Replay = (await replay(problem, plan, codebook, later)).replay;
check("replay", replayed.readings === 1024);

check(
  "pictures",
  [drawReplay, renderReplay].every((draw) => draw(problem, replayed).includes("<svg")),
);
const texts: string[] = [
  formatReplay(problem, replayed),
  readingsToCsv(readings),
  describeChange({ problem, plan }, { problem, plan }),
];
check("texts", texts.every((text) => !text.includes("undefined")) && namesOf(problem)("a") === "a");
const views: object[] = [
  viewPlan(problem, plan),
  viewComparison(problem, await compare(problem, { backend })),
  viewReplay(problem, replayed),
];
check(
  "views",
  views.every((view) => Object.keys(view).length > 0),
);
const apart = spreadApart(
  [
    { x: 0, y: 0 },
    { x: 1, y: 0 },
  ],
  [0, 1],
  10,
);
check("spread", Math.hypot(apart[0].x - apart[1].x, apart[0].y - apart[1].y) > 5);
console.log("done");

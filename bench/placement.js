// Sites for relays and gateways, and trees against the unrestricted optimum.
import { chooseSites, gridOver, solveTree } from "@rateflow/placement";
import { compare } from "@rateflow/planner";
import { applyEdits, setGateway, setTerminal } from "@rateflow/project/edits";
import { generateProblem } from "@rateflow/scenario";
import { backends, duration, short, table } from "./measure.js";

const percent = (share) => `${short(100 * share)}%`;
const field = { nodes: 101, sources: 100, terminals: 1, mains: true, period: 120 };
const lifetime = { ...field, experiment: "lossless-lifetime" };

const SITES = {
  "relays, 802.15.4, lifetime": [{ ...lifetime, radio: "cc2420" }, { battery: 27_000 }],
  "relays, 802.15.4, energy": [{ ...field, mains: undefined, radio: "cc2420" }, {}],
  "relays, LoRa, lifetime": [{ ...lifetime, radio: "sx1276", period: 600 }, { battery: 27_000 }],
  "gateways, 802.15.4, lifetime": [{ ...lifetime, radio: "cc2420" }, { gateway: true }],
};

export async function sites({ seeds = [1, 2, 3], only }) {
  const backend = await backends.highs();
  const row = table(
    "3 of 400 sites, 100 sensors",
    "seed",
    "links",
    "time",
    "solves",
    "objective falls by",
    "gap",
  );
  for (const [name, [options, kind]] of Object.entries(SITES).filter(
    ([title]) => only?.includes(title) ?? true,
  )) {
    for (const seed of seeds) {
      let base = generateProblem({ ...options, seed });
      if (kind.gateway)
        base = setGateway(setTerminal(base, base.terminals[0], false), base.terminals[0], true);
      const started = performance.now();
      const nodes = gridOver(base, 400).points.map((point, at) => ({
        id: `site${at}`,
        add: true,
        ...point,
        ...kind,
      }));
      const problem = applyEdits(base, { nodes }, { rule: { radio: options.radio } });
      const found = await chooseSites(problem, { backend, among: nodes.map(({ id }) => id), choose: 3 });
      const gain = percent(1 - found.objective / found.objectives[0]);
      row(
        name,
        seed,
        problem.links.length,
        duration(performance.now() - started),
        found.solves,
        gain,
        percent(found.gap),
      );
    }
  }
}

const mesh = { radio: "cc2420", nodes: 200, sources: 50, terminals: 1, broadcast: true, headroom: 2 };

const TREES = {
  "gateway-100 lifetime": { ...lifetime, radio: "cc2420" },
  "gateway-500 lifetime": { ...lifetime, radio: "cc2420", nodes: 500, sources: 499 },
  "mesh-200": mesh,
  "mesh-200 lifetime": { ...mesh, experiment: "lossless-lifetime", mains: true },
};

export async function trees({ seeds = [1, 2, 3], only }) {
  const backend = await backends.highs();
  const row = table("case", "seed", "time for the tree", "its gap", "gap of the shortest-path tree");
  for (const [name, options] of Object.entries(TREES).filter(([title]) => only?.includes(title) ?? true)) {
    for (const seed of seeds) {
      const problem = generateProblem({ ...options, seed });
      const { plan, alternatives } = await compare(problem, { backend });
      const { saving, status } = alternatives.find(({ kind }) => kind === "shortest-path-tree");
      const started = performance.now();
      const { gap } = await solveTree(problem, { backend, plan });
      const time = duration(performance.now() - started);
      row(
        name,
        seed,
        time,
        gap === null ? "none found" : percent(gap),
        saving === null ? status : percent(saving),
      );
    }
  }
}

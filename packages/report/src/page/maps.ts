import type { Comparison, Plan } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { firstToDie } from "../batteries.ts";
import { escapeMarkup } from "../escape.ts";
import { drawCloseUp, drawMap } from "../network/draw.ts";
import type { NetworkFrame } from "../network/frame.ts";
import { MOST_LABELS } from "../network/nodes.ts";
import { budgetFacts, senderFacts } from "../senders.ts";
import { tag } from "../svg.ts";
import { budgetName, counted, figure, hearersName, linkName, namesOf } from "../wording.ts";
import { folded, section, shown, table, text } from "./markup.ts";

const MOST_VIEWS = 12;

const choice = (group: string, at: number | string, name: string, checked: boolean): string =>
  `<input type="radio" name="${group}" id="${group}${at}"${checked ? " checked" : ""}>${tag("label", { for: `${group}${at}` }, escapeMarkup(name))}`;

/** A CEO plan often uses a few sensors near the terminal. Gives their nodes, if they fill under half of the map. */
function nodesInUse(problem: ProblemInput, plan: Plan, { points }: NetworkFrame): number[] | undefined {
  if (plan.distortion === undefined || plan.links.length === 0) return undefined;
  const ids = new Set(plan.links.flatMap(({ link }) => [problem.links[link].from, problem.links[link].to]));
  const used = [...problem.nodes.keys()].filter((node) => ids.has(problem.nodes[node].id));
  const area = (nodes: readonly number[]): number => {
    const [xs, ys] = (["x", "y"] as const).map((axis) =>
      Float64Array.from(nodes, (node) => points[node][axis]).sort(),
    );
    return (xs[xs.length - 1] - xs[0] + 1) * (ys[ys.length - 1] - ys[0] + 1);
  };
  return area(used) < area([...points.keys()]) / 2 ? used : undefined;
}

/** The map, with a view for each terminal, and a zoom if it is too large to name its nodes. */
export function networkViews(problem: ProblemInput, plan: Plan, frame: NetworkFrame): string {
  const name = namesOf(problem);
  const inUse = nodesInUse(problem, plan, frame);
  if (inUse)
    return (
      shown(
        drawCloseUp(problem, plan, frame, inUse, { title: "A close-up of the sensors in use", least: 3 }),
      ) + folded("The whole network", shown(drawMap(problem, plan, { frame }, false)))
    );
  const map = (terminal?: string): string => drawMap(problem, plan, { frame, terminal }, true);
  const large = problem.nodes.length > MOST_LABELS;
  const framed = (svg: string): string =>
    large
      ? tag("div", { class: "pane", tabindex: 0, role: "group", "aria-label": "The map, which scrolls" }, svg)
      : svg;
  const views = [undefined, ...problem.terminals.slice(0, MOST_VIEWS)].map((terminal, i) => () => {
    const title = terminal === undefined ? "All terminals" : `Flow to ${name(terminal)}`;
    return (
      choice("view", i, title, i === 0) + shown(text("figcaption", title, "aside") + framed(map(terminal)))
    );
  });
  const maps =
    plan.terminals.length <= 1
      ? shown(framed(map()))
      : tag("div", { class: "views" }, views.map((view) => view()).join("\n"));
  if (!large) return maps;
  const zooms = [1, 2, 4, 8].map((zoom) =>
    choice("zoom", zoom, zoom === 1 ? "Whole map" : `${zoom}×`, zoom === 1),
  );
  return tag("div", { class: "zooms" }, zooms.join("") + maps);
}

/** On a large map, what holds the plan back is too small to read. */
export function bottleneckSection(
  problem: ProblemInput,
  plan: Plan,
  frame: NetworkFrame,
  comparison?: Comparison<string>,
): string {
  if (problem.nodes.length <= MOST_LABELS) return "";
  const name = namesOf(problem);
  const endsOf = (link: number): string[] => [problem.links[link].from, problem.links[link].to];
  const worth = new Map(comparison?.linkUpgrades.map(({ link, value }) => [link, value]));
  const full = senderFacts(problem, plan)
    .filter(({ saturated }) => saturated)
    .sort((a, b) => (worth.get(b.links[0]) ?? 0) - (worth.get(a.links[0]) ?? 0));
  const prices = new Map(plan.certificate.batteryPrices?.map(({ node, price }) => [node, price]));
  const dying = firstToDie(problem, plan).sort(
    (a, b) => (prices.get(b.node) ?? 0) - (prices.get(a.node) ?? 0),
  );
  const budgets = budgetFacts(problem, plan).filter((budget) => budget.full && budget.uses.length > 0);
  const places = [
    ...(plan.infeasibility?.cut?.links ?? []).map((link) => ({
      ids: endsOf(link),
      what: linkName(problem, link),
      why: "is in the cut",
    })),
    ...(problem.goal === "max-lifetime" ? dying : []).map(({ node }) => ({
      ids: [node],
      what: name(node),
      why: "is among the first to die",
    })),
    ...full.map(({ links, rate }) => ({
      ids: endsOf(links[0]),
      what: hearersName(problem, links),
      why: `is full, at ${figure(rate, 4)} bits per sample`,
    })),
    ...budgets.map(({ id, uses: [{ link, broadcast = 0 }] }) => ({
      ids: endsOf(link ?? problem.broadcasts?.[broadcast].links[0] ?? 0).slice(0, 1),
      what: budgetName(problem, id),
      why: "is used up",
    })),
  ];
  if (places.length === 0) return "";
  const focus = places[0].ids.map((id) => problem.nodes.findIndex((node) => node.id === id));
  return section(
    "The bottleneck",
    `A close-up of ${places[0].what}, which ${places[0].why}.${places.length > 1 ? ` ${counted(places.length, "limit")} bind in all.` : ""}`,
    shown(drawCloseUp(problem, plan, frame, focus, { title: "A close-up of the bottleneck", least: 28 })),
    places.length > 1 && !plan.infeasibility
      ? table(
          ["limit", "state"],
          places.slice(0, 200).map(({ what, why }) => [what, why]),
        )
      : "",
  );
}

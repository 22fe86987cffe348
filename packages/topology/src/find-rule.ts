import { geometricGraph } from "@rateflow/graph";
import type { Link, Problem } from "@rateflow/model";
import { omitUndefined, roundDigits } from "@rateflow/model/values";
import { costOf, figuresOf, type RadiusRule } from "./rule.ts";

/** Lengths from degrees, and the generator's four digits, are this far from what x and y give. */
const CLOSE = 2e-3;

/** Fewer links than these fit some rule by chance. */
const FEWEST_LINKS = 8;

const isClose = (a: number | undefined, b: number | undefined): boolean =>
  a === b || Math.abs(Number(a) - Number(b)) <= CLOSE * Number(b);

/** The radius and costs that give exactly this problem's links, if any do. A radio leaves too little to tell it by. */
export function findLinkRule({ nodes, links, broadcasts, budgets }: Problem): RadiusRule | undefined {
  const number = new Map(nodes.map(({ id }, node) => [id, node]));
  const [x, y] = (["x", "y"] as const).map((axis) => nodes.map((node) => node[axis] ?? Number.NaN));
  const ends = links.map(({ from, to }) => [number.get(from) ?? 0, number.get(to) ?? 0]);
  const pairs = new Set(ends.map(([a, b]) => a * nodes.length + b));
  const plain =
    !broadcasts?.length && !budgets?.length && links.every(({ delivery, mode }) => !delivery && !mode);
  if (!plain || links.length < FEWEST_LINKS || pairs.size < links.length || [...x, ...y].some(Number.isNaN))
    return undefined;
  const lengths = ends.map(([a, b]) => Math.hypot(x[a] - x[b], y[a] - y[b]));
  const longest = lengths.reduce((most, length, link) => (length > lengths[most] ? link : most), 0);
  const rightward = ends.every(([a, b]) => x[a] <= x[b]);

  // The radius lies between the longest link and the nearest pair that has none.
  let [least, most] = [lengths[longest], 1.25 * lengths[longest]];
  try {
    const { graph, length } = geometricGraph(x, y, {
      radius: most,
      twoWay: true,
      maxLinks: 8 * links.length + 100,
    });
    length.forEach((apart, pair) => {
      const [a, b] = [graph.from[pair], graph.to[pair]];
      if (!pairs.has(a * nodes.length + b) && !(rightward && x[a] >= x[b])) most = Math.min(most, apart);
    });
  } catch {
    return undefined;
  }
  const { capacity, receive, cost = 1 } = links[longest];
  const doubledNearby = links.some((link) => link.capacity !== capacity);
  lengths.forEach((length, link) => {
    if (doubledNearby && links[link].capacity === capacity) most = Math.min(most, Math.SQRT2 * length);
    else if (doubledNearby) least = Math.max(least, Math.SQRT2 * length);
  });
  if (!(least > 0 && least < most * (1 + CLOSE / 10))) return undefined;

  const byCost = Math.min(most, Math.max(least, lengths[longest] / Math.sqrt(cost - 0.2)));
  const near = (radius: number): number =>
    roundest(Math.max(least, radius * 0.9995), Math.min(most, radius * 1.0005));
  const candidates = (["hop", "distance", "distance-squared", "paper"] as const).map((kind): RadiusRule => {
    const shape = { radius: kind === "paper" ? near(byCost) : roundest(least, most), cost: kind };
    return omitUndefined({
      ...shape,
      capacity,
      ...energyOf(links, lengths, longest, costOf(shape, lengths[longest])),
      receive,
      rightward: rightward || undefined,
      doubledNearby: doubledNearby || undefined,
    });
  });
  return candidates.find((rule) =>
    links.every((link, at) => {
      const figures = figuresOf(rule, lengths[at]);
      const same = (["capacity", "transmit", "receive"] as const).every((name) =>
        isClose(link[name], figures[name]),
      );
      return same && isClose(link.cost ?? 1, figures.cost);
    }),
  );
}

function energyOf(
  links: readonly Link[],
  lengths: readonly number[],
  longest: number,
  cost: number,
): Pick<RadiusRule, "transmit" | "amplifier"> {
  const shortest = lengths.reduce((least, length, link) => (length < lengths[least] ? link : least), 0);
  const [near, far] = [links[shortest].transmit, links[longest].transmit];
  if (near === far || near === undefined || far === undefined) return { transmit: far };
  if (isClose(far, cost) && isClose(near, links[shortest].cost)) return { transmit: "cost" };
  const amplifier = (far - near) / (lengths[longest] ** 2 - lengths[shortest] ** 2);
  return {
    transmit: Math.max(0, roundDigits(near - amplifier * lengths[shortest] ** 2, 6)),
    amplifier: roundDigits(amplifier, 6),
  };
}

/** The number with the fewest digits from `least` to below `most`. */
function roundest(least: number, most: number): number {
  for (let unit = 10 ** Math.ceil(Math.log10(least)); unit > 1e-9 * least; unit /= 10) {
    const round = roundDigits(unit * Math.ceil(least / unit - 1e-9));
    if (round < most) return round;
  }
  return least;
}

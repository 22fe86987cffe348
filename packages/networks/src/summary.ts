import { roundDigits } from "@rateflow/model/values";
import type { Network } from "./read.ts";

const counted = (count: number, thing: string): string =>
  `${count.toLocaleString("en-US")} ${thing}${count === 1 ? "" : "s"}`;

/** The nodes, the links and their lengths, and the components, for the end of an import. */
export function describeNetwork({ nodes, links, ids, ruler }: Network): string[] {
  const ends = links.map(({ from, to }) => [ids.require(from, ""), ids.require(to, "")] as const);
  const lengths = Float64Array.from(ends, ([a, b]) => ruler.distance(a, b))
    .filter(Number.isFinite)
    .sort();
  const measured = lengths.length < links.length ? `; the ${lengths.length} with positions are` : ",";
  const long = lengths.length > 0 ? `${measured} ${describeLengths(lengths, ruler.unit)}` : "";
  const sizes = componentSizes(nodes.length, ends);
  return [
    `The network has ${counted(nodes.length, "node")} and ${counted(links.length, "one-way link")}${long}.`,
    sizes.length === 1
      ? "It is one connected component."
      : `It falls into ${counted(sizes.length, "component")}, the largest of ${counted(sizes[0], "node")}.`,
  ];
}

function describeLengths(sorted: Float64Array, unit: string | undefined): string {
  const middle = (sorted.length - 1) / 2;
  const [least, median, most] = [
    sorted[0],
    (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2,
    sorted[sorted.length - 1],
  ].map((length) => roundDigits(length, 3));
  const long = unit ? `${unit} long` : "long in the unit of x and y";
  return least === most ? `${most} ${long}` : `${least} to ${most} ${long} (median ${median})`;
}

/** Largest first, whichever way the links point. */
function componentSizes(count: number, ends: readonly (readonly [number, number])[]): number[] {
  const parent = Int32Array.from({ length: count }, (_, node) => node);
  const rootOf = (start: number): number => {
    let node = start;
    while (parent[node] !== node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  };
  for (const [a, b] of ends) parent[rootOf(a)] = rootOf(b);
  const sizes = new Array<number>(count).fill(0);
  for (const node of parent.keys()) sizes[rootOf(node)]++;
  return sizes.filter(Boolean).sort((a, b) => b - a);
}

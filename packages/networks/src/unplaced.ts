import { centreOf } from "@rateflow/model/geography";
import { info, listed, type NoteListener } from "@rateflow/model/notes";
import type { DraftLink, DraftNode } from "./draft.ts";

const isPlaced = ({ x, latitude }: DraftNode): boolean => x !== undefined || latitude !== undefined;

interface Drafts {
  readonly nodes: readonly DraftNode[];
  readonly links: readonly DraftLink[];
}

/** Follows the user's rule for the nodes with no position. */
export function settleUnplaced(
  drafts: Drafts,
  rule: "omit" | "between" | undefined,
  note: NoteListener,
): Drafts {
  const unplaced = new Set(drafts.nodes.filter((node) => !isPlaced(node)).map(({ id }) => id));
  if (!rule || unplaced.size === 0) return drafts;
  if (rule === "between") return { ...drafts, nodes: placeBetween(drafts, note) };
  note(info("unplaced-omitted", `Left out, as they have no position: ${listed([...unplaced])}.`));
  return {
    nodes: drafts.nodes.filter(isPlaced),
    links: drafts.links.filter(({ from, to }) => !unplaced.has(from) && !unplaced.has(to)),
  };
}

/** Works outwards from the nodes that have a position, a ring of neighbours at a time. */
function placeBetween({ nodes, links }: Drafts, note: NoteListener): DraftNode[] {
  const neighbours = new Map(nodes.map(({ id }) => [id, new Set<string>()]));
  for (const { from, to } of links) {
    neighbours.get(from)?.add(to);
    neighbours.get(to)?.add(from);
  }
  const around = (id: string): string[] => [...(neighbours.get(id) ?? [])];
  const placed = new Map<string, Position>(nodes.filter(isPlaced).map((node) => [node.id, node]));
  const moved: string[] = [];
  for (let ring = [...placed.keys()]; ring.length > 0; ) {
    ring = [...new Set(ring.flatMap(around))].filter((id) => !placed.has(id));
    const means = ring.map((id) => meanOf(around(id).flatMap((other) => placed.get(other) ?? [])));
    ring.forEach((id, at) => {
      placed.set(id, means[at]);
      moved.push(id);
    });
  }
  if (moved.length > 0)
    note(
      info(
        "unplaced-interpolated",
        `Placed at the mean of their neighbours, so their links' lengths are guesses: ${listed(moved)}.`,
      ),
    );
  return nodes.map((node) => ({ ...node, ...placed.get(node.id) }));
}

type Position = Pick<DraftNode, "x" | "y" | "latitude" | "longitude">;

function meanOf(positions: readonly Position[]): Position {
  if (positions[0].x === undefined)
    return centreOf(positions.map(({ latitude = 0, longitude = 0 }) => ({ latitude, longitude })));
  const mean = (axis: "x" | "y"): number =>
    positions.reduce((sum, at) => sum + (at[axis] ?? 0), 0) / positions.length;
  return { x: mean("x"), y: mean("y") };
}

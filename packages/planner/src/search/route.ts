import { cancelCycles, maxFlow } from "@rateflow/graph";
import { linksOf, neededRate } from "@rateflow/proof";
import { type Instance, regionAt } from "../instance/instance.ts";
import type { RatePoint } from "../instance/regions/region.ts";
import { excessUse } from "../instance/resources/resource.ts";
import { hasBroadcasts, lengthsOf, splitAmongLinks } from "../instance/senders.ts";
import { sum } from "../numbers/vectors.ts";
import { pathsTo } from "./prices.ts";
import { loadOf, type Solution } from "./solution.ts";

/**
 * Shares of a terminal's total rate: one too small to route, and one that may stay unrouted where links are full.
 * `verify` allows 1e-6.
 */
const NEGLIGIBLE = 1e-9;
const TOLERATED = 2e-8;

/**
 * Shortest-path trees to try before a maximum flow takes over. Each costs a run of Dijkstra, and keeps the flow cheap,
 * which a maximum flow does not.
 */
const TREES = 12;

/** The share of a limit by which the repair of a flow may exceed it: a fifth of what `verify` allows. */
const OVERSPEND = 2e-7;

/**
 * Acyclic flows that carry exactly these rates, or `undefined` if a limit forbids it. They follow the
 * guides as far as those go, and from there the paths that are short by the senders' weights.
 */
export function route(
  instance: Instance,
  points: readonly RatePoint[],
  weight: Float64Array,
  guides?: readonly Float64Array[],
): Solution | undefined {
  const length = lengthsOf(instance, weight);
  const limited = instance.resources.filter(({ growth }) => !growth);
  const room = instance.capacity.slice();
  // Each sender may take all the slack that the guides leave in a resource, plus a sixteenth of `OVERSPEND`. The sum
  // is checked at the end.
  for (const resource of limited) {
    const {
      limit,
      bySender: { start, item, amount },
    } = resource;
    const load = loadOf(instance, { points, flows: guides ?? [] });
    const over = excessUse(resource, load);
    for (let sender = 0; sender < room.length; sender++) {
      for (let at = start[sender]; at < start[sender + 1]; at++) {
        const left = (limit[item[at]] * OVERSPEND) / 16 - over[item[at]];
        room[sender] = Math.max(0, Math.min(room[sender], load.sent[sender] + left / amount[at]));
      }
    }
  }

  const flows: Float64Array[] = [];
  for (const k of instance.terminals.keys()) {
    instance.clock.checkpoint();
    const capacity = roomOnLinks(instance, k, room, length, guides?.[k]);
    const flow = routeOne(
      { ...instance, capacity },
      k,
      points[regionAt(instance, k)].rates,
      length,
      guides?.[k],
    );
    if (!flow) return undefined;
    for (let sender = 0; sender < room.length && !instance.coding; sender++)
      room[sender] = Math.max(0, room[sender] - neededRate(instance, sender, flow));
    flows.push(flow);
  }
  const overspent = limited.some((resource) =>
    excessUse(resource, loadOf(instance, { points, flows })).some(
      (over, item) => over > OVERSPEND * resource.limit[item],
    ),
  );
  return overspent ? undefined : { points, flows };
}

/** A capacity per link. A broadcast's links keep what the guide gives them, and share the rest by nearness. */
function roomOnLinks(
  instance: Instance,
  k: number,
  room: Float64Array,
  length: Float64Array,
  guide?: Float64Array,
): Float64Array {
  const { senders } = instance;
  const distance = hasBroadcasts(instance) ? pathsTo(instance, k, length).distance : new Float64Array(0);
  if (!guide) return splitAmongLinks(instance, k, room, distance);
  const left = room.slice();
  const kept = new Float64Array(senders.count);
  for (let sender = senders.firstBroadcast; sender < senders.count; sender++) {
    const needed = neededRate(instance, sender, guide);
    left[sender] = Math.max(0, room[sender] - needed);
    kept[sender] = needed > room[sender] ? room[sender] / needed : 1;
  }
  const capacity = splitAmongLinks(instance, k, left, distance);
  for (let sender = senders.firstBroadcast; sender < senders.count; sender++)
    for (const link of linksOf(instance, sender)) capacity[link] += kept[sender] * guide[link];
  return capacity;
}

/** Here and below, the instance's capacities are per link, in bits that arrive. */
function routeOne(
  instance: Instance,
  k: number,
  rates: Float64Array,
  length: Float64Array,
  guide?: Float64Array,
): Float64Array | undefined {
  const { graph, capacity } = instance;
  const sink = instance.terminals[k];
  const total = sum(rates);
  const waiting = new Float64Array(graph.nodeCount);
  for (const [i, node] of instance.sources.entries()) waiting[node] = Math.max(0, rates[i]);
  const flow = guide ? follow(instance, sink, guide, waiting, total) : new Float64Array(graph.linkCount);
  const left = (): number => {
    waiting[sink] = 0;
    return sum(waiting);
  };
  if (left() <= NEGLIGIBLE * total) return flow;
  for (let tree = 0; tree < TREES && left() > NEGLIGIBLE * total; tree++) {
    if (!sendAlongTree(instance, k, length, flow, waiting)) break;
  }
  const stuck = left();
  if (stuck <= NEGLIGIBLE * total) return cancelCycles(graph, flow).flow;
  const forced = maxFlow(graph, { capacity, supply: waiting, sink, initialFlow: flow });
  return stuck - forced.value <= TOLERATED * total ? cancelCycles(graph, forced.flow).flow : undefined;
}

/** Each node forwards what it has, in the guide's proportions and no more than the guide does. */
function follow(
  { graph, capacity }: Instance,
  sink: number,
  guide: Float64Array,
  waiting: Float64Array,
  total: number,
): Float64Array {
  const negligible = 1e-13 * total;
  const { flow, order } = cancelCycles(
    graph,
    guide.map((rate, link) => (rate > negligible ? Math.min(rate, capacity[link]) : 0)),
  );
  const { start, links } = graph.outgoing;
  for (const node of order) {
    let planned = 0;
    for (let at = start[node]; at < start[node + 1]; at++) planned += flow[links[at]];
    if (planned === 0) continue;
    const available = node === sink || waiting[node] <= negligible ? 0 : waiting[node];
    const share = available > 0 && available >= planned - negligible ? 1 : available / planned;
    for (let at = start[node]; at < start[node + 1]; at++) {
      flow[links[at]] *= share;
      waiting[graph.to[links[at]]] += flow[links[at]];
    }
    waiting[node] = Math.max(0, available - planned);
  }
  return flow;
}

/** Sends what fits along the shortest paths over links with room. Returns whether anything moved. */
function sendAlongTree(
  instance: Instance,
  k: number,
  length: Float64Array,
  flow: Float64Array,
  waiting: Float64Array,
): boolean {
  const { graph, capacity } = instance;
  const { nextLink, order } = pathsTo(
    instance,
    k,
    length.map((value, link) => (flow[link] < capacity[link] ? value : Infinity)),
  );
  const room = (node: number): number => capacity[nextLink[node]] - flow[nextLink[node]];
  // From the leaves in, what each node could pass on; then from the terminal out, what it does.
  const offered = waiting.slice();
  for (let at = order.length - 1; at > 0; at--) {
    const node = order[at];
    offered[graph.to[nextLink[node]]] += Math.min(offered[node], room(node));
  }
  const wanted = new Float64Array(graph.nodeCount);
  wanted[order[0]] = Infinity;
  let moved = false;
  for (const node of order.subarray(1)) {
    const link = nextLink[node];
    const sent = Math.min(offered[node], room(node), wanted[graph.to[link]]);
    if (sent <= 0) continue;
    wanted[graph.to[link]] -= sent;
    flow[link] = sent === room(node) ? capacity[link] : flow[link] + sent;
    // A node that passes on all must leave nothing behind through rounding.
    const own = sent === offered[node] ? waiting[node] : Math.min(sent, waiting[node]);
    wanted[node] = sent === offered[node] ? Infinity : sent - own;
    waiting[node] -= own;
    moved = true;
  }
  return moved;
}

import {
  type Broadcast,
  type Budget,
  InputError,
  type Link,
  type NetworkNode,
  type Sender,
} from "@rateflow/model";
import { option } from "@rateflow/model/notes";
import { audiencesOf } from "./audiences.ts";
import { airtimeBudgets } from "./budgets.ts";
import { type Mode, modesOf, rangeOf, rounded } from "./modes.ts";
import { type Neighbour, neighboursOf, type Position, planarDistance } from "./neighbours.ts";
import { parseRadio } from "./parse-radio.ts";
import type { Radio } from "./radio.ts";

/** The options of `radioNetwork`. */
export interface RadioNetworkOptions {
  /** Seconds per sample. With it, each node gets a budget for its time on the air. */
  readonly period?: number;
  /** The share of the period in which a node may send. */
  readonly dutyCycle?: number;
  /** Adds broadcasts of up to eight hearers beside the links. */
  readonly broadcast?: boolean;
  /** Where the data go. Broadcasts are aimed at them; by default they go to the nearest nodes. */
  readonly terminals?: readonly string[];
  /** Nodes that together feed one more terminal. Broadcasts are aimed at them too. */
  readonly gateways?: readonly string[];
  /** The metres between two nodes, by their places in the list. It must be no less than their x and y give, the default. */
  readonly distance?: (a: number, b: number) => number;
}

/** The fields of a `rateflow/2` problem that a radio decides. Costs and energies are joules per bit of payload. */
export interface RadioNetwork {
  readonly links: readonly Link[];
  readonly broadcasts?: readonly Broadcast[];
  readonly budgets?: readonly Budget[];
  readonly period?: number;
  readonly units: { readonly cost: string; readonly energy: string };
}

/** The length in metres of the longest link: its best mode delivers a tenth of the frames. */
export function radioRange(radio: Radio): number {
  return rangeOf(modesOf(parseRadio(radio)));
}

/** Links nodes, whose positions are in metres, once for each useful power level and spreading factor. */
export function radioNetwork(
  radio: Radio,
  nodes: readonly NetworkNode[],
  options: RadioNetworkOptions = {},
): RadioNetwork {
  checkTiming(options);
  const { period, dutyCycle } = options;
  const modes = modesOf(parseRadio(radio));
  const positions = nodes.map(positionOf);
  const ids = nodes.map(({ id }) => id);
  const terminals = findTerminals(ids, [...(options.terminals ?? []), ...(options.gateways ?? [])]);
  const terminalCount = new Set(options.terminals).size + Number(Boolean(options.gateways?.length));
  const { distance = planarDistance(positions) } = options;
  const neighbours = neighboursOf(positions, distance, modes, terminalCount);

  const linkTo = (from: number, { node, metres }: Neighbour, mode: Mode): Link => ({
    from: ids[from],
    to: ids[node],
    delivery: rounded(mode.delivery(metres)),
    receive: mode.receive,
  });
  const links = neighbours.flatMap((list, from) =>
    list.flatMap((to) => to.useful.map((mode): Link => ({ ...linkTo(from, to, mode), ...sender(mode, 1) }))),
  );
  const broadcasts: Broadcast[] = [];
  for (const from of options.broadcast ? ids.keys() : []) {
    for (const mode of modes) {
      for (const audience of audiencesOf(from, neighbours[from], mode, distance, terminals)) {
        broadcasts.push({
          links: audience.map((_, at) => links.length + at),
          ...sender(mode, audience.length),
        });
        links.push(...audience.map((to) => linkTo(from, to, mode)));
      }
    }
  }
  return {
    links,
    ...(broadcasts.length > 0 && { broadcasts }),
    ...(period !== undefined && {
      budgets: airtimeBudgets(ids, links, broadcasts, period, dutyCycle),
      period,
    }),
    units: { cost: "J", energy: "J" },
  };
}

function sender({ name, transmit, receive, airtime, payload }: Mode, hearers: number): Sender {
  return { transmit, cost: rounded(transmit + hearers * receive), mode: name, airtime, payload };
}

function checkTiming({ period, dutyCycle }: RadioNetworkOptions): void {
  if (period !== undefined && !(Number.isFinite(period) && period > 0))
    throw new InputError(option("period"), `expected a positive number of seconds, found ${period}`);
  if (dutyCycle === undefined) return;
  if (!(dutyCycle > 0 && dutyCycle <= 1))
    throw new InputError(option("dutyCycle"), `expected a share above 0 and at most 1, found ${dutyCycle}`);
  if (period === undefined) throw new InputError(option("dutyCycle"), "needs a period", "missing-option");
}

function positionOf({ id, x = Number.NaN, y = Number.NaN }: NetworkNode): Position {
  if (Number.isFinite(x) && Number.isFinite(y)) return { x, y };
  throw new InputError(`node ${JSON.stringify(id)}`, "a radio needs its position", "missing-position");
}

function findTerminals(ids: readonly string[], terminals: readonly string[]): Set<number> {
  const nodeOf = new Map(ids.map((id, node) => [id, node]));
  const repeated = ids.find((id, node) => nodeOf.get(id) !== node);
  if (repeated !== undefined)
    throw new InputError(`node ${JSON.stringify(repeated)}`, "is given twice", "repeated-id");
  return new Set(
    terminals.map((id, at) => {
      const node = nodeOf.get(id);
      if (node === undefined)
        throw new InputError(`terminals[${at}]`, `unknown node ${JSON.stringify(id)}`, "unknown-id");
      return node;
    }),
  );
}

import { seededRandom } from "@rateflow/graph";
import { InputError, listed, option } from "@rateflow/model/notes";
import { Field } from "../algebra/field.ts";
import { sum } from "../plan/arrays.ts";
import type { Routing } from "../plan/routing.ts";
import { ErasureChannel } from "./channel.ts";
import { codeGeneration, symbolSize } from "./generation.ts";

/** The options of `transmit`. */
export interface TransmitOptions {
  /** Per generation and source: the bytes of its message that are coded together. Default: all in one generation. */
  readonly generations?: readonly ArrayLike<number>[];
  /** The field operations that a generation may take. More allow smaller symbols, which waste less. Default 10^9. */
  readonly maxOperations?: number;
  /** Of the erasures and the coefficients. Default 1. */
  readonly seed?: number;
}

/** What `transmit` sent, and what arrived. */
export interface Transmission {
  /**
   * `forwarded`: one terminal and no broadcast need no code. `coded`: a random linear code was run. `computed`: the
   * code would exceed `maxOperations`, so nothing was run: `sent` is the ideal load, and `received` the messages.
   */
  readonly mode: "forwarded" | "coded" | "computed";
  /** Per terminal and source. */
  readonly received: readonly (readonly Uint8Array[])[];
  /** Bytes per sender: each link outside any broadcast, and then each broadcast. Coefficients are not counted. */
  readonly sent: Float64Array;
  /** Packets, once for each link that might hear them, and those of them that were erased. */
  readonly offered: number;
  readonly lost: number;
  /** Symbols that a terminal short of rank asked for. */
  readonly repairs: number;
  /** The share by which the bytes sent exceed those of an ideal code at the mean losses. */
  readonly excess: number;
}

/** Bytes in a forwarded packet, where the problem names no payload: a small sensor radio's frame. */
const DEFAULT_PAYLOAD = 32;

/** Brings each source's message to each terminal along a plan's routes, through the links' random erasures. */
export function transmit(
  routing: Routing,
  messages: readonly Uint8Array[],
  options: TransmitOptions = {},
): Transmission {
  const totals = Float64Array.from(messages, ({ length }) => length);
  const { maxOperations = 1e9, seed = 1 } = options;
  const generations = options.generations?.map((lengths) => Float64Array.from(lengths)) ?? [totals];
  checkMessages(routing, totals, generations);
  if (!(maxOperations > 0)) throw new InputError(option("maxOperations"), "expected a positive number");
  if (!Number.isSafeInteger(seed)) throw new InputError(option("seed"), "expected a whole number");

  const { senders, terminals } = routing.arrays;
  const channel = new ErasureChannel(routing.arrays, seededRandom(seed));
  const ideal = routing.loadOf(totals).sent;
  const result = (
    mode: Transmission["mode"],
    received: Transmission["received"],
    sent = channel.sent,
  ): Transmission => {
    const { offered, lost, repairs } = channel;
    return { mode, received, sent, offered, lost, repairs, excess: sum(sent) / sum(ideal) - 1 || 0 };
  };
  const [flow] = routing.flowsOf(totals);
  if (
    terminals.length === 1 &&
    flow.every((bytes, link) => !bytes || senders.of[link] < senders.firstBroadcast)
  ) {
    flow.forEach((bytes, link) => {
      const packet = (routing.problem.links[link].payload ?? 8 * DEFAULT_PAYLOAD) / 8;
      for (let left = bytes; left > 1e-9; left -= packet) channel.deliver(link, Math.min(left, packet));
    });
    return result("forwarded", [messages]);
  }

  const sizes = generations.map((lengths) => symbolSize(routing, lengths, maxOperations));
  if (sizes.includes(Infinity))
    return result(
      "computed",
      terminals.map(() => messages),
      ideal,
    );
  const field = new Field(256);
  const received = terminals.map(() => messages.map(({ length }) => new Uint8Array(length)));
  const done = messages.map(() => 0);
  generations.forEach((lengths, at) => {
    const slices = messages.map((message, i) => message.subarray(done[i], done[i] + lengths[i]));
    const arrived = sum(lengths) > 0 ? codeGeneration(routing, channel, field, slices, sizes[at]) : [];
    for (const [k, each] of arrived.entries())
      for (const [i, slice] of each.entries()) received[k][i].set(slice, done[i]);
    for (const [i, length] of lengths.entries()) done[i] += length;
  });
  return result("coded", received);
}

function checkMessages(routing: Routing, totals: Float64Array, generations: readonly Float64Array[]): void {
  const { sources } = routing.problem;
  if (totals.length !== sources.length)
    throw new InputError(
      "messages",
      `expected one for each of ${sources.length} sources, found ${totals.length}`,
    );
  const isSplit =
    generations.every(
      (lengths) => lengths.length === totals.length && lengths.every((n) => Number.isInteger(n) && n >= 0),
    ) && totals.every((total, i) => sum(generations.map((lengths) => lengths[i])) === total);
  if (!isSplit)
    throw new InputError(
      option("generations"),
      "expected whole numbers that add up to each message's length",
    );
  const cutOff = sources.filter((_, i) => totals[i] > 0 && !routing.reaches(i));
  if (cutOff.length > 0)
    throw new InputError(
      "messages",
      `no path leads from ${listed(cutOff)} to each terminal`,
      "source-cut-off",
    );
}

import type { Measure, Replay } from "@rateflow/model";
import { storedNote } from "@rateflow/model/notes";
import type { ProblemInput } from "@rateflow/proof";
import { formatTable, printable } from "./text-table.ts";
import { amount, samplesText } from "./units.ts";
import { counted, figure, hearersName, linkName, namesOf, percent } from "./wording.ts";

const MOST_ROWS = 20;

/** LoRaWAN's, in bytes. */
const FRAME_OVERHEAD = 13;

/** A replay in words and cells, for text, a page or an app. */
export interface ReplayView {
  readonly verdict: string;
  readonly tables: Readonly<Record<"totals" | "sources" | "links", { header: string[]; rows: string[][] }>>;
  readonly details: readonly string[];
  readonly warnings: readonly string[];
}

export const isWarning = (line: string): boolean => storedNote(line).severity === "warning";

const WAYS = ["planned", "measured", "each alone"];

/** A replay of streams as sentences and tables. */
export function viewReplay(problem: ProblemInput, replay: Replay): ReplayView {
  const { bits, cost, lifetime, distortion, sources, links, broadcasts, samples } = replay;
  const cells = <Value>(
    { planned, measured, alone }: Measure<Value>,
    text: (value: Value) => string,
  ): string[] => [planned, measured, alone].map(text);
  const rate = (value: number): string => figure(value, 4);
  const name = namesOf(problem);
  const lasts = (value: number | null): string =>
    value === null ? "no end" : samplesText(problem, value, 4);
  const totals = [
    ["bits per sample", ...cells(bits, rate)],
    ["cost per sample", ...cells(cost, (value) => amount(value, problem.units?.cost, 4))],
    ...(lifetime.measured === null ? [] : [["first battery lasts", ...cells(lifetime, lasts)]]),
    ...(distortion
      ? [["mean squared error", ...[distortion.planned, distortion.measured, distortion.measured].map(rate)]]
      : []),
  ];
  const senders = [
    ...links.map((each) => ({ ...each, name: linkName(problem, each.link) })),
    ...broadcasts.map((each) => ({
      ...each,
      name: hearersName(problem, problem.broadcasts?.[each.broadcast].links ?? []),
    })),
  ].sort((a, b) => b.measured - a.measured);
  const how = problem.model?.kind === "discrete" ? "as the same symbols" : "within half a step";
  return {
    verdict: `${counted(replay.readings, "reading")} in ${counted(samples, "sample")} came back ${how}. They took ${rate(bits.measured)} bits per sample with all headers: ${against(bits.measured, bits.alone)} each sensor alone${bits.planned > 0 ? `, and ${against(bits.measured, bits.planned)} the plan` : ""}.`,
    tables: {
      totals: { header: ["", ...WAYS], rows: totals },
      sources: {
        header: ["source", ...WAYS, "top-ups"],
        rows: sources.map((each) => [name(each.source), ...cells(each, rate), String(each.topUps)]),
      },
      links: { header: ["link", ...WAYS], rows: senders.map((each) => [each.name, ...cells(each, rate)]) },
    },
    details: [...detailsOf(problem, replay), ...replay.notes.filter((note) => !isWarning(note))],
    warnings: [
      ...overloadWarning("the measured traffic exceeds", replay.overloads.measured),
      ...overloadWarning("the sensors alone would exceed", replay.overloads.alone),
      ...replay.notes.filter(isWarning),
    ],
  };
}

export function against(value: number, other: number): string {
  if (Math.abs(value / other - 1) < 5e-4) return "the same as";
  return value < other
    ? `${percent(1 - value / other)} less than`
    : `${percent(value / other - 1)} more than`;
}

function detailsOf(problem: ProblemInput, replay: Replay): string[] {
  const { topUps, withoutFeedback, delay, network, blocks, blockLength, distortion, bits } = replay;
  const requestBits = (8 * 2 * FRAME_OVERHEAD * topUps.count) / replay.samples;
  const losses =
    network.lost > 0 ? ` Hearers missed ${percent(network.lost / network.offered)} of the packets.` : "";
  const carriage = {
    forwarded: `Packets were forwarded along the plan's routes${losses && ", and sent again until heard"}.${losses}`,
    coded: `Packets were mixed by a random code over GF(256), and terminals asked for ${network.repairs} more; very long blocks would send ${percent(Math.max(0, network.excess / (1 + network.excess)))} less.${losses}`,
    computed: [],
  }[network.mode];
  return [
    `Feedback: ${counted(blocks, "block")} of up to ${counted(blockLength, "reading")} had ${counted(topUps.count, "top-up")}, which carried ${figure(topUps.bits, 3)} of the bits per sample. The requests are not counted above. At ${FRAME_OVERHEAD} bytes of overhead on a frame each way, they would add ${figure(requestBits, 3)} bits per sample, and the total would be ${against(bits.measured + requestBits, bits.alone)} each sensor alone.`,
    `With no feedback and a margin of ${percent(withoutFeedback.margin)}, ${percent(withoutFeedback.failed)} of the blocks fail, at ${figure(withoutFeedback.bits, 4)} bits per sample.`,
    `Delay: a block fills in ${samplesText(problem, delay.samples)}. Its last source then decodes after ${figure(delay.meanRounds, 3)} round trips on average, and ${delay.mostRounds} at most.`,
    carriage,
    distortion
      ? `The plan assumes ideal vector quantizers. Scalar ones need a quarter of a bit more at each sensor that sends, ${figure(distortion.scalarBits, 3)} bits here, for the same error; ${figure(bits.measured - bits.planned, 3)} more were measured. The error's unavoidable part is the model's, as no log holds the signal.`
      : [],
  ].flat();
}

export function overloadWarning(who: string, [worst, ...others]: Replay["overloads"]["measured"]): string[] {
  if (!worst) return [];
  const more = others.length > 0 ? `, and ${counted(others.length, "other limit")}` : "";
  return [`Warning: ${who} the limit of ${worst.name} by ${percent(worst.factor - 1)}${more}.`];
}

/** A paragraph of lines, or nothing. */
export function sentences(lines: readonly string[]): string {
  return lines.length > 0 ? `\n${lines.map(printable).join("\n")}\n` : "";
}

/** A replay in plain text. */
export function formatReplay(problem: ProblemInput, replay: Replay): string {
  const { verdict, tables, details, warnings } = viewReplay(problem, replay);
  return [
    `${verdict}\n`,
    sentences(warnings),
    formatTable("In all", tables.totals.header, tables.totals.rows),
    formatTable("Bits per sample, by source", tables.sources.header, tables.sources.rows, MOST_ROWS),
    formatTable("Bits per sample, by link", tables.links.header, tables.links.rows, MOST_ROWS),
    sentences(details),
  ].join("");
}

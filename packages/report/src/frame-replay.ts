import type { AirFigures, FrameReplay } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { against, isWarning, overloadWarning, sentences } from "./replay.ts";
import { formatTable } from "./text-table.ts";
import { amount, samplesText } from "./units.ts";
import { counted, figure, namesOf, percent } from "./wording.ts";

const MOST_ROWS = 20;
const WAYS = ["planned", "measured", "each alone", "plain 16 bits"];

/** A replay in frames, in words and cells. */
export interface FrameReplayView {
  readonly verdict: string;
  readonly tables: Readonly<Record<"totals" | "sources", { header: string[]; rows: string[][] }>>;
  readonly details: readonly string[];
  readonly warnings: readonly string[];
}

/** A replay in frames as sentences and tables. */
export function viewFrameReplay(problem: ProblemInput, replay: FrameReplay): FrameReplayView {
  const { planned, measured, alone, plain, readings, samples, notes } = replay;
  const row = (name: string, plan: string, cell: (figures: AirFigures) => string): string[] => [
    name,
    plan,
    ...[measured, alone, plain].map(cell),
  ];
  const rate = (value: number): string => figure(value, 4);
  const cost = (figures: Pick<AirFigures, "cost">): string => amount(figures.cost, problem.units?.cost, 4);
  const lasts = ({ lifetime }: Pick<AirFigures, "lifetime">): string =>
    lifetime === null ? "no end" : samplesText(problem, lifetime, 4);
  // Rounded down, so that 100% means all.
  const back = ({ delivered }: AirFigures): string => `${Math.floor((1000 * delivered) / readings) / 10}%`;
  const name = namesOf(problem);
  const came =
    measured.delivered === readings
      ? counted(readings, "reading")
      : `${back(measured)} of ${counted(readings, "reading")}`;
  return {
    verdict: `${came} in ${counted(samples, "sample")} came back within half a step. They took ${rate(measured.bits)} bits per sample on the air: ${against(measured.bits, alone.bits)} each sensor alone, and ${against(measured.bits, plain.bits)} plain 16-bit readings.`,
    tables: {
      totals: {
        header: ["", ...WAYS],
        rows: [
          row("bits per sample on the air", "", ({ bits }) => rate(bits)),
          row("of them in payloads", rate(planned.bits), ({ payloadBits }) => rate(payloadBits)),
          row("cost per sample", cost(planned), cost),
          ...(measured.lifetime === null ? [] : [row("first battery lasts", lasts(planned), lasts)]),
          row("frames", "", ({ frames }) => String(frames)),
          row("requests", "", ({ requests }) => String(requests)),
          row("readings back", "", back),
        ],
      },
      sources: {
        header: ["source", ...WAYS, "requests"],
        rows: replay.sources.map((each) => [
          name(each.source),
          ...[each.planned, each.measured, each.alone, each.plain].map(rate),
          String(each.requests),
        ]),
      },
    },
    details: [
      `Frames hold up to ${replay.payload} bytes, and the radio adds ${replay.overhead} to each, up or down. A reading waits up to ${samplesText(problem, replay.wait)}.${replay.loss > 0 ? ` ${percent(replay.loss)} of the frames are lost.` : ""}`,
      ...notes.filter((note) => !isWarning(note)),
    ],
    warnings: [
      ...overloadWarning("the measured traffic exceeds", measured.overloads),
      ...notes.filter(isWarning),
    ],
  };
}

/** A replay in frames, in plain text. */
export function formatFrameReplay(problem: ProblemInput, replay: FrameReplay): string {
  const { verdict, tables, details, warnings } = viewFrameReplay(problem, replay);
  return [
    `${verdict}\n`,
    sentences(warnings),
    formatTable("In all", tables.totals.header, tables.totals.rows),
    formatTable(
      "Bits per sample on the air, by source",
      tables.sources.header,
      tables.sources.rows,
      MOST_ROWS,
    ),
    sentences(details),
  ].join("");
}

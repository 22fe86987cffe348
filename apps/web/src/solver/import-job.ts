import { InputError, type NetworkNode, type Readings } from "@rateflow/model";
import { type Note, option, phrase, quote, warning } from "@rateflow/model/notes";
import { parseRadio, type Radio } from "@rateflow/radio";
import type { Point } from "@rateflow/report";
import { readingsToCsv } from "@rateflow/report/text";
import { namesOf } from "@rateflow/report/view";
import {
  type ImportOptions,
  type InputFile,
  importProblem,
  type LinkRule,
  readLog,
  readNodes,
  readQuantities,
} from "@rateflow/scenario";
import { refuseBareNumbers } from "../options/bare-numbers.ts";
import { faultOf } from "../options/fault.ts";
import { parseOptions, type Texts } from "../options/table.ts";
import { withUnit } from "../project/metres.ts";
import { joiningRadius } from "../project/node-edits.ts";
import { begin, geometryOf } from "../project/project.ts";
import { streamed } from "./files.ts";
import type { Input, Preview } from "./messages.ts";

type Options = ImportOptions<number | string, InputFile[]>;

/** A larger log is not read a second time just to show its first rows. */
const MOST_SHOWN_BYTES = 20e6;

async function radioIn(file: File): Promise<Radio> {
  try {
    return parseRadio(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    throw error instanceof InputError ? new InputError(file.name, error.message) : error;
  }
}

/** Imports as the command does, but guesses the terminal and the radius, so that two files alone give a picture. */
export async function importFiles({ files, texts }: Input<"import">): Promise<Preview> {
  const assumed: { -readonly [Key in keyof Texts]: string } = {};
  let rows: Preview["rows"];
  try {
    const typed = parseOptions(texts) as Partial<Options>;
    const given = {
      ...typed,
      predict:
        typed.predict && files.readings.length > 0 && typed.model !== "discrete" && typed.model !== "ceo",
      radio: files.radio[0] ? await radioIn(files.radio[0]) : typed.radio,
      nodes: files.nodes.map(streamed),
      links: files.links[0] && streamed(files.links[0]),
      readings: files.readings.length > 0 ? files.readings.map(streamed) : undefined,
    };
    const { nodes, linked } = await readNodes(given);
    const ids = nodes.map(({ id }) => id);
    const discrete = typed.model === "discrete" ? "symbols" : undefined;
    const small = files.readings.reduce((size, file) => size + file.size, 0) <= MOST_SHOWN_BYTES;
    const log =
      given.readings && small
        ? (await readLog(given.readings, { ...typed, sources: ids, discrete })).readings
        : undefined;
    rows = log && firstRows(log);

    const idOf = (name: string): string =>
      ids.includes(name) ? name : (nodes.find(({ label }) => label === name)?.id ?? name);
    const terminals = typed.terminals?.map(idOf) ?? [
      ids.find((id) => !log?.columns.some(({ source }) => source === id)) ?? ids[0],
    ];
    if (!typed.terminals) assumed.terminals = terminals[0];
    const placed = nodes.filter(
      (node): node is NetworkNode & Point => node.x !== undefined && node.y !== undefined,
    );
    const needsRadius = typed.radius === undefined && !given.radio && !given.links && !linked;
    const radius = needsRadius ? joiningRadius(placed) : typed.radius;
    if (needsRadius) assumed.radius = String(radius);

    const options = { ...given, terminals, radius, sources: typed.sources?.map(idOf) };
    const notes: Note[] = [];
    const { problem } = await importProblem({ ...options, onNote: (note) => notes.push(note) });
    if (problem.units?.energy === "J") refuseBareNumbers(typed);
    if (needsRadius) {
      const text = phrase`linked the nodes within ${String(radius)}, which joins them all; give your own ${option("radius")}, or a ${option("radio")}.`;
      notes.unshift(warning("radius-assumed", text));
    }
    if (assumed.terminals) {
      const text = phrase`took ${quote(namesOf(problem)(terminals[0]))} to want the data; ${option("terminals")} names others.`;
      notes.unshift(warning("terminal-assumed", text));
    }
    // The problem keeps no heights, so links made anew from its positions would be too short.
    const rule = notes.some(({ code }) => code === "heights-used") ? undefined : ruleOf(options);
    const { radio: _, terminals: __, sources: ___, ...reading } = typed;
    const project = begin({
      problem: {
        ...(given.radio ? problem : withUnit(problem, await unitInMetres(given, placed))),
        name: files.nodes[0].name.replace(/([-_ ]?(nodes|stations))?\.\w+$/i, "") || "Network",
      },
      geometry: rule && geometryOf(rule),
      notes,
      log: given.readings && { files: files.readings, options: reading },
    });
    return { project, assumed, rows };
  } catch (error) {
    return { fault: faultOf(error), assumed, rows };
  }
}

/** The unit of the positions, found by reading them again as for a radio, which has them in metres. */
async function unitInMetres(
  given: Parameters<typeof readNodes>[0],
  placed: readonly Point[],
): Promise<number> {
  const extent = (nodes: readonly Partial<Point>[]): number =>
    nodes.reduce((most, { x = 0, y = 0 }) => Math.max(most, Math.hypot(x, y)), 0);
  try {
    const { nodes } = await readNodes({
      ...given,
      radio: "cc2420",
      radius: undefined,
      cost: undefined,
      capacity: undefined,
      transmit: undefined,
      receive: undefined,
      amplifier: undefined,
    });
    const ratio = extent(nodes) / extent(placed);
    return ratio > 0 && ratio < Infinity ? Number(ratio.toPrecision(7)) : 1;
  } catch (error) {
    if (error instanceof InputError) return 1;
    throw error;
  }
}

function ruleOf(options: Options): LinkRule | undefined {
  const { radio, voltage, pathLoss, payload, broadcast, dutyCycle, radius, cost, capacity, amplifier } =
    options;
  if (radio) return { radio, voltage, pathLoss, payload, broadcast, dutyCycle };
  if (radius === undefined) return undefined;
  const inJoules = (energy: number | string | undefined): number | undefined =>
    readQuantities({ sense: energy }).sense;
  return {
    radius,
    cost,
    capacity,
    amplifier,
    transmit: inJoules(options.transmit),
    receive: inJoules(options.receive),
  };
}

function firstRows({ times, columns }: Readings): string[][] {
  const head = (values: ArrayLike<number>): number[] =>
    Array.from({ length: Math.min(4, values.length) }, (_, row) => values[row]);
  const stamps =
    times &&
    readingsToCsv({
      times: { ...times, values: head(times.values) },
      columns: [{ source: "", values: head(times.values) }],
    });
  const shown = columns.slice(0, 12).map(({ source, values, symbols }) => {
    const gaps = Array.from(values).filter(Number.isNaN).length;
    const cells = head(values).map((value) =>
      Number.isNaN(value) ? "" : String(symbols?.[value] ?? Number(value.toPrecision(7))),
    );
    return [source, ...cells, String(values.length - gaps), String(gaps)];
  });
  const first = stamps
    ? stamps
        .trimEnd()
        .split("\n")
        .map((line) => line.split(",")[0])
    : ["row", ...head(columns[0]?.values ?? []).map((_, row) => String(row + 1))];
  return [...first, "readings", "gaps"].map((name, row) => [name, ...shown.map((column) => column[row])]);
}

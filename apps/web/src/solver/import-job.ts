import { InputError, type NetworkNode, type Readings } from "@rateflow/model";
import { option, phrase, quote, warning } from "@rateflow/model/notes";
import { omitUndefined } from "@rateflow/model/values";
import type { ProjectFile } from "@rateflow/project";
import { joiningRadius } from "@rateflow/project/edits";
import { parseRadio, type Radio } from "@rateflow/radio";
import type { Point } from "@rateflow/report";
import { readingsToCsv } from "@rateflow/report/text";
import { namesOf } from "@rateflow/report/view";
import { type ImportOptions, type InputFile, readLog, readNodes } from "@rateflow/scenario";
import { refuseBareNumbers } from "../options/bare-numbers.ts";
import { faultOf } from "../options/fault.ts";
import { parseOptions, type Texts } from "../options/table.ts";
import { streamed } from "./files.ts";
import type { Input, Preview } from "./messages.ts";
import { buildOrigin } from "./project-jobs.ts";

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
    if (!typed.terminals && !typed.gateways)
      assumed.terminals = ids.find((id) => !log?.columns.some(({ source }) => source === id)) ?? ids[0];
    const terminals = assumed.terminals === undefined ? typed.terminals?.map(idOf) : [assumed.terminals];
    const placed = nodes.filter(
      (node): node is NetworkNode & Point => node.x !== undefined && node.y !== undefined,
    );
    const needsRadius = typed.radius === undefined && !given.radio && !given.links && !linked;
    const radius = needsRadius ? joiningRadius(placed) : typed.radius;
    if (needsRadius) assumed.radius = String(radius);

    const names = (role: keyof typeof files): string | string[] | undefined =>
      files[role].length > 1 ? files[role].map(({ name }) => name) : files[role][0]?.name;
    const fields = {
      ...typed,
      predict: given.predict || undefined,
      terminals,
      radius,
      gateways: typed.gateways?.map(idOf),
      sources: typed.sources?.map(idOf),
      nodes: names("nodes"),
      links: names("links"),
      readings: names("readings"),
      radio: names("radio") ?? typed.radio,
      name: files.nodes[0].name.replace(/([-_ ]?(nodes|stations))?\.\w+$/i, "") || "Network",
      assumed: Object.keys(assumed).length > 0 ? Object.keys(assumed) : undefined,
    };
    const file = { format: "rateflow-project/1", ...omitUndefined(fields) } as ProjectFile;
    const project = await buildOrigin({ file, files: Object.values(files).flat() });
    if (project.problem.units?.energy === "J") refuseBareNumbers(typed);
    const notes = project.notes?.filter(({ code }) => code !== "values-assumed") ?? [];
    if (needsRadius) {
      const text = phrase`linked the nodes within ${String(radius)}, which joins them all; give your own ${option("radius")}, or a ${option("radio")}.`;
      notes.unshift(warning("radius-assumed", text));
    }
    if (assumed.terminals) {
      const text = phrase`took ${quote(namesOf(project.problem)(assumed.terminals))} to want the data; ${option("terminals")} names others.`;
      notes.unshift(warning("terminal-assumed", text));
    }
    return { project: { ...project, notes }, assumed, rows };
  } catch (error) {
    return { fault: faultOf(error), assumed, rows };
  }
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

import { InputError, info, type NoteListener, option, phrase, quote, warning } from "@rateflow/model/notes";
import { roundDigits } from "@rateflow/model/values";
import {
  errorAt,
  firstDataRow,
  headingOf,
  isGap,
  looksNumeric,
  type Row,
  type Table,
  widthOf,
} from "@rateflow/tables";
import type { Equipment } from "@rateflow/topology";
import { isEastOrWest, looksLikeAngle, readAngle } from "./angles.ts";
import { batteryScale, lengthScale, systemOfHeading } from "./column-units.ts";
import type { NodeSource } from "./draft.ts";
import { NodeList } from "./node-list.ts";
import type { NetworkOptions } from "./options.ts";
import {
  type Found,
  hasAll,
  hasPosition,
  isNamed,
  isTimeHeading,
  nodeNumbers,
  nodeRoles,
  positionRoles,
  prefixedColumns,
  type Role,
} from "./roles.ts";
import {
  cellOf,
  isFullWidth,
  type Layout,
  layoutUnder,
  noteSpare,
  numberedColumns,
  rolesIn,
  spareColumns,
  spareHeadings,
  spelledOut,
  statedHeader,
  withUnits,
} from "./table-layout.ts";

const isCoordinate = (cell: string): boolean =>
  looksNumeric(cell) || looksLikeAngle(cell) || /^-?\d+:\d+:[\d.]+$/.test(cell);

/** The header that names positions, if there is one. */
export function positionHeader(table: Table, { columns = {} }: NetworkOptions): Row | undefined {
  if (table.header) return statedHeader(table, (row) => hasPosition(rolesIn(row, nodeRoles, columns)));
  const byNumber = positionRoles.some((role) => /^\d+$/.test(columns[role] ?? ""));
  const data = table.top.findIndex(({ cells }) => cells.filter(isCoordinate).length >= 2);
  return table.top.find(
    (row, at) =>
      hasPosition(rolesIn(row, nodeRoles, columns)) &&
      (!byNumber || (at === data - 1 && isFullWidth(table, row))),
  );
}

function headerOf(table: Table, options: NetworkOptions): Row | undefined {
  if (table.header) return statedHeader(table);
  const { columns = {}, radius, radio } = options;
  const isWords = (row: Row): boolean => isFullWidth(table, row) && !row.cells.some(isCoordinate);
  const byHeading = nodeRoles.some((role) => isNamed(columns, role) && !/^[\d+]+$/.test(columns[role] ?? ""));
  const first = table.top.find(({ line }) => line === table.sample[0].line);
  const listsIds =
    radius === undefined &&
    radio === undefined &&
    first &&
    isWords(first) &&
    hasAll(rolesIn(first, nodeRoles, columns), "id");
  return (
    positionHeader(table, options) ?? (listsIds ? first : byHeading ? table.top.find(isWords) : undefined)
  );
}

function headed(
  table: Table,
  header: Row,
  { columns = {} }: NetworkOptions,
  note: NoteListener,
  mayLackIds: boolean,
): Layout {
  const layout = layoutUnder(table, header, nodeRoles, columns);
  if (
    hasAll(layout.found, "id") ||
    (mayLackIds && prefixedColumns(header.cells, "id").length === 0) ||
    columns.id !== undefined ||
    Object.values(layout.found).flat().includes(0)
  )
    return layout;
  const firsts = table.sample.filter(({ line }) => line > header.line).map(({ cells }) => cells[0]);
  const unfit = isTimeHeading(header.cells[0]) || new Set(firsts).size < firsts.length;
  const [id = 0] = unfit ? prefixedColumns(header.cells, "id") : [];
  note(
    info(
      "id-column-assumed",
      phrase`${table.name}: took ${id === 0 ? "the first column" : quote(header.cells[id])} as the ids; ${option("columns", { id: "NAME" })} picks another.`,
    ),
  );
  return { ...layout, found: { ...layout.found, id: [id] } };
}

function headless(table: Table, { columns = {}, coordinates }: NetworkOptions, note: NoteListener): Layout {
  const numbered = positionRoles
    .filter((role) => isNamed(columns, role))
    .map((role) => Number(columns[role]) - 1);
  const isData = (row: Row): boolean =>
    widthOf(row) >= 2 &&
    (numbered.length > 0
      ? row.cells.filter(isCoordinate).length >= 2
      : row.cells.slice(0, widthOf(row)).slice(-2).every(isCoordinate));
  const first = firstDataRow(
    table,
    isData,
    phrase`a header with x and y or latitude and longitude (${option("columns", { x: "NAME" })} names others), or rows of id, x, y`,
  );
  const width = widthOf(first);
  const found: Found = numberedColumns(table, first, nodeRoles, columns);
  if (!hasPosition(found)) {
    const spare = spareColumns(width, found);
    if (numbered.length > 0 || spare.length < 2 || spare.length > (found.id ? 2 : 3))
      throw errorAt(
        table,
        first.line,
        phrase`${width} columns need a header, such as id, x, y, battery, or both coordinates by number, such as ${option("columns", { x: "2", y: "3" })}`,
        "no-header",
      );
    const [a, b] = spare.slice(-2);
    const inDegrees = coordinates === "latlon" || [a, b].some((column) => !looksNumeric(first.cells[column]));
    const roles: Role[] = inDegrees ? ["latitude", "longitude"] : ["x", "y"];
    if (isEastOrWest(first.cells[a])) roles.reverse();
    [found[roles[0]], found[roles[1]]] = [[a], [b]];
  }
  if (columns.id === undefined && spareColumns(width, found).includes(0)) found.id = [0];
  note(
    info(
      "node-columns-guessed",
      `${table.name} has no header; its columns were read as ${spelledOut(found)}.`,
    ),
  );
  return { line: first.line, width, found };
}

const HEIGHT = /^(height|hoehe|alt|altitude|elev|elevation|floor|level|storey)(m|ft)?$/;

/** Such a column may be in another unit than the positions, or be the ground's, so it takes a word from the user. */
function noteHeights(table: Table, layout: Layout, { columns }: NetworkOptions, note: NoteListener): void {
  const heading = spareHeadings(layout).find((name) => HEIGHT.test(headingOf(name)));
  if (!heading || columns?.z !== undefined || hasAll(layout.found, "z") || !hasPosition(layout.found)) return;
  const column = layout.header?.cells.indexOf(heading) ?? 0;
  const rows = table.sample.filter(({ line }) => line >= layout.line);
  if (new Set(rows.map(({ cells }) => cells[column])).size < 2) return;
  // Between stations given in degrees, heights seldom change a distance.
  const severity = hasAll(layout.found, "x") ? warning : info;
  note(
    severity(
      "heights-unused",
      phrase`${table.name}: distances leave out ${quote(heading)}; ${option("columns", { z: heading })} counts it as a height.`,
    ),
  );
}

/** -999 also matches -999.0. */
function missingTest(missing: readonly string[] = []): (cell: string) => boolean {
  const plain = (text: string): string =>
    (looksNumeric(text) ? String(Number(text.replace(",", "."))) : text).toLowerCase();
  const values = new Set(missing.map(plain).filter((text) => text !== "nan"));
  return (cell) => values.size > 0 && values.has(plain(cell));
}

/** `ownId` is the node that the whole table is about, unless it has a column of ids. */
export async function readNodeTable(
  table: Table,
  options: NetworkOptions,
  equipment: Equipment,
  note: NoteListener,
  ownId?: string,
): Promise<NodeSource> {
  const heads = headerOf(table, options);
  const layout = heads
    ? headed(table, withUnits(table, heads), options, note, ownId !== undefined)
    : headless(table, options, note);
  const { line: start, width, header, found } = layout;
  noteSpare(table, spareHeadings(layout), note);
  noteHeights(table, layout, options, note);
  if (!hasAll(found, "id") && ownId === undefined)
    note(info("nodes-numbered", `${table.name} has no ids; the nodes are numbered from 1.`));
  const numbers = table.numbers(
    start,
    nodeNumbers.flatMap((role) => found[role] ?? []),
  );
  const heading = (role: Role): string => cellOf(header?.cells, found, role);
  const system = systemOfHeading(heading("x"), equipment.radio !== undefined);
  const top = `${table.name}, line ${header?.line}`;
  const scaled = (scale: number) => (value: number | undefined) =>
    value && scale !== 1 ? roundDigits(scale * value) : value;
  const planar = hasAll(found, "x") && options.coordinates !== "latlon" && system?.kind !== "degrees";
  const unit = planar ? (options.positionUnit ?? system?.unit ?? (equipment.radio && "m")) : "m";
  const inY = scaled(planar ? lengthScale(heading("y"), unit, top) : 1);
  const inZ = scaled(lengthScale(heading("z"), unit, top));
  const inBattery = scaled(heading("battery") ? batteryScale(heading("battery"), top, equipment, note) : 1);
  const isMissing = missingTest(options.missing);
  const list = new NodeList(table.name, header?.cells.some(isTimeHeading) ?? false);
  for await (const rows of table.rowsFrom(start, width)) {
    for (const { line, cells } of rows) {
      const place = `${table.name}, line ${line}`;
      const cell = (role: Role): string => {
        const text = cellOf(cells, found, role);
        return role !== "label" && isMissing(text) ? "" : text;
      };
      const coordinate = (role: Role): number | undefined => {
        if (isGap(cell(role))) return undefined;
        const plain = (digits: string): number => numbers.read(digits, line, role);
        const angular = role === "latitude" || role === "longitude";
        return (angular ? readAngle(cell(role), role, place, plain) : undefined) ?? plain(cell(role));
      };
      const id = found.id?.length
        ? found.id
            .map((column) => cells[column])
            .join("-")
            .normalize()
        : (ownId ?? String(list.size + 1));
      if (id === "") throw errorAt(table, line, "the id is empty", "empty-id");
      list.add({
        id,
        label: (String(found.label) !== String(found.id) && cell("label").normalize()) || undefined,
        x: coordinate("x"),
        y: inY(coordinate("y")),
        z: inZ(coordinate("z")),
        latitude: coordinate("latitude"),
        longitude: coordinate("longitude"),
        battery: /^(mains|inf|infinity)$/i.test(cell("battery"))
          ? Infinity
          : inBattery(numbers.readAmount(cell("battery"), line, "the battery")),
        sense: numbers.readAmount(cell("sense"), line, "the sensing energy"),
        place,
      });
    }
  }
  const nodes = list.finish(note);
  const last = nodes.at(-1);
  if (last && /^(totals?|sum|mean|average)$/i.test(last.id)) {
    throw new InputError(
      last.place,
      `${quote(last.id)} looks like a summary row; remove it, or move it up if it is a node`,
      "summary-row",
    );
  }
  return { nodes, system };
}

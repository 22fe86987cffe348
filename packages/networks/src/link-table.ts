import { info, type NoteListener, option, phrase, warning } from "@rateflow/model/notes";
import { firstDataRow, headingOf, isGap, looksNumeric, type Row, type Table } from "@rateflow/tables";
import type { DraftLink, LinkSource, Trace } from "./draft.ts";
import { hintAtRoles } from "./link-hints.ts";
import type { NetworkOptions } from "./options.ts";
import { type Columns, hasAll, isNamed, isTimeHeading, linkNumbers, linkRoles, type Role } from "./roles.ts";
import { splitSpeed } from "./speeds.ts";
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

type Knows = (id: string) => boolean;

/** Whether a row is a link, also where the node list lacks an end. */
function isLink({ cells }: Row, knows: Knows, columns: Columns): boolean {
  const ends = [columns.from ?? "1", columns.to ?? "2"].map((number) => cells[Number(number) - 1] ?? "");
  if (ends.includes("")) return false;
  const measured = cells.length > 2 && looksNumeric(cells.findLast(Boolean) ?? "");
  return (
    ends.every((end) => knows(end) || looksNumeric(end)) ||
    (measured && (ends.some(knows) || isNamed(columns, "from")))
  );
}

export function linkHeader(table: Table, knows: Knows, columns: Columns): Row | undefined {
  if (table.header)
    return statedHeader(table, (row) => hasAll(rolesIn(row, linkRoles, columns), "from", "to"));
  const data = table.top.findIndex((row) => isLink(row, knows, columns));
  const byNumber = [columns.from, columns.to].every((name) => /^\d+$/.test(name ?? ""));
  return table.top.find((row, at) =>
    byNumber
      ? at === data - 1 && isFullWidth(table, row)
      : hasAll(rolesIn(row, linkRoles, columns), "from", "to") && !row.cells.slice(0, 2).every(knows),
  );
}

function layoutOf(table: Table, knows: Knows, columns: Columns, note: NoteListener): Layout {
  const byHeading = [columns.from, columns.to].some((name) => name !== undefined && !/^\d+$/.test(name));
  const header =
    linkHeader(table, knows, columns) ??
    (table.header
      ? statedHeader(table)
      : byHeading
        ? table.top.find((row) => isFullWidth(table, row))
        : undefined);
  const headed = header && layoutUnder(table, withUnits(table, header), linkRoles, columns);
  if (headed && hasAll(headed.found, "from", "to")) return headed;
  if (headed && table.header) return { ...headed, found: { ...headed.found, from: [0], to: [1] } };
  const first = firstDataRow(
    table,
    (row) => isLink(row, knows, columns),
    phrase`a header with from and to (${option("columns", { from: "NAME", to: "NAME" })} names others), or rows of two node ids`,
  );
  const found = { from: [0], to: [1], ...numberedColumns(table, first, linkRoles, columns) };
  const settled = linkRoles.some((role) => columns[role] !== undefined);
  const width = settled ? first.cells.length : Math.min(4, first.cells.length);
  if (settled) return { line: first.line, width, found };
  const spare = spareColumns(width, found);
  const guessed = { ...found, capacity: spare.slice(0, 1), cost: spare.slice(1) };
  if (first.cells.slice(2).some(Boolean))
    note(
      warning(
        "link-columns-guessed",
        phrase`${table.name} has no header; its columns were read as ${spelledOut(guessed)}. Say what the third is with ${option("columns", { capacity: "3" })}, or likewise as cost, delivery or speed.`,
      ),
    );
  return { line: first.line, width, found: guessed };
}

/** Times, signal strengths and packet counts belong to measurements. So do channels, beside a delivery. */
function holdsMeasurements({ header, found }: Layout): boolean {
  const has = (pattern: RegExp): boolean =>
    header?.cells.some((cell) => pattern.test(headingOf(cell))) ?? false;
  return (
    (header?.cells.some(isTimeHeading) ?? false) ||
    hasAll(found, "sent") ||
    has(/rssi|^(lqi|snr)$|^(run|trial|round|measurement)(id|no)?$/) ||
    (hasAll(found, "delivery") && has(/^(channel|frequency)$/))
  );
}

/** A K7 `trace` states its deliveries as shares, which duplicate packets can push above 1. */
export function readLinkTable(
  table: Table,
  trace: Trace | undefined,
  knows: Knows,
  options: NetworkOptions,
  note: NoteListener,
): LinkSource {
  const layout = layoutOf(table, knows, options.columns ?? {}, note);
  const { line: start, width, header, found } = layout;
  const heading = (role: Role): string => cellOf(header?.cells, found, role);
  // Gephi gives each row's direction under Type.
  const type = header?.cells.findIndex((cell) => headingOf(cell) === "type") ?? -1;
  const channel = header?.cells.findIndex((cell) => headingOf(cell) === "channel") ?? -1;
  const isUndirected = ({ cells }: Row): boolean => cells[type]?.toLowerCase() === "undirected";
  const undirected = table.sample.some(isUndirected);
  const spare = spareHeadings(layout).filter((name) => !undirected || name !== header?.cells[type]);
  if (!trace) noteSpare(table, spare, note);
  hintAtRoles(table.name, heading, spare, options, note);
  if (!options.twoWay && !undirected)
    note(
      info(
        "one-way-links",
        phrase`${table.name}: each row is a link in one direction; ${option("twoWay")} adds the other.`,
      ),
    );
  const percentages = /%|per ?cent|pct/i.test(heading("delivery"));
  const numbers = table.numbers(
    start,
    linkNumbers.flatMap((role) => found[role] ?? []),
  );

  const linkOf = (row: Row): DraftLink => {
    const cell = (role: Role): string => cellOf(row.cells, found, role);
    const amount = (role: Role, text = cell(role)): number | undefined =>
      (role === "capacity" || role === "speed") && /^(unlimited|inf|infinity)$/i.test(text)
        ? Infinity
        : numbers.readAmount(text, row.line, role === "sent" ? "the packets sent" : `the ${role}`);
    const share = cell("delivery").replace(/(?<=\d)\s*%$/, "");
    const delivery = amount("delivery", share);
    const [digits, scale] = cell("speed")
      ? splitSpeed(cell("speed"), heading("speed"), `${table.name}, line ${row.line}`)
      : ["", 1];
    const speed = amount("speed", digits);
    return {
      from: cell("from"),
      to: cell("to"),
      twoWay: isUndirected(row),
      capacity: amount("capacity"),
      cost: amount("cost"),
      transmit: amount("transmit"),
      receive: amount("receive"),
      delivery: trace && delivery && delivery < 2 ? Math.min(1, delivery) : delivery,
      inPercent: percentages || share !== cell("delivery"),
      speed: speed && speed * scale,
      channel: trace && !isGap(row.cells[channel] ?? "") ? row.cells[channel] : undefined,
      sent: hasAll(found, "delivery") ? amount("sent") : undefined,
      place: `${table.name}, line ${row.line}`,
    };
  };
  return {
    name: table.name,
    channels: trace?.channels,
    repeats: holdsMeasurements(layout) ? "measurements" : undefined,
    async *batches() {
      for await (const rows of table.rowsFrom(start, width)) yield rows.map(linkOf);
    },
  };
}

import { InputError, quote } from "@rateflow/model/notes";

const PREFIXES = ["", "k", "m", "g", "t"];
const UNIT =
  /(?:^|[^a-z])([kmgt]?)(i?)(bps|bits?(?:\/|[ _]?per[ _]?|_)s(?:ec|econd)?|b\/s|bytes?\/s)[)\]]?$/i;

/** The bits per second in the unit that ends a heading or a cell, if one does. */
export function speedScale(text: string): number | undefined {
  const [, prefix, binary, unit] = UNIT.exec(text.replace(/([a-z]{2})([KMGT]i?b)/, "$1 $2")) ?? [];
  if (unit === undefined) return undefined;
  return (
    (binary ? 1024 : 1000) ** PREFIXES.indexOf(prefix.toLowerCase()) *
    (/^(B\/s|Bps|[Bb]yte)/.test(unit) ? 8 : 1)
  );
}

/** A speed's digits and their scale, from a unit in the cell or else in the heading. */
export function splitSpeed(cell: string, heading: string, place: string): [digits: string, scale: number] {
  const own = speedScale(cell);
  if (own !== undefined) return [cell.replace(/(?<=\d)\s*[kmgt]?i?b.*$/i, ""), own];
  const scale = speedScale(heading);
  const unit = /[([]\s*([^)\]]+)/.exec(heading)?.[1];
  if (scale === undefined && unit)
    throw new InputError(
      place,
      `the unit ${quote(unit)} is no speed that is known, as bit/s, kbps, MB/s or Mibit/s are`,
      "unknown-unit",
    );
  return [cell, scale ?? 1];
}

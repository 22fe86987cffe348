const PREFIXES = ["", "k", "m", "g", "t"];
const UNIT = /(?:^|[^a-z])([kmgt]?)(bps|bits?(?:\/|[ _]?per[ _]?|_)s(?:ec|econd)?|b\/s|bytes?\/s)[)\]]?$/i;

/** The bits per second in the unit that ends a heading or a cell, if one does. */
export function speedScale(text: string): number | undefined {
  const [, prefix, unit] = UNIT.exec(text.replace(/([a-z]{2})([KMGT]b)/, "$1 $2")) ?? [];
  if (unit === undefined) return undefined;
  return 1000 ** PREFIXES.indexOf(prefix.toLowerCase()) * (/^(B\/s|Bps|[Bb]yte)/.test(unit) ? 8 : 1);
}

/** A speed's digits and their scale, from a unit in the cell or else in the heading. */
export function splitSpeed(cell: string, heading: string): [digits: string, scale: number] {
  const own = speedScale(cell);
  return own === undefined
    ? [cell, speedScale(heading) ?? 1]
    : [cell.replace(/(?<=\d)\s*[kmgt]?b.*$/i, ""), own];
}

import type { Point } from "./graph.ts";

type Path = readonly Point[];

/** Beyond this, finding each part's neighbour would be slow, and the parts are taken in their order. */
const MOST_SORTED = 2000;

const apart = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/**
 * The paths of a MultiLineString. A cable is often drawn in pieces, in any order and direction, and cut at the date
 * line. Pieces are joined at their nearest ends until a path runs from node to node.
 */
export function joinParts(parts: readonly Path[], isNode: (point: Point) => boolean): Path[] {
  if (parts.length <= 1 || parts.some((part) => part.length < 2))
    return parts.length === 0 ? [[]] : [...parts];
  if (parts.length > MOST_SORTED) return [parts.flat()];
  const left = [...parts];
  const paths: Path[] = [];
  while (left.length > 0) {
    let [path] = left.splice(0, 1);
    for (;;) {
      let best = { gap: Infinity, at: -1, atEnd: false, byItsStart: false };
      for (const atEnd of [true, false]) {
        const loose = atEnd ? path[path.length - 1] : path[0];
        if (isNode(loose)) continue;
        left.forEach((part, at) => {
          for (const byItsStart of [true, false]) {
            const end = byItsStart ? part[0] : part[part.length - 1];
            const acrossDateLine = Math.abs(loose[0]) === 180 && end[0] === -loose[0];
            const gap = acrossDateLine ? Math.abs(end[1] - loose[1]) : apart(loose, end);
            if (gap < best.gap && !isNode(end)) best = { gap, at, atEnd, byItsStart };
          }
        });
      }
      if (best.at < 0) break;
      const [part] = left.splice(best.at, 1);
      const onward = best.atEnd === best.byItsStart ? part : part.toReversed();
      path = best.atEnd ? [...path, ...onward] : [...onward, ...path];
    }
    paths.push(path);
  }
  return paths;
}

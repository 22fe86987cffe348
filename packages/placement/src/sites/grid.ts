import type { Problem } from "@rateflow/model";
import { InputError } from "@rateflow/model/notes";

/** The centres of about `count` square cells that cover the nodes, and the side of a cell. */
export function gridOver(
  { nodes }: Pick<Problem, "nodes">,
  count: number,
): { points: { x: number; y: number }[]; spacing: number } {
  const [across, up] = (["x", "y"] as const).map((axis) => {
    const values = nodes.flatMap((node) => node[axis] ?? []).sort((a, b) => a - b);
    const [low, high] = [values[0], values[values.length - 1]];
    return { middle: (low + high) / 2, span: high - low };
  });
  // Nodes along one line get one row.
  const spacing = Math.max(
    Math.sqrt((across.span * up.span) / count),
    Math.max(across.span, up.span) / count,
  );
  if (!(spacing > 0)) throw new InputError("", "a grid needs nodes in two places at least", "no-position");
  const decimals = Math.min(20, Math.max(0, 2 - Math.floor(Math.log10(spacing))));
  const [xs, ys] = [across, up].map(({ middle, span }) => {
    const cells = Math.max(1, Math.round(span / spacing));
    return Array.from({ length: cells }, (_, at) =>
      Number((middle + (at - (cells - 1) / 2) * spacing).toFixed(decimals)),
    );
  });
  return { points: ys.flatMap((y) => xs.map((x) => ({ x, y }))), spacing };
}

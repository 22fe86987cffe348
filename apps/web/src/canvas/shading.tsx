import type { JSX } from "preact";
import type { SiteMap } from "../solver/messages.ts";
import { type Layout, toScreen } from "./layout.ts";

/** A square at each place that gains anything, as dark as its share of the best gain. */
export function Shading({
  map: { spacing, objective, sites },
  layout,
}: {
  map: SiteMap;
  layout: Layout;
}): JSX.Element {
  const side = spacing * layout.view.k;
  const [best] = sites;
  // Without a plan to gain on, any place that gives one gains the most that it can.
  const shareOf = (own: number | null): number =>
    own === null || best.objective === null
      ? 0
      : objective === null
        ? (best.objective || 1) / (own || 1)
        : (objective - own) / (objective - best.objective);
  return (
    <svg class="shading" width={layout.width} height={layout.height} aria-hidden="true">
      {sites.map((site) => {
        const [{ x, y }, share] = [toScreen(layout.view, site), shareOf(site.objective)];
        const square = { x: x - side / 2, y: y - side / 2, width: side, height: side };
        return (
          share > 0.01 && (
            <rect
              key={site.edit.id}
              {...square}
              fill-opacity={0.6 * share}
              class={site === best ? "best" : undefined}
            />
          )
        );
      })}
    </svg>
  );
}

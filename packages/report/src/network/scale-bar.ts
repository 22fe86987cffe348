import { lengthText } from "@rateflow/model/geography";
import type { ProblemInput } from "@rateflow/proof";
import { sinksOf } from "../gateways.ts";
import { colour } from "../palette.ts";
import { tag } from "../svg.ts";

/** The longest bar, in pixels. */
const LONGEST = 130;

/** A round length for a map with so many pixels to a unit of x and y. A map that was laid out has no scale. */
export function scaleBarOf(
  problem: ProblemInput,
  pixelsPerUnit: number,
): { pixels: number; text: string } | undefined {
  const { nodes, geography } = problem;
  const { server } = sinksOf(problem);
  if (nodes.some(({ id, x, y }) => id !== server && (x === undefined || y === undefined))) return undefined;
  const metres = geography?.metresPerUnit ?? 1;
  const most = (metres * LONGEST) / pixelsPerUnit;
  const power = 10 ** Math.floor(Math.log10(most));
  const length = (power * ([5, 2].find((digit) => digit * power <= most) ?? 1)) / metres;
  if (!(length > 0 && length < Infinity)) return undefined;
  const unit = geography?.metresPerUnit ? "" : length === 1 ? " unit" : " units";
  return { pixels: length * pixelsPerUnit, text: lengthText(geography, length) + unit };
}

/** In the lower left corner of a picture of this height. */
export function drawScaleBar(problem: ProblemInput, pixelsPerUnit: number, height: number): string {
  const bar = scaleBarOf(problem, pixelsPerUnit);
  if (!bar) return "";
  return tag(
    "g",
    { class: "scale-bar", transform: `translate(12 ${height - 6})` },
    tag("path", {
      d: `M0 -5V0H${bar.pixels.toFixed(1)}V-5`,
      fill: "none",
      stroke: colour.ink,
      "stroke-width": 1.5,
    }) + tag("text", { x: bar.pixels + 6, y: 1, "font-size": 12 }, bar.text),
  );
}

import * as Plot from "@observablehq/plot";
import { seriesColours } from "../palette.ts";
import { lineKey } from "../svg.ts";
import { figure } from "../wording.ts";
import { chart, tickText } from "./chart.ts";
import type { ChartOptions } from "./options.ts";

/** The mean of some runs, and their spread. */
export interface CurvePoint {
  readonly series: string;
  readonly x: number | string;
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

/** The options of `drawCurves`. */
export interface CurveOptions extends ChartOptions {
  readonly xLabel: string;
  readonly yLabel: string;
}

const DASHES = ["none", "6 3", "2 3"];

/** A line of means per series, each in a band that shows the spread. */
export function drawCurves(
  points: readonly CurvePoint[],
  { xLabel, yLabel, width = 900 }: CurveOptions,
): string {
  const numbers = points.flatMap(({ x }) => (typeof x === "number" ? x : []));
  const numeric = numbers.length === points.length;
  const names = [...new Set(points.map(({ series }) => series))];
  const categories = [...new Set(points.map(({ x }) => x))];
  const style = (i: number): { stroke: string; dash: string } => ({
    stroke: seriesColours[i % seriesColours.length],
    dash: DASHES[i % DASHES.length],
  });
  const marks = names.flatMap((name, i) => {
    const own = points
      .filter(({ series }) => series === name)
      .map((point) => ({ ...point, x: numeric ? Number(point.x) : categories.indexOf(point.x) }));
    own.sort((a, b) => a.x - b.x);
    const { stroke, dash } = style(i);
    return [
      Plot.areaY(own, { x: "x", y1: "low", y2: "high", fill: stroke, fillOpacity: 0.13 }),
      Plot.ruleX(own, { x: "x", y1: "low", y2: "high", stroke, strokeOpacity: 0.5 }),
      Plot.line(own, { x: "x", y: "mean", stroke, strokeWidth: 2.2, strokeDasharray: dash }),
      Plot.dot(own, { x: "x", y: "mean", fill: stroke, r: 3.5 }),
    ];
  });
  const distinct = [...new Set(numbers)].sort((a, b) => a - b);
  const wide = distinct[0] > 0 && distinct[distinct.length - 1] >= 50 * distinct[0];
  const x: Plot.ScaleOptions = numeric
    ? {
        type: wide ? "symlog" : "linear",
        // So small a constant makes it logarithmic, and unlike "log" it labels every tick.
        constant: distinct[0] / 1e3,
        ticks:
          distinct.length <= 8
            ? distinct
            : wide
              ? distinct.filter((_, at) => at % Math.ceil(distinct.length / 8) === 0)
              : undefined,
        tickFormat: (value: number) => figure(value),
      }
    : { ticks: [...categories.keys()], tickFormat: (at: number) => tickText(String(categories[at])) };
  const y = {
    label: tickText(yLabel, 90),
    grid: true,
    nice: true,
    tickFormat: (value: number) => figure(value),
  };
  const keys = names.flatMap((name, i) =>
    name ? [lineKey(style(i).stroke, tickText(name, 80), { "stroke-dasharray": style(i).dash })] : [],
  );
  return chart(
    `${yLabel} against ${xLabel}`,
    { width, height: 420, marginLeft: 84, x: { ...x, label: tickText(xLabel, 60), inset: 20 }, y, marks },
    keys,
  );
}

export { drawComparison, drawEnergy, drawRates, drawReplay } from "./charts/bars.ts";
export { drawConvergence } from "./charts/convergence.ts";
export { type CurveOptions, type CurvePoint, drawCurves } from "./charts/curves.ts";
export type { ChartOptions } from "./charts/options.ts";
export { drawNetwork, type NetworkOptions } from "./network/draw.ts";
export { frameNetwork, type NetworkFrame } from "./network/frame.ts";
export { renderFrameReplay, renderReplay } from "./page/replay.ts";
export { type ReportOptions, renderReport } from "./page/report.ts";
export type { Point } from "./svg.ts";

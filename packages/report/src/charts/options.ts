// Apart from chart.ts, so that the package's public types do not pull in Observable Plot's.
/** The options that every chart takes. */
export interface ChartOptions {
  /** In pixels. Default 900. */
  readonly width?: number;
}

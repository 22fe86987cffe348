/** Okabe and Ito's colours, which stay apart under every common colour blindness. Shapes differ too. */
export const colour = {
  source: "#0072b2",
  terminal: "#009e73",
  saturated: "#d55e00",
  dying: "#e69f00",
  coded: "#cc79a7",
  pale: "#bcd9ec",
  link: "#55636f",
  faint: "#c9cfd6",
  ink: "#1c242c",
} as const;

export const seriesColours: readonly string[] = [
  colour.source,
  colour.saturated,
  colour.terminal,
  colour.coded,
  colour.dying,
  "#56b4e9",
  colour.ink,
];

export const FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

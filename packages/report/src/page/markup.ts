import { escapeMarkup } from "../escape.ts";
import { tag } from "../svg.ts";
import { counted } from "../wording.ts";
import { style } from "./style.ts";

const OPEN_ROWS = 8;

export const text = (name: string, content: string, className?: string): string =>
  tag(name, { class: className }, escapeMarkup(content));
export const shown = (svg: string): string => tag("figure", {}, svg);
export const section = (title: string, lead: string, ...parts: string[]): string =>
  tag("section", {}, text("h2", title) + (lead && text("p", lead, "aside")) + parts.join("\n"));

export const folded = (summary: string, content: string): string =>
  tag("details", {}, text("summary", summary) + content);

/** A long table shows its first rows, and the rest on demand. */
export function table(
  header: readonly string[],
  rows: readonly (readonly string[])[],
  className?: string,
): string {
  const row = (name: string, cells: readonly string[]): string =>
    tag("tr", {}, cells.map((cell) => text(cell ? name : "td", cell)).join(""));
  const part = (some: typeof rows): string =>
    tag("table", { class: className }, row("th", header) + some.map((cells) => row("td", cells)).join(""));
  if (rows.length <= OPEN_ROWS + 2) return rows.length > 0 ? part(rows) : "";
  return (
    part(rows.slice(0, OPEN_ROWS)) +
    folded(counted(rows.length - OPEN_ROWS, "more row"), part(rows.slice(OPEN_ROWS)))
  );
}

export function page(title: string, parts: readonly string[]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${text("title", title)}
<style>${style}</style>
</head>
<body>
<main>
${[text("h1", title), ...parts].join("\n")}
</main>
</body>
</html>
`;
}

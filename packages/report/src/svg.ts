import { escapeMarkup } from "./escape.ts";
import { colour, FONT } from "./palette.ts";

/** A point of a picture, or of a problem's plane. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element. Attribute values are escaped; `content` must be markup already. */
export function tag(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    return ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escapeMarkup(value)}"`;
  });
  return `<${name}${written.join("")}>${content}</${name}>`;
}

export function tooltip(text: string): string {
  return tag("title", {}, escapeMarkup(text));
}

export function shorten(text: string, most = 18): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/** About how wide a text is, without a font to ask. */
export function textWidth(text: string, size: number): number {
  return [...text].reduce(
    (width, character) => width + size * (character > "\u2e80" ? 1 : /[A-Zmw]/.test(character) ? 0.74 : 0.55),
    0,
  );
}

/** A legend entry: a mark drawn about the origin, within 12 to each side, and its meaning. */
export type Key = readonly [mark: string, meaning: string];

export function lineKey(stroke: string, meaning: string, attributes: Attributes = {}): Key {
  return [tag("path", { d: "M-12 0H12", stroke, "stroke-width": 2.5, ...attributes }), meaning];
}

export function boxKey(fill: string, meaning: string): Key {
  return [tag("rect", { x: -7, y: -7, width: 14, height: 14, fill }), meaning];
}

/** A whole SVG picture, with its legend below. */
export function picture(
  title: string,
  width: number,
  height: number,
  body: string,
  keys: readonly Key[],
): string {
  let [x, y] = [12, height + 14];
  const legend = keys.map(([mark, meaning]) => {
    const span = 52 + 0.96 * textWidth(meaning, 13);
    if (x + span > width && x > 12) [x, y] = [12, y + 25];
    x += span;
    return tag(
      "g",
      { transform: `translate(${Math.round(x - span + 12)} ${y})` },
      mark + tag("text", { x: 18, y: 4.5, "font-size": 13 }, escapeMarkup(meaning)),
    );
  });
  const total = keys.length > 0 ? y + 18 : height;
  return tag(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      viewBox: `0 0 ${width} ${total}`,
      width,
      height: total,
      role: "img",
      "aria-label": title,
      "font-family": FONT,
      fill: colour.ink,
    },
    tag("rect", { width, height: total, fill: "#fff" }) + body + legend.join(""),
  );
}

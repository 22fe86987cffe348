import { type Note, noteText, type OptionMention, type OptionValue } from "@rateflow/model/notes";
import { type Key, type Option, options } from "./table.ts";

const FILES: Readonly<Record<string, string>> = { readings: "Readings", links: "Links", nodes: "Nodes" };

/** The field of a library option, if it has one. One field takes a time column or several. */
export function keyOf(option: string | undefined): Key | undefined {
  if (option === "timeColumn") return "timeColumns";
  return option !== undefined && Object.hasOwn(options, option) ? (option as Key) : undefined;
}

/** A value as it is chosen or typed in its field. */
function valueText(value: OptionValue, kind: Option["kind"] | undefined): string {
  if (typeof kind === "object") return kind.find(([choice]) => choice === value)?.[1] ?? String(value);
  if (typeof value !== "object") return String(value);
  if (kind !== "pairs") return Object.values(value).join(kind === "range" ? ":" : ", ");
  return Object.entries(value)
    .map((pair) => pair.join("="))
    .join(", ");
}

export function asField({ option, value }: OptionMention): string {
  const key = keyOf(option);
  const { label = FILES[option] ?? option, kind }: Partial<Option> = key ? options[key] : {};
  return value === undefined || value === true ? `“${label}”` : `“${label}: ${valueText(value, kind)}”`;
}

/** A package's note, with its options as the site's fields. */
export function inWords(note: Note): string {
  return noteText(note, asField);
}

/** The one of these fields that settles a note or a fault. */
export function fieldFor({ option }: { readonly option?: string }, keys: readonly Key[]): Key | undefined {
  return keys.find((key) => key === keyOf(option));
}

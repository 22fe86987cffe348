/** A value of an option, as the library takes it. */
export type OptionValue =
  | string
  | number
  | boolean
  | readonly (string | number)[]
  | { readonly [key: string]: string | number | undefined };

/** A library option that a message names, such as `timeColumn`, with the value that it suggests, if any. */
export interface OptionMention {
  readonly option: string;
  readonly value?: OptionValue;
}

/** Text in which options are data, so that a command can word them as flags and a form as its fields. */
export type Phrase = readonly (string | OptionMention)[];

/** How an app words an option. */
export type OptionWording = (mention: OptionMention) => string;

/** Mentions a library option in a `phrase`, perhaps with a value to suggest. */
export function option(name: string, value?: OptionValue): OptionMention {
  return value === undefined ? { option: name } : { option: name, value };
}

/** A template tag: `` phrase`${file} has no times; name them with ${option("timeColumn")}` ``. Phrases may nest. */
export function phrase(
  texts: TemplateStringsArray,
  ...values: readonly (string | number | OptionMention | Phrase)[]
): Phrase {
  const parts: (string | OptionMention)[] = [];
  for (const part of texts.flatMap((text, at) => [text, values[at] ?? ""].flat())) {
    const last = parts.at(-1);
    if (typeof part === "object") parts.push(part);
    else if (typeof last === "string") parts[parts.length - 1] = `${last}${part}`;
    else if (part !== "") parts.push(String(part));
  }
  return parts;
}

const asCode: OptionWording = ({ option: name, value }) =>
  value === undefined ? `\`${name}\`` : `\`${name}: ${JSON.stringify(value)}\``;

/** A phrase as text. By default an option reads as a program would give it: `` `dateOrder: "dmy"` ``. */
export function phraseText(parts: Phrase, wording: OptionWording = asCode): string {
  return parts.map((part) => (typeof part === "string" ? part : wording(part))).join("");
}

/** The first option that a phrase names. */
export function firstOption(parts: Phrase): string | undefined {
  return parts.find((part) => typeof part !== "string")?.option;
}

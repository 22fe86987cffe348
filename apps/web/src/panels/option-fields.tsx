import type { Note } from "@rateflow/model/notes";
import type { JSX } from "preact";
import { Check, Choice, TextField } from "../controls.tsx";
import { type Key, type Option, options, type Texts } from "../options/table.ts";

interface Props {
  readonly keys: readonly Key[];
  readonly texts: Texts;
  /** What an empty field stands for, where that depends on the files. */
  readonly assumed?: Texts;
  readonly error?: { readonly key?: Key; readonly text: string };
  notesOf?(key: Key): readonly Note[];
  onChange(texts: Texts): void;
}

/** Some options as fields, each with the error and the notes that it settles. */
export function OptionFields({ keys, texts, assumed = {}, error, notesOf, onChange }: Props): JSX.Element {
  const fieldOf = (key: Key): JSX.Element => {
    const { label, kind, placeholder }: Option = options[key];
    const value = texts[key] ?? "";
    const set = (text: string): void => onChange({ ...texts, [key]: text });
    const common = { key, label, error: error?.key === key ? error.text : undefined, notes: notesOf?.(key) };
    if (kind === "check")
      return <Check {...common} checked={value !== ""} onChange={(on) => set(on ? "on" : "")} />;
    if (typeof kind === "object") return <Choice {...common} value={value} options={kind} onChange={set} />;
    return (
      <TextField
        {...common}
        value={value}
        placeholder={assumed[key] ?? exampleText(placeholder)}
        onChange={set}
      />
    );
  };
  return <div class="fields">{keys.map(fieldOf)}</div>;
}

/** A figure in an empty field must not pass for its default. */
export function exampleText(placeholder: string | undefined): string | undefined {
  return placeholder && /[\d=,]/.test(placeholder) ? `such as ${placeholder}` : placeholder;
}

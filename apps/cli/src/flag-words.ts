import { type Note, noteText, type OptionMention, type OptionValue } from "@rateflow/model/notes";
import { warn } from "./terminal.ts";

/** Flags that are not their option's name in kebab case, as each takes the plural's items one by one. */
const FLAGS: Readonly<Record<string, string>> = {
  columns: "column",
  devices: "device",
  gateways: "gateway",
  terminals: "terminal",
  timeColumns: "time-column",
};

/** A value as it must be typed in a shell. */
function argument(value: string | number | boolean): string {
  const text = String(value);
  return /^[\w.=:/+-]{1,80}$/.test(text) ? text : JSON.stringify(text.slice(0, 80));
}

function withValue(flag: string, value: OptionValue): string {
  if (value === " ") return `${flag} space`;
  if (typeof value !== "object") return `${flag} ${argument(value)}`;
  if (Array.isArray(value)) return [flag, ...value.map(argument)].join(" ");
  // The equals sign keeps a negative minimum from being read as a flag.
  if (flag === "--range") return `${flag}=${Object.values(value).join(":")}`;
  return Object.entries(value)
    .map(([key, item]) => `${flag} ${argument(`${key}=${item}`)}`)
    .join(" ");
}

function asFlag({ option, value }: OptionMention): string {
  const flag = `--${FLAGS[option] ?? option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  return value === undefined || value === true ? flag : withValue(flag, value);
}

/** A package's note, with its options as the command's flags. */
export function inFlags(note: Note): string {
  return noteText(note, asFlag);
}

export function showNote(note: Note): void {
  warn(inFlags(note));
}

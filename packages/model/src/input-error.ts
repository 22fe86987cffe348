/** Input that its author must mend. The message is whole: it starts with `path`, if there is one. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  /** The place of the fault, such as `links[3].to` or `nodes.csv, line 4`. Empty for the whole input. */
  readonly path: string;
  /** The message without the place. */
  readonly reason: string;

  constructor(path: string, reason: string) {
    super(path ? `${path}: ${reason}` : reason);
    this.path = path;
    this.reason = reason;
  }
}

/** A user's value as it appears in a message: quoted, escaped and short. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

import {
  info,
  type NoteListener,
  type OptionMention,
  option,
  phrase,
  quote,
  warning,
} from "@rateflow/model/notes";
import { headingOf } from "@rateflow/tables";
import type { NetworkOptions } from "./options.ts";
import type { Role } from "./roles.ts";

/** Points out the headings or attributes of links that may mean something other than they were taken for. */
export function hintAtRoles(
  file: string,
  nameOf: (role: Role) => string,
  spare: readonly string[],
  { columns = {}, period, cost }: NetworkOptions,
  note: NoteListener,
): void {
  const naming = (role: Role, name: string): OptionMention => option("columns", { [role]: name });
  const unused = (role: Role, pattern: RegExp): string | undefined =>
    nameOf(role) || columns[role] ? undefined : spare.find((name) => pattern.test(headingOf(name)));
  const length = unused("cost", /^(length|distance|dist)(m|km)?$/);
  if (length) {
    const instead = cost?.startsWith("distance")
      ? phrase`, as ${option("cost")} measures straight between the nodes`
      : "";
    note(
      warning(
        "column-unused",
        phrase`${file}: the links' ${quote(length)} is not used${instead}; ${naming("cost", length)} makes it the cost.`,
      ),
    );
  }
  const speed = unused("speed", /^(link)?speed$|^(bw|throughput)$/);
  if (speed)
    note(
      warning(
        "column-unused",
        phrase`${file}: the links' ${quote(speed)} has no unit and is not used; if it is in bit/s, give ${naming("speed", speed)} and ${option("period")}.`,
      ),
    );
  if (period !== undefined && columns.capacity === undefined && headingOf(nameOf("capacity")) === "bandwidth")
    note(
      warning(
        "capacity-may-be-speed",
        phrase`${file}: ${quote(nameOf("capacity"))} was read as bits per sample; if it is in bit/s, give ${naming("speed", nameOf("capacity"))}.`,
      ),
    );
  if (columns.cost === undefined && cost === undefined && headingOf(nameOf("cost")) === "weight")
    note(
      info(
        "weight-as-cost",
        phrase`${file}: a link's weight was read as its cost; ${option("columns", { cost: "none" })} leaves it out.`,
      ),
    );
}

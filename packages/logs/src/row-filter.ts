import { InputError, listed, option, phrase, quote } from "@rateflow/model/notes";
import type { Row, Table } from "@rateflow/tables";
import { requireColumn } from "./layout/columns.ts";
import type { ReadingsOptions } from "./options.ts";

/** The values of a column to remember for a message. */
const MOST_SEEN = 100;

/** Picks rows by the `where` option. */
export class RowFilter {
  readonly #conditions: { name: string; wanted: Set<string>; seen: Set<string>; met: boolean }[];
  #kept = false;

  constructor(where: ReadingsOptions["where"] = {}) {
    this.#conditions = Object.entries(where).map(([name, values]) => ({
      name,
      wanted: new Set([values].flat()),
      seen: new Set(),
      met: false,
    }));
  }

  testFor(table: Table, header: Row): (cells: readonly string[]) => boolean {
    const columns = this.#conditions.map(({ name }) => requireColumn(table, header, name));
    return (cells) => {
      let keep = true;
      for (let at = 0; at < columns.length; at++) {
        const condition = this.#conditions[at];
        const cell = cells[columns[at]] ?? "";
        // A spreadsheet or pandas turns the code 1 into 1.0.
        if (condition.wanted.has(cell) || (cell.endsWith(".0") && condition.wanted.has(cell.slice(0, -2))))
          condition.met = true;
        else {
          keep = false;
          if (condition.seen.size < MOST_SEEN) condition.seen.add(cell);
        }
      }
      this.#kept ||= keep;
      return keep;
    };
  }

  finish(logName: string): void {
    if (this.#kept || this.#conditions.length === 0) return;
    const unmet = this.#conditions.find(({ met }) => !met);
    throw new InputError(
      logName,
      unmet
        ? phrase`${option("where")} leaves no row: ${quote(unmet.name)} is never ${listed([...unmet.wanted])}, but ${listed([...unmet.seen])}`
        : phrase`${option("where")} leaves no row: none meets all the conditions at once`,
      "no-rows-left",
    );
  }
}

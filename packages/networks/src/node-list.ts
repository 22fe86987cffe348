import { checkLimit } from "@rateflow/model";
import {
  InputError,
  info,
  listed,
  type NoteListener,
  option,
  phrase,
  quote,
  warning,
} from "@rateflow/model/notes";
import { omitUndefined } from "@rateflow/model/values";
import type { DraftNode } from "./draft.ts";
import { nodeNumbers } from "./roles.ts";

/** In degrees, about 100 m: how far a fixed station's logged position may wander. */
const DRIFT = 0.001;

/** Gathers a table's rows into nodes. A log repeats each node, and the memory does not grow with it. */
export class NodeList {
  readonly #file: string;
  readonly #timed: boolean;
  readonly #nodes = new Map<string, DraftNode>();
  readonly #drifting = new Set<string>();
  /** Columns that turn out to hold readings, as a battery's voltage does. */
  readonly #varying = new Set<"battery" | "sense">();
  #rows = 0;

  constructor(file: string, timed: boolean) {
    this.#file = file;
    this.#timed = timed;
  }

  get size(): number {
    return this.#nodes.size;
  }

  add(node: DraftNode): void {
    this.#rows++;
    const first = this.#nodes.get(node.id);
    if (!first) {
      checkLimit("nodes", this.#nodes.set(node.id, node).size, this.#file);
      return;
    }
    for (const role of nodeNumbers) {
      const [was, is] = [first[role], node[role]];
      if (is === undefined || is === was) continue;
      if (was === undefined) this.#nodes.set(node.id, { ...node, ...omitUndefined(first) });
      else if (this.#timed && (role === "battery" || role === "sense")) this.#varying.add(role);
      else if (this.#timed && role !== "x" && role !== "y" && (role === "z" || Math.abs(is - was) <= DRIFT))
        this.#drifting.add(node.id);
      else
        throw new InputError(
          node.place,
          phrase`node ${quote(node.id)} is repeated; it is first at ${first.place}, with another ${role}. If they are two nodes, ${option("columns", { id: "NAME" })} or ${option("columns", { id: "NAME+NAME" })} tells them apart`,
          "repeated-node",
        );
    }
  }

  finish(note: NoteListener): DraftNode[] {
    if (this.#rows > this.size)
      note(
        info(
          "repeated-nodes-merged",
          `${this.#file}: its ${this.#rows} rows repeat ${this.size} nodes, each of which was taken once.`,
        ),
      );
    const twins = this.#rows > this.size ? speltAlike([...this.#nodes.keys()]) : [];
    if (twins.length > 0)
      note(
        warning(
          "ids-spelt-alike",
          `${this.#file}: ${listed(twins)} became separate nodes; if they are one, spell them alike.`,
        ),
      );
    if (this.#drifting.size > 0)
      note(
        warning(
          "positions-vary",
          `${this.#file}: the positions of ${listed([...this.#drifting])} vary a little; the first of each was used.`,
        ),
      );
    for (const role of this.#varying)
      note(
        warning(
          "column-varies",
          phrase`${this.#file}: left out the ${role} column, which varies over time; ${option(role)} gives one for all nodes.`,
        ),
      );
    const dropped = Object.fromEntries([...this.#varying].map((role) => [role, undefined]));
    return Array.from(this.#nodes.values(), (node) => ({ ...node, ...dropped }));
  }
}

/** The ids that differ from another only in letter case, width or final punctuation. */
function speltAlike(ids: readonly string[]): string[] {
  const groups = new Map<string, string[]>();
  for (const id of ids) {
    const key = id
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[.,;:]$/, "");
    groups.set(key, [...(groups.get(key) ?? []), id]);
  }
  return [...groups.values()].filter((group) => group.length > 1).flat();
}

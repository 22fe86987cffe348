import { InputError, info, type NoteListener, quote } from "@rateflow/model/notes";

const caseless = (id: string): string => id.normalize().toLowerCase();

/** What is left of an id like 007 after a spreadsheet has taken it for a number. */
const asNumber = (id: string): string =>
  /^\d+(\.0+)?$/.test(id) ? id.replace(/^0+(?=\d)|\.0+$/g, "") : caseless(id);

/** Finds the node that another file means: by its exact id, or else by the only one that is spelt alike. */
export class IdMatcher {
  readonly #ids: readonly string[];
  readonly #note: NoteListener;
  readonly #spellings = [(id: string) => id, caseless, asNumber];
  /** Per spelling, the node; -1 if several share it. */
  readonly #indices: Map<string, number>[];
  #noted = false;

  constructor(ids: readonly string[], note: NoteListener) {
    this.#ids = ids;
    this.#note = note;
    this.#indices = this.#spellings.map((spell) => {
      const index = new Map<string, number>();
      for (const [node, id] of ids.entries()) index.set(spell(id), index.has(spell(id)) ? -1 : node);
      return index;
    });
  }

  /** Whether this text names a node. */
  knows(text: string): boolean {
    return this.#lookUp(text) !== undefined;
  }

  /** The node's number, or `undefined` for an id that no node has. */
  find(text: string, place: string): number | undefined {
    const node = this.#lookUp(text);
    if (node === -1)
      throw new InputError(
        place,
        `${quote(text)} could be any of several nodes; spell it as the node list does`,
        "ambiguous-id",
      );
    if (node !== undefined && this.#ids[node] !== text && !this.#noted) {
      this.#noted = true;
      this.#note(
        info(
          "ids-matched-loosely",
          `Matched ids that differ in letter case or leading zeros, such as ${quote(text)} to node ${quote(this.#ids[node])}.`,
        ),
      );
    }
    return node;
  }

  /** The number of the node that this text names. An unknown one is refused at `place`. */
  require(text: string, place: string): number {
    const node = this.find(text, place);
    if (node === undefined) throw new InputError(place, `unknown node ${quote(text)}`, "unknown-node");
    return node;
  }

  #lookUp(text: string): number | undefined {
    const [exact, ...loose] = this.#indices;
    return exact.get(text) ?? loose[0].get(caseless(text)) ?? loose[1].get(asNumber(text));
  }
}

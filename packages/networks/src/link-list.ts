import { checkLimit } from "@rateflow/model";
import { InputError, info, listed, type NoteListener, quote, warning } from "@rateflow/model/notes";
import { IdMatcher } from "@rateflow/tables";
import { deliveryKind, settleDeliveries } from "./delivery.ts";
import type { DraftLink, DraftNode, LinkSource } from "./draft.ts";
import type { NetworkOptions } from "./options.ts";
import { Measurements, noteMerged, noteParallel, pairOf } from "./repeats.ts";

const reversed = (link: DraftLink): DraftLink => ({ ...link, from: link.to, to: link.from });

/** A file's rows as one-way links between the nodes. Merging as it reads, it holds no more than the links. */
export async function listLinks(
  source: LinkSource,
  nodes: readonly DraftNode[],
  options: NetworkOptions,
  note: NoteListener,
): Promise<DraftLink[]> {
  const { repeatedLinks, twoWay = false } = options;
  const merge = repeatedLinks ? repeatedLinks === "merge" : source.repeats === "measurements";
  const ids = new IdMatcher(
    nodes.map(({ id }) => id),
    note,
  );
  const unknownEnds = new UnknownEnds();
  const kinds = new Map<string, DraftLink>();
  const merged = new Map<string, Measurements>();
  const separate: DraftLink[] = [];
  let loops = 0;
  for await (const rows of source.batches()) {
    for (const row of rows) {
      const [from, to] = [ids.find(row.from, row.place), ids.find(row.to, row.place)];
      if (from === undefined || to === undefined)
        unknownEnds.add(from === undefined ? row.from : row.to, row.place);
      else if (from === to) loops++;
      else {
        const link = { ...row, from: nodes[from].id, to: nodes[to].id };
        if (!kinds.has(deliveryKind(link))) kinds.set(deliveryKind(link), link);
        if (merge)
          for (const way of link.twoWay ? [link, reversed(link)] : [link])
            measure(merged, way, source.channels);
        else separate.push(link);
      }
    }
    checkLimit("linksTimesTerminals", merged.size + separate.length, source.name);
  }
  unknownEnds.settle(source.name, merged.size + separate.length, note);
  if (loops > 0)
    note(
      info(
        "self-links",
        `${source.name}: left out ${loops} ${loops > 1 ? "links" : "link"} from a node to itself.`,
      ),
    );
  noteMerged(source.name, [...merged.values()], note);
  const given = merge ? Array.from(merged.values(), (link) => link.mean()) : separate;
  const links = settleDeliveries(given, [...kinds.values()], source.name, note).flatMap((link) => {
    // A direction that was measured keeps its own figures.
    const mirrored = merge ? twoWay && !merged.has(pairOf(link.to, link.from)) : twoWay || link.twoWay;
    return mirrored ? [link, reversed(link)] : link;
  });
  if (!repeatedLinks && !merge) noteParallel(links, source, twoWay, note);
  return links;
}

function measure(merged: Map<string, Measurements>, row: DraftLink, channels: LinkSource["channels"]): void {
  const pair = pairOf(row.from, row.to);
  const link = merged.get(pair) ?? new Measurements(row, channels);
  link.add(row);
  merged.set(pair, link);
}

/** Ends that the node list lacks. Ids that recur belong to a larger network, and lone ones are likelier slips. */
class UnknownEnds {
  readonly #firstPlaces = new Map<string, string>();
  #rows = 0;

  add(id: string, place: string): void {
    this.#rows++;
    if (!this.#firstPlaces.has(id)) checkLimit("nodes", this.#firstPlaces.set(id, place).size, place);
  }

  settle(file: string, kept: number, note: NoteListener): void {
    if (this.#rows === 0) return;
    const [[id, place]] = this.#firstPlaces;
    if (kept === 0 || this.#rows === this.#firstPlaces.size)
      throw new InputError(place, `unknown node ${quote(id)}`, "unknown-node");
    note(
      warning(
        "unknown-link-ends",
        `${file}: left out ${this.#rows} rows with an end that the node list lacks: ${listed([...this.#firstPlaces.keys()])}.`,
      ),
    );
  }
}

/** The nodes of a network that is given as links alone. */
export async function endsOf(source: LinkSource): Promise<DraftNode[]> {
  const nodes = new Map<string, DraftNode>();
  for await (const rows of source.batches()) {
    for (const { from, to, place } of rows)
      for (const id of [from, to]) if (id !== "" && !nodes.has(id)) nodes.set(id, { id, place });
    checkLimit("nodes", nodes.size, source.name);
  }
  return [...nodes.values()];
}

/** Links whose ends are numbers, where no id is one: they are places in the list of nodes, from 0. */
export function endsByPlace(source: LinkSource, ids: readonly string[], note: NoteListener): LinkSource {
  return {
    ...source,
    async *batches() {
      let [numbered, sawFirst] = [false, false];
      const idOf = (end: string, place: string): string => {
        if (!/^\d+$/.test(end)) return end;
        [numbered, sawFirst] = [true, sawFirst || Number(end) === 0];
        if (Number(end) in ids) return ids[Number(end)];
        throw new InputError(
          place,
          `there is no node ${end} among ${ids.length}, counted from 0`,
          "unknown-node",
        );
      };
      for await (const rows of source.batches())
        yield rows.map((row) => ({ ...row, from: idOf(row.from, row.place), to: idOf(row.to, row.place) }));
      const text = `${source.name}: the links' ends are no ids, so they were read as places in the list of nodes, from 0.`;
      if (numbered) note((sawFirst ? info : warning)("ends-by-index", text));
    },
  };
}

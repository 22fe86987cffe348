import { checkLimit, type Geography, type Link, type NetworkNode } from "@rateflow/model";
import {
  collectNotes,
  InputError,
  info,
  listed,
  type NoteListener,
  option,
  phrase,
  quote,
  warning,
} from "@rateflow/model/notes";
import { omitUndefined, roundDigits } from "@rateflow/model/values";
import { type Radio, type RadioNetwork, radioNetwork, radioRange } from "@rateflow/radio";
import { IdMatcher } from "@rateflow/tables";
import type { Equipment } from "@rateflow/topology";
import { equipmentOf, linksWithin, positionOf, type Ruler } from "@rateflow/topology";
import { checkNodes, settleCoordinates } from "./coordinates.ts";
import type { DraftLink, DraftNode } from "./draft.ts";
import { equipLinks } from "./equip.ts";
import { nameOfNodes, readLinkFile, readNodeFile } from "./files.ts";
import { listLinks } from "./link-list.ts";
import { checkNetworkOptions, type NetworkOptions } from "./options.ts";
import { placeNodes } from "./projection.ts";
import { linkRoles } from "./roles.ts";
import { settleUnplaced } from "./unplaced.ts";

/** Nodes and links as they were read. */
export interface Network extends Partial<RadioNetwork> {
  readonly nodes: readonly NetworkNode[];
  readonly links: readonly Link[];
  readonly terminals: readonly string[];
  readonly gateways: readonly string[];
  readonly geography?: Geography;
  readonly ids: IdMatcher;
  readonly ruler: Ruler;
  /** The options for radio, period and energies, in SI units. */
  readonly equipment: Equipment;
}

/** Reads nodes and links from a user's files. A fault throws an `InputError` that names the file and the line. */
export async function readNetwork(options: NetworkOptions): Promise<Network> {
  checkNetworkOptions(options);
  const { note } = collectNotes(options.onNote);
  const equipment = equipmentOf(options);
  const { radius } = options;
  const file = { name: nameOfNodes(options) };
  const { radio } = equipment;
  const source = await readNodeFile(options, equipment, note);
  if (source.nodes.length === 0) throw new InputError(file.name, "the file holds no nodes", "empty-file");
  checkNodes(source.nodes);
  const { nodes: all, plane } = await settleCoordinates(source, options, file.name, note);

  const derivedFrom = radio ? "radio" : radius === undefined ? undefined : "radius";
  let given: DraftLink[] = [];
  if (derivedFrom) {
    if (source.links)
      note(
        info(
          "links-replaced",
          `${file.name}: left out its own links, as they follow from the ${derivedFrom}.`,
        ),
      );
    const idle = linkRoles.find((role) => options.columns?.[role] !== undefined);
    if (idle)
      note(
        warning(
          "option-ignored",
          phrase`${option("columns", { [idle]: options.columns?.[idle] })} has no effect, as the links follow from the ${derivedFrom}.`,
        ),
      );
  } else {
    const links = options.links ? await readLinkFile(options.links, all, options, note) : source.links?.();
    if (!links)
      throw new InputError(
        "",
        phrase`say how the nodes are linked: give ${option("radius")} or ${option("links")}, or ${option("radio")}`,
        "no-links",
      );
    given = await listLinks(links, all, options, note);
  }

  const drafts = settleUnplaced({ nodes: all, links: given }, options.unplaced, note);
  const { nodes: placed, geography, ruler } = placeNodes(drafts.nodes, plane, options, note);
  const ids = new IdMatcher(
    placed.map(({ id }) => id),
    note,
  );
  const [terminals, gateways] = (["terminal", "gateway"] as const).map((role) => [
    ...new Set(options[`${role}s`]?.map((id) => placed[findNode(id, role, ids, all)].id)),
  ]);
  const sinks = [...new Set([...terminals, ...gateways])];
  const nodes = placed.map(({ battery, sense = equipment.sense, ...node }) => {
    const stored = battery ?? (sinks.includes(node.id) ? undefined : equipment.battery);
    return omitUndefined({ ...node, battery: stored === Infinity ? undefined : stored, sense });
  });
  const network = { nodes, terminals, gateways, geography, ids, ruler, equipment };
  if (radio) return { ...network, ...linksByRadio(radio, network, options, note) };

  const links =
    radius === undefined
      ? drafts.links
      : linksWithin(ruler, radius, Math.max(1, terminals.length)).map((link) => ({
          ...link,
          place: "radius",
        }));
  checkLimit("linksTimesTerminals", links.length * terminals.length, "links");
  const lengthOf = ({ from, to, place }: DraftLink, purpose: string): number => {
    const [a, b] = [ids.require(from, place), ids.require(to, place)];
    for (const end of [a, b]) positionOf(placed[end], purpose);
    return ruler.distance(a, b);
  };
  return { ...network, links: equipLinks(links, lengthOf, options, equipment, note) };
}

function findNode(
  name: string,
  role: "terminal" | "gateway",
  ids: IdMatcher,
  drafts: readonly DraftNode[],
): number {
  if (ids.knows(name)) return ids.require(name, role);
  const meant = drafts.find(({ id, label }) => id === name || label === name);
  if (meant?.id === name)
    throw new InputError(
      role,
      phrase`${quote(name)} has no position, so ${option("unplaced", "omit")} left it out`,
      "no-position",
      `${role}s`,
    );
  const hint = meant
    ? `it is the label of node ${quote(meant.id)}`
    : `the ids are ${listed(drafts.map(({ id }) => id))}`;
  throw new InputError(
    role,
    phrase`unknown node ${quote(name)}; ${hint}, and ${option("columns", { id: "NAME" })} takes the ids from another column or attribute`,
    "unknown-node",
    `${role}s`,
  );
}

function linksByRadio(
  radio: Radio,
  {
    ruler: { flattened, distance },
    terminals,
    gateways,
    equipment: { period, dutyCycle },
  }: Omit<Network, "links">,
  { broadcast }: NetworkOptions,
  note: NoteListener,
): RadioNetwork {
  for (const node of flattened) positionOf(node, "a radio");
  note(
    info(
      "radio-range",
      `With positions in metres, the ${radio.name || "radio"} reaches ${roundDigits(radioRange(radio), 3)} m at a path loss exponent of ${radio.pathLoss.exponent}.`,
    ),
  );
  note(
    info(
      "airtime",
      period === undefined
        ? phrase`With no ${option("period")}, time on the air is not limited.`
        : "Each node's own time on the air is limited. Interference between nodes is not modelled.",
    ),
  );
  return radioNetwork(radio, flattened, { period, dutyCycle, broadcast, terminals, gateways, distance });
}

import { noteText } from "@rateflow/model/notes";
import { readNetwork } from "../src/index.ts";

/** Reads a network with terminal b. `said` holds the notes. */
export async function load(nodes, { links, ...options } = {}) {
  const notes = [];
  const network = await readNetwork({
    nodes: { name: "nodes", data: nodes },
    links: links && { name: "links", data: links },
    terminals: ["b"],
    onNote: (note) => notes.push(noteText(note)),
    ...options,
  });
  return { ...network, ids: network.nodes.map(({ id }) => id), said: notes.join("\n") };
}

/** Such as "a>b 2", with the values of these fields. */
export const spelt = ({ links }, ...fields) =>
  links.map((link) => [`${link.from}>${link.to}`, ...fields.map((field) => link[field] ?? "-")].join(" "));

/** In km, by the spherical law of cosines. */
export function greatCircle(a, b) {
  const [lat1, lon1, lat2, lon2] = [...a, ...b].map((angle) => (angle * Math.PI) / 180);
  const cosine = Math.sin(lat1) * Math.sin(lat2) + Math.cos(lat1) * Math.cos(lat2) * Math.cos(lon1 - lon2);
  return 6371.0088 * Math.acos(Math.min(1, cosine));
}

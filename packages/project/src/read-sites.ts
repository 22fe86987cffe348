import type { Problem } from "@rateflow/model";
import { InputError, quote } from "@rateflow/model/notes";
import { omitUndefined } from "@rateflow/model/values";
import { type InputFile, readNodes } from "@rateflow/scenario";
import type { NodeEdit } from "./edits/types.ts";
import { type ProjectFile, pick } from "./project-file.ts";

/** A file of places for new nodes, whose positions are given as the project's own are. */
export async function readSites(
  file: InputFile,
  project: ProjectFile,
  problem: Problem,
): Promise<NodeEdit[]> {
  const options = pick(project, ["coordinates", "crs", "positionUnit", "voltage"]);
  // One energy with a unit makes the reader heed a heading such as "battery (mAh)".
  const inJoules = problem.units?.energy === "J" && { sense: "0J" };
  const { nodes, geography } = await readNodes({ ...options, ...inJoules, nodes: file });
  const { greatCircles, origin, metresPerUnit, metresPerGivenUnit = metresPerUnit } = problem.geography ?? {};
  const inDegrees = greatCircles || geography?.greatCircles;
  if (inDegrees && !origin)
    throw new InputError(file.name, "it has degrees, but the project's x and y have no place on Earth");
  const scale =
    geography?.metresPerUnit && metresPerGivenUnit ? geography.metresPerUnit / metresPerGivenUnit : 1;
  return nodes.map(({ id, label, x, y, latitude, longitude, height, battery }) => {
    if ((inDegrees ? latitude : x) === undefined)
      throw new InputError(
        file.name,
        `site ${quote(id)} has no ${inDegrees ? "latitude and longitude" : "x and y"}, as the project's nodes do`,
      );
    if (problem.nodes.some((node) => node.id === id))
      throw new InputError(file.name, `site ${quote(id)} has the id of a node`);
    const position = inDegrees ? { latitude, longitude } : { x: scale * Number(x), y: scale * Number(y) };
    return omitUndefined({ id, label, ...position, height, battery });
  });
}

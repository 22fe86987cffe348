import { distancesAmong, lengthText } from "@rateflow/model/geography";
import type { JSX } from "preact";
import type { Project } from "../project/project.ts";
import type { Layout } from "./layout.ts";

/** With more neighbours, only the links in use show their lengths. */
const MOST_LENGTHS = 12;

/** A ring at the distance that a node's links can reach, and the lengths of those that it has. */
export function Reach({
  project: { problem, geometry },
  layout,
  node,
}: {
  project: Project;
  layout: Layout;
  node: number;
}): JSX.Element {
  const { nodes, geography, radioModel } = problem;
  const { places, scene, view } = layout;
  const radius = geometry && "radius" in geometry.rule ? geometry.rule.radius : undefined;
  const range = radioModel ? radioModel.range / (geography?.metresPerUnit ?? 1) : radius;
  const own = scene.edges.filter(({ from, to }) => from === node || to === node);
  const neighboursOn = (edges: typeof own): number[] => [
    ...new Set(edges.map(({ from, to }) => (from === node ? to : from))),
  ];
  const all = neighboursOn(own);
  const { x, y } = places[node];
  return (
    <g class="reach">
      {range !== undefined && <circle cx={x} cy={y} r={range * view.k} />}
      {(all.length <= MOST_LENGTHS ? all : neighboursOn(own.filter(({ state }) => state))).map((other) => {
        const length = distancesAmong([nodes[node], nodes[other]], geography)(0, 1);
        return (
          length > 0 && (
            <text key={other} x={(x + places[other].x) / 2} y={(y + places[other].y) / 2 - 5}>
              {lengthText(geography, length)}
            </text>
          )
        );
      })}
    </g>
  );
}

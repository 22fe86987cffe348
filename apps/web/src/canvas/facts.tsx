import type { Problem } from "@rateflow/model";
import { degreesOf, distancesAmong, lengthText } from "@rateflow/model/geography";
import { namesOf, sinksOf } from "@rateflow/report/view";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { linkIn, nodeIn, type Selection } from "../project/project.ts";
import type { Scene, Shown } from "./scene.ts";

export function linkTitle(problem: Problem, link: number): string {
  return [problem.links[link].from, problem.links[link].to].map(namesOf(problem)).join(" → ");
}

/** A node's degrees, or a link's length. */
function placeRows({ nodes, links, geography }: Problem, target: Selection): [string, string][] {
  const [node, link] = [nodes[nodeIn(target) ?? -1], links[linkIn(target) ?? -1]];
  const degrees = node && degreesOf(geography, node);
  if (degrees) {
    const height = node.height === undefined ? "" : `, ${node.height} m high`;
    return [["Position", `${degrees.latitude.toFixed(5)}°, ${degrees.longitude.toFixed(5)}°${height}`]];
  }
  const ends = link ? [link.from, link.to].flatMap((id) => nodes.filter((each) => each.id === id)) : [];
  const length = link && distancesAmong(ends, geography)(0, 1);
  return length >= 0 ? [["Length", lengthText(geography, length)]] : [];
}

/** What the plan says of a node or a link, in the corner that is furthest from it. */
export function Facts({
  problem,
  shown,
  target,
  corner,
}: {
  problem: Problem;
  shown?: Shown;
  target: Selection;
  corner: string;
}): JSX.Element | null {
  const [node, link] = [nodeIn(target), linkIn(target)];
  const view = shown?.problem === problem ? shown.view : undefined;
  const [id, known] = [problem.nodes[node ?? -1]?.id, problem.links[link ?? -1]];
  const rows = useMemo(
    () =>
      node !== undefined && id !== undefined
        ? view?.aboutNode(node)
        : link !== undefined && known
          ? view?.aboutLink(link)
          : undefined,
    [view, node, link],
  );
  if (id === undefined && !known) return null;
  const roles = [
    problem.sources.includes(id) && "source",
    problem.terminals.includes(id) ? "terminal" : sinksOf(problem).sinks.includes(id) && "gateway",
  ].filter(Boolean);
  return (
    <section class={`facts ${corner}`} aria-label="Planned figures">
      <h2>
        {link === undefined ? namesOf(problem)(id) : linkTitle(problem, link)}{" "}
        <span class="soft">{link === undefined ? roles.join(" and ") || "relay" : "link"}</span>
      </h2>
      <dl>
        {[...placeRows(problem, target), ...(rows ?? [])].map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

/** Only what is on the picture. */
export function Legend({ scene, shaded }: { scene: Scene; shaded: boolean }): JSX.Element {
  const [nodes, { arrows }] = [scene.nodes.filter(({ hidden }) => !hidden), scene];
  const keys = [
    ["source", "source, sized by its rate", nodes.some(({ size }) => size !== undefined)],
    [
      "terminal",
      scene.hasGateways ? "gateway" : "terminal",
      nodes.some(({ terminal }) => terminal !== undefined),
    ],
    ["relay", "relay", nodes.some(({ size, terminal }) => size === undefined && terminal === undefined)],
    ["dying", "dies first", nodes.some(({ dying }) => dying)],
    ["used", "bits carried", arrows.some(({ state }) => state === "used")],
    ["full", "full link", arrows.some(({ state }) => state === "full")],
    ["full", "too small", arrows.some(({ state }) => state === "cut")],
    ["coded", "network coding", arrows.some(({ coded }) => coded)],
    ["gain", "the darker, the more a new node there gains", shaded],
  ] as const;
  return (
    <ul class="legend">
      {keys.map(
        ([kind, words, present]) =>
          present && (
            <li key={words} class={kind}>
              {words}
            </li>
          ),
      )}
    </ul>
  );
}

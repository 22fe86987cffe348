import { omitUndefined } from "@rateflow/model/values";
import { radios } from "@rateflow/radio";
import { parseProject } from "./parse.ts";
import { omit, type ProjectFile, radioFields, radiusFields } from "./project-file.ts";

const PATH_FIELDS = ["nodes", "links", "readings", "replayReadings", "problem", "radio"] as const;

/** Ways to say one thing. To set a field of one way clears the other ways. */
const RIVALS: readonly (readonly (readonly [keyof ProjectFile, ...(keyof ProjectFile)[]])[])[] = [
  [radioFields, ["radius"], ["links", "twoWay"]],
  [["radio"], radiusFields],
  [["terminals"], ["gateways"]],
  [["timeColumn"], ["timeColumns"]],
  [["nodes"], ["problem"]],
];

export const isPreset = (radio: unknown): boolean =>
  typeof radio === "string" && Object.hasOwn(radios, radio.toLowerCase());

/** The project with some fields overridden, and checked. A `radius` replaces a radio with its settings, and so on. */
export function withFields(project: ProjectFile, given: Readonly<Record<string, unknown>>): ProjectFile {
  const fields = omitUndefined(given);
  const isSet = ([first]: readonly string[]): boolean => first in fields;
  const cleared = RIVALS.flatMap((ways) =>
    ways.some(isSet) ? ways.filter((way) => !isSet(way)).flat() : [],
  );
  const assumed = project.assumed?.filter(
    (name) => !(name in fields) && !cleared.some((each) => each === name),
  );
  return parseProject(
    omitUndefined({ ...omit(project, cleared), assumed: assumed?.length ? assumed : undefined, ...fields }),
  );
}

/** The project with each of its paths replaced, as when it is read from another folder. */
export function mapPaths(project: ProjectFile, change: (path: string) => string): ProjectFile {
  const changed = PATH_FIELDS.flatMap((name): [string, unknown][] => {
    const value = project[name];
    if (Array.isArray(value)) return [[name, value.map((path) => change(path))]];
    return typeof value === "string" && !(name === "radio" && isPreset(value)) ? [[name, change(value)]] : [];
  });
  return { ...project, ...Object.fromEntries(changed) };
}

/** The paths that a project names. */
export function pathsOf(project: ProjectFile): string[] {
  const paths = new Set<string>();
  mapPaths(project, (path) => {
    paths.add(path);
    return path;
  });
  return [...paths];
}

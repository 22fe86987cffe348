import { type Note, warning } from "@rateflow/model/notes";
import {
  applyEdits,
  type EditOptions,
  type NodeEdit,
  newIds,
  type SiteKind,
  siteEdits,
  withPeriod,
  withSupply,
} from "@rateflow/project/edits";
import { type LinkRule, readQuantities } from "@rateflow/topology";
import { refuseBareNumbers } from "../options/bare-numbers.ts";
import { relink } from "./geometry.ts";
import { inMetres } from "./metres.ts";
import { changeNode, pinned } from "./node-edits.ts";
import type { Project } from "./project.ts";
import { geometryOf, newLineage } from "./project.ts";

/** Hand-made changes last while the kind of rule does. With no rule, the links stay as they are. */
export function setRule(project: Project, rule: LinkRule | undefined): Project {
  const { problem, geometry } = project;
  const own = [rule, geometry?.rule]
    .map((each) => each && "radio" in each && each.radio)
    .find((radio) => typeof radio === "object");
  const ownRadio = own ?? project.ownRadio;
  if (!rule) return { ...project, ownRadio, geometry: undefined };
  const alike = geometry && "radio" in geometry.rule === "radio" in rule;
  // A radio's costs are joules, and a radius's are not.
  const units = alike || "radio" in rule || problem.units?.cost !== "J" ? problem.units : undefined;
  const placed = pinned(problem);
  const scaled = "radio" in rule && !alike ? inMetres(placed) : placed;
  const linked = relink({
    ...project,
    ownRadio,
    problem: { ...scaled, units },
    geometry: alike ? { ...geometry, rule } : geometryOf(rule),
    // The map is fitted anew to positions of another scale.
    ...(scaled !== placed && { lineage: newLineage() }),
  });
  const notes = unitNotes(project, linked);
  return notes.length > 0 ? { ...linked, notes: [...notes, ...(project.notes ?? [])] } : linked;
}

/** A battery that was a bare number becomes joules when a radio is chosen. */
function unitNotes({ problem }: Project, after: Project): Note[] {
  const battery = problem.nodes.find((node) => node.battery !== undefined)?.battery;
  if (battery === undefined || problem.units?.energy === "J" || after.problem.units?.energy !== "J")
    return [];
  const text = `the batteries had no unit, and now count as joules: ${battery} is ${supplyText(after, "battery", battery)}. Give them again with a unit.`;
  return [warning("battery-unit-assumed", text)];
}

export const editOptionsOf = (project: Project): EditOptions => ({
  rule: project.geometry?.rule,
  voltage: voltageOf(project),
});

/** Adds a relay or a gateway at a site of a survey. */
export function addSite(project: Project, kind: SiteKind, site: NodeEdit): Project {
  const { problem, geometry } = project;
  const options = editOptionsOf(project);
  const nodes = siteEdits(problem, kind, [{ ...site, id: newIds(problem, kind, 1)[0] }], options);
  return { ...project, problem: applyEdits(problem, { nodes, links: geometry?.edits }, options) };
}

/** For charges and currents. */
export function voltageOf({ geometry, origin }: Project): number | string {
  return (geometry && "radio" in geometry.rule && geometry.rule.voltage) || origin?.file.voltage || 3;
}

/** Idle drain is energy per sample, so it grows with the period, as does a radio's time on the air. */
export function setPeriod(project: Project, text: string): Project {
  const { period } = readQuantities({ period: text || undefined });
  return relink({ ...project, problem: withPeriod(project.problem, period) }, []);
}

export type Supply = "battery" | "idle" | "sense";

/** For one node, or for all that are no terminals on mains power. Empty text clears it. */
export function setSupply(project: Project, name: Supply, text: string, node?: number): Project {
  if (project.problem.units?.energy === "J") refuseBareNumbers({ [name]: text });
  const read = readQuantities({
    [name]: text || undefined,
    voltage: voltageOf(project),
    period: project.problem.period,
  });
  const fields = { [name]: read[name] };
  const problem = read.inJoules
    ? { ...project.problem, units: { ...project.problem.units, energy: "J" } }
    : project.problem;
  if (node !== undefined) return changeNode({ ...project, problem }, node, fields);
  return { ...project, problem: withSupply(problem, fields) };
}

/** As a person would type it. */
export function supplyText(project: Project, name: Supply, value: number | undefined): string {
  const { units, period } = project.problem;
  if (value === undefined || units?.energy !== "J") return String(value ?? "");
  const short = (amount: number): number => Number(amount.toPrecision(6));
  const oneAmpHour = Number(readQuantities({ battery: "1Ah", voltage: voltageOf(project) }).battery);
  if (name === "battery") return `${short((1000 * value) / oneAmpHour)} mAh`;
  return name === "idle" && period
    ? `${short((3.6e9 * value) / period / oneAmpHour)} uA`
    : `${short(1e9 * value)} nJ`;
}

import { info, type NoteListener } from "@rateflow/model/notes";
import { readQuantity } from "@rateflow/model/values";
import { headingOf } from "@rateflow/tables";
import { type Equipment, joulesOf } from "@rateflow/topology";
import type { CoordinateSystem } from "./draft.ts";

/** What turns a column of batteries into joules, by the unit in its heading. Where energies have no unit, the numbers stay. */
export function batteryScale(
  heading: string,
  place: string,
  equipment: Equipment,
  note: NoteListener,
): number {
  if (!equipment.inJoules) return 1;
  const unit = unitOf(heading);
  if (unit === undefined) {
    const text = `${place}: the batteries were read as joules. A heading such as "battery (mAh)" gives a unit.`;
    note(info("battery-unit-assumed", text));
    return 1;
  }
  const column = `${place}, column ${JSON.stringify(heading)}`;
  return joulesOf(readQuantity(`1 ${unit}`, column, ["charge", "energy"]), column, equipment);
}

/** What turns the lengths under a heading into `unit`. With either unit unknown, the numbers stay. */
export function lengthScale(heading: string, unit: string | undefined, place: string): number {
  const own = lengthUnitOf(heading);
  const metres = (name: string): number =>
    readQuantity(`1 ${name}`, `${place}, column ${JSON.stringify(heading)}`, ["length"]).value;
  return own && unit && own !== unit ? metres(own) / metres(unit) : 1;
}

function unitOf(heading: string): string | undefined {
  return /[([]\s*([^)\]]*[^)\]\s])/.exec(heading)?.[1] ?? /(km|ft)$/.exec(headingOf(heading))?.[1];
}

function lengthUnitOf(heading: string): string | undefined {
  return unitOf(heading) ?? /(?:^[xyz]|ing|[_ ])(m)(?:eters|etres)?$/i.exec(heading)?.[1].toLowerCase();
}

/** What the heading of an x says of its numbers. A radio needs a true length, so there any unit counts and is checked. */
export function systemOfHeading(heading: string, forRadio: boolean): CoordinateSystem | undefined {
  const unit = lengthUnitOf(heading);
  if (unit === undefined) return undefined;
  if (/^(°|deg)/i.test(unit)) return { kind: "degrees" };
  return forRadio || /^([ck]?m|ft|mi|met(er|re)s|feet)$/.test(unit) ? { kind: "plane", unit } : undefined;
}

import { info, type NoteListener } from "@rateflow/model/notes";
import { readQuantity } from "@rateflow/model/values";
import { headingOf } from "@rateflow/tables";
import { type Equipment, joulesOf } from "@rateflow/topology";
import type { CoordinateSystem } from "./draft.ts";

/**
 * What turns a column of nodes into metres or joules, by the unit in its heading. Without a radio or a unit in an
 * option, any unit is as good as another and the numbers stay.
 */
export function columnScale(
  field: "x" | "y" | "battery",
  heading: string,
  place: string,
  equipment: Equipment,
  note: NoteListener,
): number {
  const battery = field === "battery";
  if (!(battery ? equipment.inJoules : equipment.radio)) return 1;
  const unit = unitOf(heading);
  if (unit === undefined) {
    if (battery)
      note(
        info(
          "battery-unit-assumed",
          `${place}: the batteries were read as joules. A heading such as "battery (mAh)" gives a unit.`,
        ),
      );
    return 1;
  }
  const column = `${place}, column ${JSON.stringify(heading)}`;
  const quantity = readQuantity(`1 ${unit}`, column, battery ? ["charge", "energy"] : ["length"]);
  return battery ? joulesOf(quantity, column, equipment) : quantity.value;
}

function unitOf(heading: string): string | undefined {
  return /[([]\s*([^)\]]*[^)\]\s])/.exec(heading)?.[1] ?? /(km|ft)$/.exec(headingOf(heading))?.[1];
}

/** What the heading of an x says of its numbers. */
export function systemOfHeading(heading: string): CoordinateSystem | undefined {
  const unit =
    unitOf(heading) ?? /(?:^x|ing|[_ ])(m)(?:eters|etres)?$/i.exec(heading)?.[1].toLowerCase() ?? "";
  if (/^(°|deg)/i.test(unit)) return { kind: "degrees" };
  return /^([ck]?m|ft|mi|met(er|re)s|feet)$/.test(unit) ? { kind: "plane", unit } : undefined;
}

import { InputError } from "@rateflow/model";
import { option } from "@rateflow/model/notes";

const UNITS = { battery: ["mAh", "J"], idle: ["uA", "uW"], sense: ["nJ", "J"] } as const;

/** Where energies are joules, the fields show mAh, uA and nJ, so a bare number could mean either. */
export function refuseBareNumbers(typed: Partial<Record<keyof typeof UNITS, unknown>>): void {
  for (const name of ["battery", "idle", "sense"] as const) {
    const text = typed[name];
    if (typeof text === "string" && Number(text) > 0)
      throw new InputError(
        option(name),
        `give a unit, as in ${UNITS[name].map((unit) => text.trim() + unit).join(" or ")}`,
        "unit-missing",
      );
  }
}

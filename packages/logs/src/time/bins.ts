import { InputError, type NoteListener, option, phrase, warning } from "@rateflow/model/notes";
import { readQuantity } from "@rateflow/model/values";
import type { TimeKind } from "./reader.ts";

const UNITS = [
  ["ms", 1, [1, 2, 5, 10, 20, 50, 100, 200, 500]],
  ["s", 1e3, [1, 2, 5, 10, 15, 20, 30]],
  ["min", 6e4, [1, 2, 5, 10, 15, 20, 30]],
  ["h", 36e5, [1, 2, 3, 6, 12]],
] as const;

const inMilliseconds = (kind: TimeKind | undefined): boolean => kind === "date" || kind === "clock";

/** The start of the bin that holds a time. The width's unit follows the log's, which its first reading shows. */
export function binner(
  bin: number | string,
  readings: { readonly name: string; readonly timeKind: TimeKind | undefined },
  note: NoteListener,
): (time: number) => number {
  const { value, dimension } = readQuantity(bin, option("bin"), ["time"]);
  if (value === 0) throw new InputError(option("bin"), "must be more than 0");
  const settle = (): number => {
    const kind = readings.timeKind;
    if (inMilliseconds(kind)) return Number((1000 * value).toPrecision(12));
    if (kind === "label" || (kind === undefined && dimension))
      throw new InputError(
        readings.name,
        phrase`${option("bin", bin)} needs times that are dates or numbers; name them with ${option("timeColumn")}`,
        "bin-needs-times",
      );
    if (dimension)
      note(
        warning(
          "time-unit-assumed",
          phrase`${readings.name}: took the times for seconds. In any other unit, give ${option("bin")} as a bare number.`,
        ),
      );
    return value;
  };
  let width: number | undefined;
  return (time) => {
    width ??= settle();
    // In floating point, 0.3 / 0.1 falls short of 3.
    return width * Math.floor(time / width + (Number.isInteger(width) ? 0 : 1e-9));
  };
}

/** A round value for `bin` that is about `spacing` or more. */
export function roundWidth(spacing: number, kind: TimeKind | undefined): string {
  const least = 0.93 * spacing;
  if (!inMilliseconds(kind)) {
    const power = 10 ** Math.floor(Math.log10(least));
    return String(
      Number((power * ([1, 2, 3, 5, 6].find((step) => step * power >= least) ?? 10)).toPrecision(1)),
    );
  }
  for (const [unit, size, steps] of UNITS) {
    const step = steps.find((count) => count * size >= least);
    if (step) return `${step}${unit}`;
  }
  return `${Math.ceil(least / 864e5)}d`;
}

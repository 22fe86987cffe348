import { listed, type Note, option, phrase, warning } from "@rateflow/model/notes";
import { roundWidth } from "../time/bins.ts";
import type { TimeKind } from "../time/reader.ts";
import { type NamedSummary, quantile, type SensorSummary } from "./survey.ts";

/** The samples that two sensors would share if their clocks agreed. */
function possible(a: SensorSummary, b: SensorSummary): number {
  const overlap = Math.min(a.last, b.last) - Math.max(a.first, b.first);
  const within = ({ samples, first, last }: SensorSummary): number =>
    1 + ((samples - 1) * overlap) / (last - first);
  return overlap < 0 ? 0 : Math.min(within(a), within(b));
}

/** What is wrong if sensors share almost no instants, so that their correlation cannot be seen. */
export function clockWarnings(
  logName: string,
  all: readonly NamedSummary[],
  kind: TimeKind | undefined,
): Note[] {
  const sensors = all.filter(({ summary }) => summary.samples >= 3);
  if (sensors.length < 2 || kind === undefined) return [];
  const chances = sensors.map(({ summary }) =>
    sensors.reduce(
      (sum, other) => sum + (other.summary === summary ? 0 : possible(summary, other.summary)),
      0,
    ),
  );
  const named = (some: readonly NamedSummary[]): string =>
    some.length === sensors.length ? "the sensors" : listed(some.map(({ name }) => name));
  const warnings: Note[] = [];
  const apart = sensors.filter((_, at) => chances[at] === 0);
  if (apart.length > 0)
    warnings.push(
      warning(
        "no-overlap",
        phrase`${logName}: ${named(apart)} ran when no other sensor did, so no correlation can be seen. Check ${option("timeColumn")} and ${option("dateOrder")}; ${option("bin")} helps only with clocks that nearly agree.`,
      ),
    );

  let isolated = sensors.filter(({ summary }, at) => summary.coincident < 0.2 * chances[at]);
  let others = isolated.length === sensors.length ? "" : " with the others";
  const [first] = all;
  if (isolated.length === 0 && first.summary.samples >= 3 && first.summary.withFirst > 0) {
    // Groups that each have a clock of their own share instants within a group, but not between groups.
    isolated = sensors.filter(
      ({ summary }) => summary.withFirst + 0.5 < 0.05 * possible(summary, first.summary),
    );
    others = ` with ${listed([first.name])}`;
  }
  if (isolated.length === 0) return warnings;
  const spacings = sensors.map(({ summary }) => quantile(summary.steps.sorted(), 0.5)).sort((a, b) => a - b);
  const advice =
    kind === "label"
      ? phrase`Their times are no dates or numbers, which ${option("bin")} needs; name others with ${option("timeColumn")}`
      : phrase`Average them into common bins, as with ${option("bin", roundWidth(quantile(spacings, 0.75), kind))}`;
  return [
    ...warnings,
    warning(
      "clocks-differ",
      phrase`${logName}: ${named(isolated)} share almost no instants${others}, so their correlation is lost. ${advice}.`,
    ),
  ];
}

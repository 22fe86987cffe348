import type { Link } from "@rateflow/model";
import { info, type NoteListener, option, phrase, warning } from "@rateflow/model/notes";
import { omitUndefined, roundDigits } from "@rateflow/model/values";
import type { Equipment } from "@rateflow/topology";
import { costOf } from "@rateflow/topology";
import type { DraftLink } from "./draft.ts";
import type { NetworkOptions } from "./options.ts";

/** What a file says of a link wins over the options. `lengthOf` refuses, for a purpose, an end with no position. */
export function equipLinks(
  links: readonly DraftLink[],
  lengthOf: (link: DraftLink, purpose: string) => number,
  options: NetworkOptions,
  { period, transmit, receive }: Equipment,
  note: NoteListener,
): Link[] {
  const capacityOf = ({ capacity, speed }: DraftLink): number | undefined =>
    capacity ?? (speed === undefined || period === undefined ? undefined : roundDigits(speed * period));
  noteCapacities(links, capacityOf, period, options, note);
  noteCosts(links, options, note);
  const { cost: rule = "hop", amplifier } = options;
  return links.map((link) => {
    const capacity = capacityOf(link) ?? options.capacity;
    return omitUndefined({
      from: link.from,
      to: link.to,
      capacity: capacity === Infinity ? undefined : capacity,
      cost:
        link.cost ??
        (rule === "hop" ? 1 : costOf({ cost: rule, radius: 1 }, lengthOf(link, "a cost by distance"))),
      transmit:
        link.transmit ??
        (amplifier
          ? roundDigits((transmit ?? 1) + amplifier * lengthOf(link, "an amplifier") ** 2)
          : transmit),
      receive: link.receive ?? receive,
      delivery: link.delivery,
    });
  });
}

function noteCapacities(
  links: readonly DraftLink[],
  capacityOf: (link: DraftLink) => number | undefined,
  period: number | undefined,
  options: NetworkOptions,
  note: NoteListener,
): void {
  const timed = links.filter(({ capacity, speed }) => speed !== undefined && capacity === undefined);
  if (timed.length > 0)
    note(
      period === undefined
        ? warning(
            "speeds-ignored",
            phrase`the speeds of ${timed.length} links are not used. ${option("period")}, the time between samples, turns them into capacities.`,
          )
        : info(
            "capacity-from-speed",
            `The capacity of ${timed.length} links is their speed in bit/s times the period of ${period} s.`,
          ),
    );
  if (links.some(({ capacity, speed }) => speed !== undefined && capacity !== undefined))
    note(
      warning(
        "speeds-ignored",
        phrase`where a link has both, its capacity wins over its speed; ${option("columns", { capacity: "none" })} with ${option("period")} uses the speeds.`,
      ),
    );
  const open = links.filter((link) => capacityOf(link) === undefined);
  if (open.length > 0 && open.length < links.length)
    note(
      info(
        "links-without-capacity",
        phrase`${open[0].place}: this link and ${open.length - 1} more have no capacity, so ${option("capacity")} or else no limit holds for them.`,
      ),
    );
  if (open.length === 0 && links.length > 0 && options.capacity !== undefined)
    note(
      warning(
        "option-ignored",
        phrase`${option("capacity")} has no effect, as the file gives every link one; ${option("columns", { [timed.length > 0 ? "speed" : "capacity"]: "none" })} leaves those out.`,
      ),
    );
}

function noteCosts(links: readonly DraftLink[], { cost, columns }: NetworkOptions, note: NoteListener): void {
  const priced = links.filter((link) => link.cost !== undefined);
  if (priced.length === 0) return;
  if (cost === undefined) {
    if (priced.length < links.length)
      note(
        warning(
          "links-without-cost",
          phrase`${links.length - priced.length} of ${links.length} links have no cost in the file, and cost 1; ${option("cost")} sets their rule.`,
        ),
      );
  } else if (priced.length === links.length || columns?.cost === undefined) {
    const alike = priced.every((link) => link.cost === priced[0].cost) ? `, all ${priced[0].cost},` : "";
    note(
      warning(
        "option-overridden",
        phrase`the file's costs or weights${alike} override ${option("cost", cost)} on ${priced.length} of ${links.length} links; ${option("columns", { cost: "none" })} leaves them out.`,
      ),
    );
  }
}

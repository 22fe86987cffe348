import { InputError, info, type NoteListener, warning } from "@rateflow/model/notes";
import { roundDigits } from "@rateflow/model/values";
import type { DraftLink } from "./draft.ts";

/** Rows of one kind say the same about whether a file has shares or percentages. */
export function deliveryKind({ delivery = 0, inPercent = false }: DraftLink): string {
  return `${inPercent} ${delivery > 0} ${delivery > 1} ${delivery > 100}`;
}

/**
 * Turns a file's deliveries into shares, and leaves out the links that deliver nothing. A mean hides how its
 * rows were written, so `rows` has the first of each kind.
 */
export function settleDeliveries(
  links: readonly DraftLink[],
  rows: readonly DraftLink[],
  file: string,
  note: NoteListener,
): DraftLink[] {
  const bare = rows.filter(({ delivery, inPercent }) => delivery && !inPercent);
  const above = bare.find(({ delivery = 0 }) => delivery > 1);
  const within = bare.find(({ delivery = 0 }) => delivery <= 1);
  const marked = rows.filter(({ delivery, inPercent }) => delivery && inPercent);
  const ambiguous = above ? within : marked.length > 0 && within;
  if (ambiguous) {
    const other = above ?? marked[0];
    throw new InputError(
      ambiguous.place,
      `the delivery ${ambiguous.delivery} could be a share or a percentage, since ${other.place} has ${other.delivery}${above ? "" : "%"}; give shares throughout, or head the column "delivery (%)"`,
      "ambiguous-delivery",
    );
  }
  const excess = rows.find(({ delivery = 0 }) => delivery > 100);
  if (excess)
    throw new InputError(
      excess.place,
      `the delivery must be at most 100%, found ${excess.delivery}`,
      "invalid-number",
    );
  if (above)
    note(
      info("delivery-in-percent", `${file}: the deliveries are above 1, so they were read as percentages.`),
    );
  if (!above && marked.length > 0 && marked.every(({ delivery = 0 }) => delivery <= 1))
    note(
      warning(
        "delivery-may-be-share",
        `${file}: no delivery is above 1%. If they are shares, take the % away.`,
      ),
    );

  const given = links.filter(({ delivery }) => delivery !== undefined);
  const count = (what: string, some: readonly DraftLink[]): void => {
    if (some.length > 0)
      note(
        info(
          "links-without-delivery",
          `${some[0].place}${some.length > 1 ? ` and ${some.length - 1} more` : ""}: ${what}.`,
        ),
      );
  };
  if (given.length > 0)
    count(
      "no delivery is given, so nothing is lost",
      links.filter(({ delivery }) => delivery === undefined),
    );
  count(
    "left out, as the delivery is 0",
    given.filter(({ delivery }) => delivery === 0),
  );
  return links.flatMap(({ delivery, inPercent, ...link }) => {
    if (delivery === undefined) return link;
    const share = above || marked.length > 0 ? roundDigits(delivery / 100) : delivery;
    return share === 0 ? [] : { ...link, delivery: share === 1 ? undefined : share };
  });
}

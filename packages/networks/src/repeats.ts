import { info, type NoteListener, option, phrase, warning } from "@rateflow/model/notes";
import { roundDigits } from "@rateflow/model/values";
import type { DraftLink, LinkSource } from "./draft.ts";

const AVERAGED = ["capacity", "cost", "transmit", "receive", "delivery", "speed"] as const;

export const pairOf = (from: string, to: string): string => `${from}\0${to}`;

/** The mean of the rows that measure one link. A delivery counts by the packets sent for it.
 * Where radios hop over `channels`, each channel counts the same, and one that was never measured delivers nothing. */
export class Measurements {
  readonly #first: DraftLink;
  readonly #sums = AVERAGED.map(() => 0);
  readonly #weights = AVERAGED.map(() => 0);
  readonly #channels: readonly string[] | undefined;
  /** The packets that arrived and that were sent. A row with no channel holds for all, and is kept under "". */
  readonly #byChannel = new Map<string, [arrived: number, sent: number]>();
  rows = 0;

  constructor(first: DraftLink, channels: readonly string[] | undefined) {
    this.#channels = channels;
    this.#first = first;
  }

  add(row: DraftLink): void {
    this.rows++;
    if (this.#channels && row.delivery !== undefined) {
      const { channel = "", sent = 1 } = row;
      const key = channel && String(Number(channel));
      const [arrived, before] = this.#byChannel.get(key) ?? [0, 0];
      this.#byChannel.set(key, [arrived + sent * row.delivery, before + sent]);
    }
    AVERAGED.forEach((role, at) => {
      const [value, weight] = [row[role], role === "delivery" ? (row.sent ?? 1) : 1];
      if (value === undefined) return;
      this.#sums[at] += weight * value;
      this.#weights[at] += weight;
    });
  }

  mean(): DraftLink {
    if (this.rows === 1 && this.#byChannel.size === 0) return this.#first;
    const means = AVERAGED.flatMap((role, at) =>
      this.#weights[at] > 0 ? [[role, roundDigits(this.#sums[at] / this.#weights[at])]] : [],
    );
    return { ...this.#first, ...Object.fromEntries(means), ...this.#overChannels() };
  }

  /** Whether a channel that the radios use was never measured. */
  get lacksChannels(): boolean {
    return !this.#byChannel.has("") && !!this.#channels?.some((channel) => !this.#byChannel.has(channel));
  }

  #overChannels(): Pick<DraftLink, "delivery"> {
    if (!this.#channels || this.#byChannel.size === 0) return {};
    const [arrivedAll, sentAll] = this.#byChannel.get("") ?? [0, 0];
    const shares = this.#channels.map((channel) => {
      const [arrived, sent] = this.#byChannel.get(channel) ?? [0, 0];
      return sent + sentAll > 0 ? (arrived + arrivedAll) / (sent + sentAll) : 0;
    });
    return { delivery: roundDigits(shares.reduce((a, b) => a + b) / shares.length) };
  }
}

export function noteMerged(file: string, merged: readonly Measurements[], note: NoteListener): void {
  const rows = merged.reduce((sum, link) => sum + link.rows, 0);
  const lacking = merged.filter((link) => link.lacksChannels).length;
  if (lacking > 0)
    note(
      info(
        "channels-unmeasured",
        `${file}: ${lacking} links were not measured on every channel; such a channel counts as lost.`,
      ),
    );
  if (rows === merged.length) return;
  note(
    info(
      "links-merged",
      phrase`${file}: averaged ${rows} measurements into ${merged.length} links; ${option("repeatedLinks", "parallel")} keeps each as a link.`,
    ),
  );
  const most = merged.reduce((best, link) => Math.max(best, link.rows), 0);
  const sparse = merged.filter((link) => 2 * link.rows < most && link.mean().delivery).length;
  if (sparse > 0)
    note(
      warning(
        "sparse-measurements",
        `${file}: ${sparse} of the links have under half of the ${most} measurements that another has. If the file omits the rounds in which nothing arrived, their deliveries are too high.`,
      ),
    );
}

/** Says where one-way links run side by side. */
export function noteParallel(
  links: readonly DraftLink[],
  { repeats }: LinkSource,
  twoWay: boolean,
  note: NoteListener,
): void {
  const seen = new Set<string>();
  const again = links.filter(({ from, to }) => seen.size === seen.add(pairOf(from, to)).size);
  if (again.length === 0) return;
  const severity = repeats === "parallel" && !twoWay ? info : warning;
  const count = again.length > 1 ? `${again.length} links repeat` : "1 link repeats";
  note(
    severity(
      "parallel-links",
      phrase`${again[0].place}: ${count} the ends of another${twoWay ? phrase`, with ${option("twoWay")},` : ""} and stayed parallel, so capacities add up. ${option("repeatedLinks", "merge")} averages them, and ${option("repeatedLinks", "parallel")} confirms them.`,
      "repeatedLinks",
    ),
  );
}

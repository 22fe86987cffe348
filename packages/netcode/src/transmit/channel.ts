import { linksOf } from "@rateflow/proof";
import type { PlanArrays } from "../plan/arrays.ts";

/** A network's links as independent erasure channels, with counts of all that is sent over them. */
export class ErasureChannel {
  /** Bytes, per sender. */
  readonly sent: Float64Array;
  readonly random: () => number;
  /** Packets, once for each link that might hear them. */
  offered = 0;
  lost = 0;
  repairs = 0;
  readonly #planned: PlanArrays;

  constructor(planned: PlanArrays, random: () => number) {
    this.#planned = planned;
    this.random = random;
    this.sent = new Float64Array(planned.senders.count);
  }

  /** Sends a packet, once if it is a broadcast and otherwise until it is heard. Gives the links that heard it. */
  send(sender: number, bytes: number): Int32Array {
    const links = linksOf(this.#planned, sender);
    if (sender < this.#planned.senders.firstBroadcast) {
      this.deliver(links[0], bytes);
      return links;
    }
    const heard = links.filter((link) => this.random() < this.#planned.delivery[link]);
    this.sent[sender] += bytes;
    this.offered += links.length;
    this.lost += links.length - heard.length;
    return heard;
  }

  /** Sends a packet until this link has heard it. The tries are drawn at once, since a link may need millions. */
  deliver(link: number, bytes: number): void {
    const { delivery, senders } = this.#planned;
    const failures =
      delivery[link] < 1 ? Math.floor(Math.log1p(-this.random()) / Math.log1p(-delivery[link])) : 0;
    this.sent[senders.of[link]] += (failures + 1) * bytes;
    this.offered += failures + 1;
    this.lost += failures;
  }
}

import { type NoteListener, option, phrase, quote, warning } from "@rateflow/model/notes";
import { errorAt } from "@rateflow/tables";
import { AMBIGUOUS, type Zone, zoneCalled } from "./zones.ts";

interface Place {
  readonly file: { readonly name: string };
  readonly line: number;
}

/** Finds the zone of each of a log's times: the one that its file states, or else the `zone` option, or else UTC. */
export class LogZones {
  readonly #given: Zone | undefined;
  readonly #note: NoteListener;
  readonly #known = new Map<string, Zone>();
  /** The first file with a time that states its zone, and the first with one that does not. */
  #stating: string | undefined;
  #silent: string | undefined;

  constructor(given: string | undefined, note: NoteListener) {
    this.#given = given === undefined ? undefined : zoneCalled(given);
    this.#note = note;
  }

  /** `undefined` stands for UTC. */
  zoneOf(stated: string | undefined, file: Place["file"], line: number): Zone | undefined {
    if (stated === undefined) {
      this.#silent ??= file.name;
      return this.#given;
    }
    this.#stating ??= file.name;
    const zone = this.#known.get(stated) ?? this.#lookUp(stated, { file, line });
    this.#known.set(stated, zone);
    return zone;
  }

  finish(): void {
    if (this.#given || this.#stating === undefined || this.#silent === undefined) return;
    const text = phrase`${this.#silent} has times with no zone, which were read as UTC, beside those of ${this.#stating}, which have one. If they are local times, give ${option("zone")}.`;
    this.#note(warning("zone-assumed", text));
  }

  #lookUp(stated: string, { file, line }: Place): Zone {
    const name = quote(stated.toUpperCase());
    const ambiguous = AMBIGUOUS.test(stated);
    const zone = (ambiguous ? this.#given : undefined) ?? zoneCalled(stated) ?? this.#given;
    if (!zone) {
      const reason = phrase`the zone ${name} is unknown or has several meanings; say which it is, as with ${option("zone", "Europe/London")} or ${option("zone", "+05:30")}`;
      throw errorAt(file, line, reason, "unknown-zone");
    }
    if (ambiguous && !this.#given)
      this.#note(
        warning(
          "zone-guessed",
          phrase`took the zone ${name} for North America's; ${option("zone")} names another.`,
        ),
      );
    return zone;
  }
}

/** Tells apart the two passes of the hour that repeats when clocks are put back, by the order of each sensor's rows. */
export class RepeatedHour {
  readonly #last: number[] = [];
  readonly #falling: boolean[] = [];

  /** `first` is the earlier instant that the time may be, and `repeat` the ms to the later one, or 0. */
  settle(sensor: number, first: number, repeat: number): number {
    const last = this.#last[sensor];
    let instant = first;
    if (repeat > 0 && last !== undefined) {
      const second = this.#falling[sensor]
        ? first + repeat < last
        : first <= last && last - first < 2 * repeat;
      if (second) instant += repeat;
    } else if (last !== undefined && first !== last) this.#falling[sensor] = first < last;
    this.#last[sensor] = instant;
    return instant;
  }
}

import type { SampleSink } from "@rateflow/logs";
import type { DiscreteModel } from "@rateflow/model";
import { InputError, info, type NoteListener, option, phrase, warning } from "@rateflow/model/notes";

/** Symbols in all the different outcomes together. It bounds the memory, and the size of the problem file. */
const MAX_SYMBOLS = 2_000_000;

/** How often each combination of symbols came up, gaps included. */
export class Outcomes implements SampleSink {
  readonly #counts = new Map<string, { symbols: (string | number | undefined)[]; count: number }>();
  readonly #symbolOf: (value: number) => string | number;
  #size = 0;

  constructor(symbolOf: (value: number) => string | number) {
    this.#symbolOf = symbolOf;
  }

  add(sensors: readonly number[], values: readonly number[]): void {
    const symbols: (string | number | undefined)[] = [];
    for (const [i, sensor] of sensors.entries()) symbols[sensor] = this.#symbolOf(values[i]);
    const key = JSON.stringify(symbols);
    const entry = this.#counts.get(key) ?? { symbols, count: 0 };
    this.#counts.set(key, entry);
    if (entry.count++ === 0) this.#size += symbols.length;
    if (this.#size > MAX_SYMBOLS)
      throw new InputError(
        option("model"),
        phrase`the readings have too many different outcomes to list; use a coarser ${option("step")} or the gaussian model`,
        "over-limit",
      );
  }

  varies(sensor: number): boolean {
    return new Set([...this.#counts.values()].flatMap(({ symbols }) => symbols[sensor] ?? [])).size > 1;
  }

  /** The frequencies among the samples in which all these sensors have a reading. */
  model(sensors: readonly number[], note: NoteListener): DiscreteModel {
    const counts = new Map<string, number>();
    let [used, dropped] = [0, 0];
    for (const { symbols, count } of this.#counts.values()) {
      const chosen = sensors.map((sensor) => symbols[sensor]);
      const key = JSON.stringify(chosen);
      if (chosen.includes(undefined)) dropped += count;
      else {
        used += count;
        counts.set(key, (counts.get(key) ?? 0) + count);
      }
    }
    if (used === 0)
      throw new InputError(
        option("model"),
        "no instant has a reading from every sensor, which a discrete model needs",
        "too-few-readings",
      );
    note(
      info(
        "outcomes-counted",
        `Counted ${counts.size} different outcomes in ${used} complete samples${dropped > 0 ? `, and left out ${dropped} samples with gaps` : ""}.`,
      ),
    );
    if (used < 10 * counts.size) {
      note(
        warning(
          "too-few-samples",
          phrase`the samples are too few for so many outcomes, so the entropy is too low and the savings are overstated. Use a coarser ${option("step")} or the gaussian model.`,
        ),
      );
    }
    const sorted = [...counts].sort(([a], [b]) => (a < b ? -1 : 1));
    return {
      kind: "discrete",
      outcomes: sorted.map(([key, count]) => ({ symbols: JSON.parse(key), probability: count / used })),
    };
  }
}

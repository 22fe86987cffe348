import type { Sensor } from "./sensor.ts";
import { bytesOf, type Table } from "./tables.ts";

/** Bytes on an ATmega328P, as `make avr` builds the library with avr-gcc 5.4. The long tests check them. */
const STACK = { own: 190, binned: 230 };
const CODE = { own: 5700, season: 450, seasonalWeights: 350, rest: 250, repeats: 100, binning: 2500 };

/** The encoder's fields but for its arrays. */
const FIELDS = 57;

export function footprintOf(sensor: Sensor, tables: readonly Table[]): { ram: number; flash: number } {
  const { book, model, binning, seasonalWeights, readingBits } = sensor;
  const block = (book.wait * readingBits) / 8 + Math.ceil(book.wait / 8);
  const code =
    CODE.own +
    (model.season ? CODE.season : 0) +
    (seasonalWeights ? CODE.seasonalWeights : 0) +
    (model.rest ? CODE.rest : 0) +
    (model.repeats ? CODE.repeats : 0) +
    (binning ? CODE.binning : 0);
  return {
    ram: FIELDS + block + book.memory + 6 + book.payload + (binning ? STACK.binned : STACK.own),
    flash: tables.reduce((sum, table) => sum + bytesOf(table), code),
  };
}

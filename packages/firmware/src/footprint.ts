import type { Sensor } from "./sensor.ts";
import { bytesOf, type Table } from "./tables.ts";

/** Bytes of code on an ATmega328P, as `make avr` builds it with avr-gcc 5.4. The long tests check the sums. */
const CODE = {
  always: 5260,
  division: 200,
  shift: 100,
  season: 320,
  longSeason: 120,
  seasonalWeights: 310,
  rest: 200,
  repeats: 120,
  binning: 1990,
  wideIndex: 250,
};

/** The encoder's fields but for its buffers, and the deepest stack but for a polar code's arrays. */
const [FIELDS, STACK] = [125, 86];

const isPowerOfTwo = (value: number): boolean => (value & (value - 1)) === 0;

export function footprintOf(sensor: Sensor, tables: readonly Table[]): { ram: number; flash: number } {
  const { book, model, binning, seasonalWeights, readingBits, polarSize } = sensor;
  const needs: Record<keyof typeof CODE, unknown> = {
    always: true,
    division: !isPowerOfTwo(book.wait) || !isPowerOfTwo(book.grain),
    shift: model.shift > 2,
    season: model.season,
    longSeason: model.season && model.season.length > model.season.drift.length,
    seasonalWeights,
    rest: model.rest,
    repeats: model.repeats,
    binning,
    wideIndex: polarSize > 256,
  };
  const code = (Object.keys(CODE) as (keyof typeof CODE)[]).reduce(
    (sum, part) => sum + (needs[part] ? CODE[part] : 0),
    0,
  );
  const block = (book.wait * readingBits) / 8 + Math.ceil(book.wait / 8);
  const syndrome = binning ? binning.topUp + polarSize / 8 + 4 * binning.allocation.length : 0;
  return {
    ram: FIELDS + STACK + block + book.memory + book.payload + syndrome,
    flash: tables.reduce((sum, table) => sum + bytesOf(table), code),
  };
}

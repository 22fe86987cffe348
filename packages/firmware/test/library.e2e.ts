import { expect, it } from "vitest";
import { bookOf, columns } from "../../frames/test/logs.ts";
import { onAvr } from "./avr.ts";
import { madeBook, shapes } from "./books.ts";
import { driver, sanitizers, strict, written } from "./build.ts";
import { awkwardCalls, BAD_READING, BUSY, bytesOf, expectedOf, OK, requestOf, resultsOf } from "./calls.ts";

const seeds = Number(process.env.RATEFLOW_SEEDS ?? 1);

function onHost(book, readingBits) {
  const { run } = written(book, { readingBits });
  run(`cc ${strict} ${sanitizers} src/*.c '${driver}' -o driver`);
  return (calls) => resultsOf(run("./driver", bytesOf(calls)));
}

/** Names the first call that differs, as a whole list's difference would take long to print. */
function expectSame(calls, results, expected) {
  const at = expected.findIndex((each, i) => JSON.stringify(each) !== JSON.stringify(results[i]));
  expect(results[at], `call ${at}: ${JSON.stringify(calls[at])}`).toEqual(expected[at]);
}

const alone = (book) => ({ ...book, sources: book.sources.map(({ binning: _, ...source }) => source) });
const cases = shapes.map((shape, at) => [JSON.stringify(shape), shape, at % 2 === 0 ? 32 : 16]);

it.each(cases)("with sanitizers, frames equal the TypeScript encoder's: %s", (_, shape, readingBits) => {
  const book = madeBook(shape);
  const calls = Array.from({ length: 6 * seeds }, (_, seed) => [
    { call: "start" },
    ...awkwardCalls(book, { seed, length: shape.payload === 11 ? 2000 : 10_000, readingBits }),
  ]).flat();
  const expected = expectedOf(book, calls);
  expectSame(calls, onHost(book, readingBits)(calls), expected);
  if (shape.planes) expect(JSON.stringify(expectedOf(alone(book), calls))).not.toBe(JSON.stringify(expected));
});

it.each(cases.filter(([, { wait }]) => wait < 4096))(
  "so they do on an AVR, within the RAM and flash that are promised: %s",
  (_, shape, otherBits) => {
    const readingBits = shape.wait === 256 ? 16 : 48 - otherBits;
    const book = madeBook(shape);
    const firmware = written(book, { readingBits });
    const calls = awkwardCalls(book, { seed: 11, length: shape.payload === 11 ? 600 : 3000, readingBits });
    const { results, ram, flash } = onAvr(firmware, calls);
    expectSame(calls, results, expectedOf(book, calls));
    expect(firmware.ram - ram).toSatisfy((spare) => spare >= 0 && spare < 100);
    expect(firmware.flash - flash).toSatisfy((spare) => spare >= 0 && spare < flash / 8);
  },
);

it("takes a request between two polls, and asks for the polls before anything else", () => {
  const book = madeBook({ payload: 11, wait: 24 });
  const push = (sample, steps = 37 * sample) => ({ call: "push", sample, steps });
  const block = Array.from({ length: 24 }, (_, sample) => push(sample));
  const { frames } = expectedOf(book, block).at(-1);
  const results = onHost(
    book,
    16,
  )([
    ...block.slice(0, 23),
    { ...block[23], polls: 1 },
    ...[push(24), { call: "tick", sample: 99 }, { call: "flush" }].map((call) => ({ ...call, polls: 0 })),
    { call: "hear", bytes: requestOf(book, 16, 0, [{ start: 0, count: 1 }]) },
    ...[0, 65_535, 65_536, -1, 1].map((steps, at) => push(24 + at, steps)),
    ...[-31, -30, 29, 30].map((seconds) => ({ call: "clock", sample: book.clock.origin / 1000 + seconds })),
  ]).slice(23);
  expect(results.flatMap((each) => each.frames)).toEqual([frames[0], ...frames]);
  expect(results.map(({ result }) => result)).toEqual([
    ...[OK, BUSY, BUSY, BUSY, OK],
    ...[OK, OK, BAD_READING, BAD_READING, OK],
    ...[-1, 0, 0, 1],
  ]);
});

it("a fitted sensor that bins fits 2 KB of RAM and 8 KB of flash", () => {
  const book = bookOf(columns(2, 2560));
  const calls = [...columns(2, 512, { seed: 2 })[1]].map((steps, sample) => ({
    call: "push",
    sample,
    steps,
  }));
  const { results, ram, flash, cycles } = onAvr(written(book), calls);
  expectSame(calls, results, expectedOf(book, calls));
  expect(results).not.toEqual(expectedOf(alone(book), calls));
  expect(ram).toBeLessThanOrEqual(2048);
  expect(flash).toBeLessThanOrEqual(8192);
  expect(cycles / calls.length).toBeLessThan(16_000);
});

it("CMake builds the library, and the Arduino example compiles as C++ against it", () => {
  const { run } = written(madeBook({}));
  run("cmake -S . -B build && cmake --build build");
  const arduino = `#include <stddef.h>
    enum { A0, HEX };
    struct { void begin(long) {} void print(int, int) {} void println() {} } Serial;
    unsigned long millis() { return 0; }
    void delay(unsigned long) {}
    int analogRead(int) { return 0; }
    #include "examples/Sensor/Sensor.ino"
    #include <stdio.h>
    int main() { setup(); loop(); puts(RATEFLOW_SOURCE); }`;
  run("c++ -Wall -Wextra -Werror -I. -Isrc -x c++ - -x none build/librateflow.a -o sketch", arduino);
  expect(String(run("./sketch"))).toBe("b\n");
});

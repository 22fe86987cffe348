import { expect, it } from "vitest";
import { generateFirmware } from "../src/index.ts";
import { madeBook, storedBook } from "./books.ts";

const numbersOf = (files, table) =>
  new RegExp(`rateflow_${table}\\[[^=]*=([^;]*);`)
    .exec(files["src/rateflow_tables.c"])[1]
    .match(/-?\d+/g)
    .map(Number);

it("gives every file that another includes, and a library with no allocation or floating point", () => {
  const { files } = generateFirmware(storedBook, storedBook.sources[0].id);
  const texts = (folder) =>
    Object.keys(files)
      .flatMap((path) => (path.startsWith(folder) ? files[path] : []))
      .join("");
  const included = (folder, pattern) => [...new Set(texts(folder).match(pattern))].sort();
  expect(
    included("", /(?<=#include ")[^"]+/g).filter((name) => !files[`src/${name}`] && !files[`extras/${name}`]),
  ).toEqual([]);
  expect(included("src/", /(?<=#include <)[^>]+/g)).toEqual([
    "avr/pgmspace.h",
    "stddef.h",
    "stdint.h",
    "string.h",
  ]);
  expect(texts("src/")).not.toMatch(/alloc\(|\bfloat\b|\bdouble\b/);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([
      "Makefile",
      "CMakeLists.txt",
      "library.json",
      "library.properties",
      "examples/Sensor/Sensor.ino",
    ]),
  );
});

it("ranks the polar code's places by weight", () => {
  const places = numbersOf(generateFirmware(madeBook({ planes: 3 }), "b").files, "ranked_places");
  const all = [...places, ...places.map((place) => 255 - place).reverse()];
  expect(all.filter((place) => place < 16)).toEqual([0, 1, 2, 4, 8, 3, 5, 6, 9, 10, 12, 7, 11, 13, 14, 15]);
  expect(new Set(all).size).toBe(256);
});

it("a source's id stays text", () => {
  const id = '*/ "??/\n#error\\ é$(x)=';
  const { files } = generateFirmware(madeBook({ id }), id);
  const literal = /^#define RATEFLOW_SOURCE "([^"?*/]*)"$/m.exec(files["src/rateflow_config.h"])[1];
  const bytes = literal.replace(/\\(\d{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)));
  expect(Buffer.from(bytes, "latin1").toString()).toBe(id);
  expect(Object.values(files).filter((text) => text.includes("#error\\") || text.includes("$(x)"))).toEqual(
    [],
  );
  expect(JSON.parse(files["library.json"]).description).toContain(literal);
});

it("32-bit readings take two more bytes a sample", () => {
  const [narrow, wide] = [16, 32].map((readingBits) => generateFirmware(madeBook({}), "b", { readingBits }));
  expect(narrow.ram).toBeLessThanOrEqual(2048);
  expect(wide.ram - narrow.ram).toBe(512);
});

it("without binning, the largest tables fit 8 KB of flash, and the seed stays", () => {
  const book = madeBook({ planes: 12, season: 97, seasonal: true, rest: true, repeats: true, shift: 5 });
  const [joint, alone] = [true, false].map((binning) => generateFirmware(book, "b", { binning }));
  const constant = ({ files }, name) =>
    new RegExp(`RATEFLOW_${name} (\\S+)`).exec(files["src/rateflow_config.h"])[1];
  expect([constant(joint, "PLANES"), constant(alone, "PLANES")]).toEqual(["12", "0"]);
  expect(constant(alone, "SEED")).toBe(constant(joint, "SEED"));
  expect(alone.flash).toBeLessThanOrEqual(8192);
});

it.each([
  [{}, "c", {}, 'the codebook has no "c", but "first", "b"'],
  [{}, "b", { readingBits: 8 }, "expected 16 or 32"],
  [{ payload: 3 }, "b", {}, "payload"],
])("refuses bad input: %#", (change, source, options, message) => {
  expect(() => generateFirmware({ ...madeBook({}), ...change }, source, options)).toThrow(message);
});

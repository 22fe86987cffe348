import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateFirmware } from "@rateflow/firmware";
import { expect, it } from "vitest";
import { madeBook } from "../../../packages/firmware/test/books.ts";
import { rateflow, scratch } from "./command.ts";

const book = madeBook({});
const streams = fileURLToPath(
  new URL("../../../test/fixtures/compression-1/gaussian.book.json", import.meta.url),
);

it("writes a sensor's library, again over the old one, and says what it takes", async () => {
  const cwd = scratch({ "book.json": book });
  const run = (flags) => rateflow(["firmware", "book.json", "--out", ".", ...flags.split(" ")], { cwd });
  const wide = await run("--source first --reading-bits 32");
  expect([wide.code, wide.stderr]).toEqual([0, expect.stringContaining("over 2 KB of RAM")]);
  const { code, stdout, stderr } = await run("--source b");
  const { files, ram, flash } = generateFirmware(book, "b");
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(new RegExp(`RAM +${ram} bytes.*\nflash +${flash} bytes`));
  for (const [path, text] of Object.entries(files)) expect(readFileSync(join(cwd, path), "utf8")).toBe(text);
});

it.each([
  ["book.json", "c", "new", '--source: the codebook has no "c"'],
  [streams, "b", "new", "a codebook for frames"],
  ["book.json", "b", "book.json", "not a folder"],
  ["book.json", "b", "old", "library.json: cannot write it: it is a folder"],
])("writes nothing after bad input: %#", async (path, source, out, message) => {
  const cwd = scratch({ "book.json": book });
  mkdirSync(join(cwd, "old/library.json"), { recursive: true });
  const { code, stderr } = await rateflow(["firmware", path, "--source", source, "--out", out], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(readdirSync(cwd, { recursive: true }).sort()).toEqual([
    "book.json",
    "old",
    join("old", "library.json"),
  ]);
});

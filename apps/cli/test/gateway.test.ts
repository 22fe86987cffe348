import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { bookOf } from "../../../packages/gateway/test/network.ts";
import { rateflow, scratch } from "./command.ts";

const stored = (name) => new URL(`../../../test/fixtures/${name}`, import.meta.url);

function storedFolder() {
  const cwd = scratch({ "other.json": bookOf(["s0"]) });
  cpSync(stored("gateway-1"), join(cwd, "state"), { recursive: true });
  cpSync(stored("frames-1/book.json"), join(cwd, "book.json"));
  return cwd;
}

it("opens a stored checkpoint and its journal whole", async () => {
  const { stdout } = await rateflow("gateway book.json --state state --status --json".split(" "), {
    cwd: storedFolder(),
  });
  const log = JSON.parse(readFileSync(stored("frames-1/log.json"), "utf8"));
  expect(JSON.parse(stdout).sensors).toMatchObject(
    Object.entries(log).map(([source, readings]) => ({
      source,
      readings: readings.length,
      pending: 0,
      lost: 0,
    })),
  );
});

it("refuses a checkpoint in which one digit has changed", async () => {
  const cwd = storedFolder();
  const path = join(cwd, "state/state.json");
  writeFileSync(path, readFileSync(path, "utf8").replace('"newest":', '"newest":1'));
  expect(await rateflow("gateway book.json --state state --status".split(" "), { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("state/state.json: it is damaged"),
  });
});

// Each is refused before any connection is made.
it.each([
  ["book.json --state state", "give --frames FILE, or --state FOLDER with"],
  ["book.json --state nowhere --status", "no gateway has run there"],
  ["other.json --state state --status", "give that one too"],
  ["book.json --state new --mqtt broker", "--mqtt: expected mqtt://"],
  ["book.json --state new --mqtt= --frames f", "cannot be used with"],
])("says what is wrong with %s", async (line, said) => {
  expect(await rateflow(["gateway", ...line.split(" ")], { cwd: storedFolder() })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(said),
  });
});

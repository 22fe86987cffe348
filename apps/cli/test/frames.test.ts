import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { columns } from "../../../packages/frames/test/logs.ts";
import { rateflow, scratch } from "./command.ts";

const ids = ["a", "=b<i>"];
const values = columns(2, 1536);
const rows = [...values[0].keys()].map((hour) => [
  new Date(Date.UTC(2024, 0, 1, hour)).toISOString().replace(".000", ""),
  ...values.map((column, i) => ((hour + i) % 50 === 7 ? "" : column[hour] / 10)),
]);
const csv = (some) => [["time", ...ids], ...some].join("\n");

it("fits frames, counts them on the air, and decodes the uplinks alone", async () => {
  const cwd = scratch({
    "n.csv": `id,x,y\na,1,0\n${ids[1]},2,0\nt,0,0\n`,
    "past.csv": csv(rows.slice(0, 1024)),
    "log.csv": csv(rows.slice(1024)),
  });
  const run = (line, input) => rateflow(line.split(" "), { cwd, input });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  await run(
    "import --nodes n.csv --readings past.csv --radius 1 --terminal t --predict --step 0.1 --out p.json",
  );
  await run("solve p.json --out plan.json");
  await run("codebook p.json plan.json --readings past.csv --wait 128h --overhead 10 --out book.json");
  const replay = JSON.parse(
    (await run("replay p.json plan.json book.json --readings log.csv --keep sent --json --report r.html"))
      .stdout,
  );
  const frames = read("sent/frames.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const bytes = frames.reduce((sum, { up, down }) => sum + (up ?? down).length / 2 + 10, 0);
  expect(replay).toMatchObject({
    wait: 128,
    measured: { bits: expect.closeTo((8 * bytes) / 512, 9), delivered: replay.readings },
  });
  // The second sensor's frames cross two links.
  expect(replay.measured.cost).toBeCloseTo(replay.sources[0].measured + 2 * replay.sources[1].measured, 9);
  expect(replay.plain.payloadBits).toBeGreaterThan((16 * replay.readings) / 512);
  expect(read("r.html")).not.toContain("<i>");

  const all = await run("gateway book.json --frames sent/frames.jsonl --format jsonl");
  const truth = rows
    .slice(1024)
    .flatMap(([time, ...cells]) =>
      cells.flatMap((value, i) => (value === "" ? [] : JSON.stringify({ time, source: ids[i], value }))),
    );
  expect([all.code, all.stdout.trim().split("\n").sort()]).toEqual([0, truth.sort()]);

  const lines = frames.map((frame) => JSON.stringify(frame));
  const some = await run("gateway book.json --frames - --out back.csv", lines.slice(1).join("\n"));
  expect([some.code, JSON.parse(some.stdout.split("\n")[0])]).toMatchObject([
    4,
    { source: frames[0].source, down: expect.any(String) },
  ]);
  expect(read("back.csv")).toMatch(/^time,source,value\n2024-/);

  writeFileSync(join(cwd, "bad.jsonl"), [lines[0], "{", ...lines.slice(1)].join("\n"));
  const bad = await run("gateway book.json --frames bad.jsonl --out back.csv");
  expect([bad.code, bad.stderr, read("back.csv").split("\n").length]).toEqual([
    2,
    expect.stringContaining("bad.jsonl, line 2"),
    truth.length + 2,
  ]);
});

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { chainCovariance, correlated } from "../../../packages/coding/test/logs.ts";
import { rateflow, scratch } from "./command.ts";

const ids = ["a", "../b<i>"];
const columns = correlated(chainCovariance(2, 0.95), 900, 1);
const rows = [...columns[0].keys()].map((hour) => [
  new Date(Date.UTC(2024, 0, 1, hour)).toISOString().replace(".000", ""),
  ...columns.map((column, i) => ((hour + i) % 50 === 7 ? "" : (20 + column[hour]).toFixed(3))),
]);
const csv = (some) => `${[["time", ...ids], ...some].map((row) => row.join()).join("\n")}\n`;

async function prepared(...flags) {
  const nodes = `id,x,y\na,1,0\n${ids[1]},2,0\nt,0,0\n`;
  const cwd = scratch({
    "nodes.csv": nodes,
    "past.csv": csv(rows.slice(0, 600)),
    "log.csv": csv(rows.slice(600)),
  });
  const run = (line, ...more) => rateflow([...line.split(" "), ...more], { cwd });
  await run("import --nodes nodes.csv --readings past.csv --radius 1 --terminal t --out p.json", ...flags);
  await run("solve p.json --out plan.json");
  expect(
    (await run("codebook p.json plan.json --readings past.csv --block-length 128 --out book.json")).code,
  ).toBe(0);
  return { cwd, run, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

function expectLog(text, step) {
  const [header, ...lines] = text
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  expect(header).toEqual(["time", ...ids]);
  const rounded = (cell) => cell && String(Number((step * Math.round(cell / step)).toFixed(3)));
  expect(lines).toEqual(rows.slice(600).map(([time, ...cells]) => [time, ...cells.map(rounded)]));
}

it("encodes, asks for more, and decodes the same readings", async () => {
  const { cwd, run, read } = await prepared("--step", "0.1");
  const encode = (flags) =>
    Promise.all(
      ids.map((id, i) => run(`encode book.json --source ${id} --readings log.csv --out ${i}.bin ${flags}`)),
    );
  const decode = "decode book.json 0.bin 1.bin --terminal t --out out.csv --requests more.json";
  await encode("--margin -0.4");
  let result = await run(decode);
  expect(result).toMatchObject({ code: 4, stderr: expect.stringContaining("3 of 6 blocks need more bytes") });
  expect(read("out.csv").split("\n")[1]).toMatch(/^2024-01-26T00:00:00Z,[\d.]+,$/);
  for (let round = 0; round < 4 && result.code === 4; round++) {
    await encode("--requests more.json");
    result = await run(decode);
  }
  expect(result).toMatchObject({ code: 0, stderr: "" });
  expectLog(read("out.csv"), 0.1);

  const bytes = readFileSync(join(cwd, "0.bin"));
  writeFileSync(join(cwd, "cut.bin"), bytes.subarray(0, -9));
  writeFileSync(
    join(cwd, "bad.bin"),
    bytes.map((byte, at) => (at === 40 ? byte ^ 4 : byte)),
  );
  const faults = { "cut.bin": "cut short", "bad.bin": "corrupt", "log.csv": "not a Rateflow stream" };
  for (const [name, cause] of Object.entries(faults)) {
    const { code, stderr } = await run(`decode book.json ${name} --out never.csv`);
    expect([code, stderr]).toEqual([2, expect.stringMatching(`^error: ${name}: .*${cause}.*\n$`)]);
  }
  expect(existsSync(join(cwd, "never.csv"))).toBe(false);

  const partial = await run("decode book.json 0.bin log.csv");
  expect(partial).toMatchObject({ code: 2, stderr: expect.stringMatching(/^error: log.csv: /m) });
  expect(partial.stdout.split("\n")[1]).toMatch(/^2024-01-26T00:00:00Z,[\d.]+,$/);
});

it("encode loses no earlier stream, invents no reading, and can say that there is none", async () => {
  const { cwd, run, read } = await prepared("--step", "0.1");
  const encode = (some, ...flags) => {
    writeFileSync(join(cwd, "day.csv"), csv(some));
    return run("encode book.json --source a --readings day.csv --out a.bin", ...flags);
  };
  const rowsIn = async (name) =>
    (await run(`decode book.json ${name}`)).stdout.trimEnd().split("\n").length - 1;
  await encode(rows.slice(600, 620));
  const first = read("a.bin");
  expect((await encode(rows.slice(620, 630))).stderr).toContain("Kept the earlier a.bin as a.bin.1");
  expect(read("a.bin.1")).toBe(first);
  await encode([...rows.slice(630, 640), rows[639]], "--append");
  expect(await rowsIn("a.bin")).toBe(20);

  const putBack = [...rows.slice(600, 620), [rows[618][0], "1", "2"]];
  expect(await encode(putBack)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`different readings at ${rows[618][0]}`),
  });
  expect((await encode(putBack, "--merge-repeats", "--replace")).code).toBe(0);
  expect(existsSync(join(cwd, "a.bin.2"))).toBe(false);

  await run("encode book.json --allow-empty --out b.bin --source", ids[1]);
  expect((await run("decode book.json a.bin b.bin")).code).toBe(0);
});

it("replays a discrete model in steps, and keeps the bytes that it counts", async () => {
  const { cwd, run, read } = await prepared("--model", "discrete", "--step", "0.5");
  const { code, stdout, stderr } = await run(
    "replay p.json plan.json book.json --readings log.csv --keep kept --json --report r.html",
  );
  expect(code, stderr).toBe(0);
  const kept = readdirSync(join(cwd, "kept")).map((name) => join("kept", name));
  const bytes = kept.reduce((sum, name) => sum + readFileSync(join(cwd, name)).length, 0);
  expect(JSON.parse(stdout).bits.measured).toBeCloseTo((8 * bytes) / 300, 9);
  expectLog((await run("decode book.json", ...kept)).stdout, 0.5);
  expect(read("r.html")).toContain("588 readings in 300 samples");
  expect(read("r.html")).not.toContain("<i>");
});

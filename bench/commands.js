// Whole runs of the command: start-up, sweeps on one and two threads, and the import of long logs.
import { appendFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { seededRandom } from "@rateflow/graph";
import { duration, launcher, median, scratchFolder, short, table, timeNode } from "./measure.js";

const fixture = (name) => fileURLToPath(new URL(`../test/fixtures/${name}.json`, import.meta.url));

export function startup() {
  const row = table("command", "median of 15");
  const commands = {
    "Node alone": ["-e", "0"],
    "`--help`": [launcher, "--help"],
    "`solve`, no LP needed": [launcher, "solve", fixture("two-binary-sources")],
    "`solve`, on HiGHS": [launcher, "solve", fixture("butterfly")],
  };
  for (const [name, args] of Object.entries(commands))
    row(name, duration(median(Array.from({ length: 15 }, () => timeNode(...args).ms))));
}

export function sweep({ runs }) {
  const folder = scratchFolder();
  const study = join(folder, "study.json");
  const row = table("points", "one worker", "two workers", "speed-up");
  for (const seeds of [150, 1000]) {
    writeFileSync(
      study,
      JSON.stringify({
        format: "rateflow-study/1",
        generator: { cost: "distance" },
        grid: { sources: [30, 40] },
        seeds,
      }),
    );
    const times = [[], []];
    for (let run = 0; run < runs; run++) {
      for (const workers of [1, 2]) {
        const out = join(folder, `${seeds}-${run}-${workers}`);
        times[workers - 1].push(
          timeNode(launcher, "sweep", study, "--workers", String(workers), "--out", out).ms,
        );
      }
    }
    const [one, two] = times.map(median);
    row(2 * seeds, duration(one), duration(two), (one / two).toFixed(2));
  }
}

export function logs() {
  const folder = scratchFolder();
  const ids = [..."abcdefgh"];
  const random = seededRandom(1);
  const nodes = join(folder, "nodes.csv");
  writeFileSync(nodes, `id,x,y\n${ids.map((id, i) => `${id},${i},0\n`).join("")}`);
  const time = (minute) => new Date(1.6e12 + 6e4 * minute).toISOString();
  const value = () => random().toFixed(3);
  const layouts = {
    wide: [`time,${ids}`, (at) => `${time(at)},${ids.map(value)}`],
    "long, by time": ["time,sensor,value", (at) => `${time(at >> 3)},${ids[at % 8]},${value()}`],
    "long, by sensor": [
      "time,sensor,value",
      (at, rows) => `${time(at % (rows / 8))},${ids[Math.floor((8 * at) / rows)]},${value()}`,
    ],
  };
  const row = table("log of 8 sensors", "rows", "file MB", "time", "peak MB");
  for (const [name, [header, line]] of Object.entries(layouts)) {
    for (const rows of [500_000, 2_000_000]) {
      const log = join(folder, "log.csv");
      writeFileSync(log, `${header}\n`);
      for (let from = 0; from < rows; from += 50_000)
        appendFileSync(log, Array.from({ length: 50_000 }, (_, i) => `${line(from + i, rows)}\n`).join(""));
      const { ms, megabytes } = timeNode(
        launcher,
        "import",
        "--nodes",
        nodes,
        "--readings",
        log,
        "--radius",
        "1",
        "--terminal",
        "a",
      );
      row(name, rows.toLocaleString("en-US"), short(statSync(log).size / 2 ** 20), duration(ms), megabytes);
    }
  }
}

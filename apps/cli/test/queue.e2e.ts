import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { Redis } from "ioredis";
import { expect, it, onTestFinished } from "vitest";
import { linesOf, outcomes, rateflow, scratch, start, until } from "./command.ts";

const PASSWORD = "open:s@same";

/** A server of the test's own, on a free loopback port. */
async function startRedis() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const server = spawn(
    "redis-server",
    ["--bind", "127.0.0.1", "--port", String(port), "--save", "", "--requirepass", PASSWORD],
    { cwd: scratch() },
  );
  onTestFinished(() => server.kill());
  let log = "";
  server.stdout.on("data", (text) => {
    log += text;
  });
  await once(server, "spawn");
  await until(() => log.includes("Ready to accept"));
  return { port, url: `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}` };
}

it("a queue gives the local results, though a worker and the sweep are killed on the way", async () => {
  const { url } = await startRedis();
  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  const cwd = scratch({
    "study.json": {
      format: "rateflow-study/1",
      generator: { sources: 25 },
      grid: { headroom: [0.3, 1.5] },
      seeds: 8,
    },
  });
  await rateflow(["sweep", "study.json", "--out", "local"], { cwd });

  const sweep = () => start(["sweep", "study.json", "--out", "queued", "--queue", url], { cwd });
  const worker = () => start(["worker", "--queue", url, "--workers", "1"], { cwd });
  const [firstSweep, victim] = [sweep(), worker()];
  await until(() => linesOf(join(cwd, "queued/results.jsonl")).length >= 2);
  // Frozen first, to be sure that it dies holding a job.
  await until(async () => {
    victim.child.kill("SIGSTOP");
    return (await redis.llen("bull:rateflow:active")) > 0 || !victim.child.kill("SIGCONT");
  });
  victim.child.kill("SIGKILL");
  firstSweep.child.kill("SIGKILL");
  await firstSweep.done;

  const [secondSweep, ...rescuers] = [sweep(), worker(), worker()];
  expect((await secondSweep.done).code).toBe(0);
  expect(outcomes(join(cwd, "queued"))).toEqual(outcomes(join(cwd, "local")));
  for (const { child } of rescuers) child.kill("SIGTERM");
  expect((await Promise.all(rescuers.map(({ done }) => done))).map(({ code }) => code)).toEqual([0, 0]);

  const printed = [firstSweep, secondSweep, victim, ...rescuers].map(
    ({ output }) => output.stdout + output.stderr,
  );
  const stored = readdirSync(join(cwd, "queued")).map((name) =>
    readFileSync(join(cwd, "queued", name), "utf8"),
  );
  expect([...printed, ...stored].join()).not.toMatch(/s(@|%40)same/);
});

it("a wrong password is refused at once, and not shown", async () => {
  const { port } = await startRedis();
  const { code, stderr } = await rateflow(["worker", "--queue", `redis://:hunter2@127.0.0.1:${port}`]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/cannot connect to 127.0.0.1:\d+: WRONGPASS/)]);
  expect(stderr).not.toContain("hunter2");
});

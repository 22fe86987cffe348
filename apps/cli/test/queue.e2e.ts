import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";
import { expect, it, onTestFinished } from "vitest";
import { freePort, linesOf, outcomes, rateflow, scratch, stallingAfter, start, until } from "./command.ts";

const PASSWORD = "open:s@same";

/** A server of the test's own, on a free loopback port. `settings` gives more flags for that port. */
async function startRedis(settings = () => []) {
  const port = await freePort();
  const server = spawn(
    "redis-server",
    [
      "--bind",
      "127.0.0.1",
      "--port",
      String(port),
      "--save",
      "",
      "--requirepass",
      PASSWORD,
      ...settings(port),
    ],
    { cwd: scratch() },
  );
  onTestFinished(() => server.kill("SIGKILL"));
  let log = "";
  server.stdout.on("data", (text) => {
    log += text;
  });
  await once(server, "spawn");
  await until(() => log.includes("Ready to accept"));
  return { server, port, url: `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}` };
}

function client(url) {
  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  return redis;
}

const study = {
  format: "rateflow-study/1",
  generator: { sources: 25 },
  grid: { headroom: [0.3, 1.5] },
  seeds: 8,
};
const startWorker = (url, options) => start(["worker", "--queue", url, "--workers", "1"], options);
const said = ({ output }, text) => until(() => output.stderr.includes(text));

it("a queue gives the local results, though a worker and the sweep are killed on the way", async () => {
  const { url } = await startRedis();
  const redis = client(url);
  const cwd = scratch({ "study.json": study });
  await rateflow(["sweep", "study.json", "--out", "local"], { cwd });

  const sweep = () => start(["sweep", "study.json", "--out", "queued", "--queue", url], { cwd });
  const [firstSweep, victim] = [sweep(), startWorker(url, { env: stallingAfter(2) })];
  await until(() => linesOf(join(cwd, "queued/results.jsonl")).length === 2);
  await until(() => redis.llen("bull:rateflow:active"));
  victim.child.kill("SIGKILL");
  firstSweep.child.kill("SIGKILL");
  await firstSweep.done;

  const [secondSweep, ...rescuers] = [sweep(), startWorker(url), startWorker(url)];
  expect((await secondSweep.done).code).toBe(0);
  expect(outcomes(join(cwd, "queued"))).toEqual(outcomes(join(cwd, "local")));
  for (const rescuer of rescuers) {
    await said(rescuer, "Working for");
    rescuer.child.kill("SIGTERM");
  }
  expect((await Promise.all(rescuers.map(({ done }) => done))).map(({ code }) => code)).toEqual([0, 0]);

  const printed = [firstSweep, secondSweep, victim, ...rescuers].map(
    ({ output }) => output.stdout + output.stderr,
  );
  const stored = readdirSync(join(cwd, "queued")).map((name) =>
    readFileSync(join(cwd, "queued", name), "utf8"),
  );
  expect([...printed, ...stored].join()).not.toMatch(/s(@|%40)same/);
});

it("a resumed sweep finds its results under another sweep's newer ones", async () => {
  const { url } = await startRedis();
  const redis = client(url);
  const cwd = scratch({ "study.json": { ...study, seeds: 2 } });
  const sweep = (out) => start(["sweep", "study.json", "--out", out, "--queue", url], { cwd });
  for (const [at, out] of ["first", "second"].entries()) {
    const killed = sweep(out);
    await until(async () => (await redis.llen("bull:rateflow:wait")) === 4 * (at + 1));
    killed.child.kill("SIGKILL");
    await killed.done;
  }
  startWorker(url);
  await until(async () => (await redis.zcard("bull:rateflow:completed")) === 8);
  expect((await sweep("first").done).code).toBe(0);
  expect(linesOf(join(cwd, "first/results.jsonl"))).toHaveLength(4);
});

it("a wrong password is refused at once, and not shown", async () => {
  const { port } = await startRedis();
  const { code, stderr } = await rateflow(["worker", "--queue", `redis://:hunter2@127.0.0.1:${port}`]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/cannot connect to 127.0.0.1:\d+: WRONGPASS/)]);
  expect(stderr).not.toContain("hunter2");
});

it.each(["REDISS", " rediss"])("%j means TLS, so a plain server never gets the password", async (scheme) => {
  const { url } = await startRedis();
  const redis = client(url);
  await redis.config("RESETSTAT");
  const worker = startWorker(url.replace("redis", scheme));
  await until(() => worker.output.stderr);
  expect(await redis.info("commandstats")).not.toContain("cmdstat_auth");
  expect(await worker.done).toMatchObject({ code: 2, stderr: expect.stringContaining("cannot connect") });
});

it("REDISS works on a server that takes only TLS", async () => {
  const folder = scratch();
  const [key, certificate] = ["key.pem", "certificate.pem"].map((name) => join(folder, name));
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], { stdio: "ignore" });
  const { url } = await startRedis((port) => [
    ...`--port 0 --tls-port ${port} --tls-auth-clients no`.split(" "),
    ...["--tls-key-file", key, "--tls-cert-file", certificate],
  ]);
  const secure = url.replace("redis", "REDISS");
  const options = {
    cwd: scratch({ "study.json": { ...study, seeds: 1 } }),
    env: { NODE_EXTRA_CA_CERTS: certificate },
  };
  startWorker(secure, options);
  expect(await rateflow(["sweep", "study.json", "--queue", secure], options)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("2 points"),
  });
});

it("the database is the one asked for, or the command is refused", async () => {
  const { url } = await startRedis();
  const cwd = scratch({ "study.json": study });
  for (const [database, message] of [
    ["/abc", /expected a whole number as the database/],
    ["?db=abc", /expected a whole number as the database/],
    ["/99", /cannot use database 99 of 127.0.0.1:\d+: ERR DB index is out of range\n$/],
    ["?db=99", /cannot use database 99/],
  ]) {
    for (const command of [["worker"], ["sweep", "study.json"]]) {
      const { code, stderr } = await rateflow([...command, "--queue", url + database], { cwd });
      expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    }
  }
  start(["sweep", "study.json", "--queue", `${url}/3`], { cwd });
  const third = client(`${url}/3`);
  await until(() => third.llen("bull:rateflow:wait"));
  expect(await client(url).dbsize()).toBe(0);
});

const outages = {
  // A replica of a master that is not there keeps its data.
  READONLY: [
    async (redis) => redis.replicaof("127.0.0.1", await freePort()),
    (redis) => redis.replicaof("NO", "ONE"),
  ],
  OOM: [(redis) => redis.config("SET", "maxmemory", "1"), (redis) => redis.config("SET", "maxmemory", "0")],
};

it.each(Object.keys(outages))("a sweep and a worker tell of %s replies, and outlive them", async (reply) => {
  const [begin, end] = outages[reply];
  const { url } = await startRedis();
  const redis = client(url);
  const cwd = scratch({ "study.json": study });
  await rateflow(["sweep", "study.json", "--out", "local"], { cwd });

  await begin(redis);
  const sweep = start(["sweep", "study.json", "--out", "queued", "--queue", url], { cwd });
  const worker = startWorker(url);
  await Promise.all([said(sweep, reply), said(worker, reply)]);
  await end(redis);
  // Again, with points in the queue and in the worker's hands.
  await until(() => linesOf(join(cwd, "queued/results.jsonl")).length >= 2);
  await begin(redis);
  await sleep(2000);
  await end(redis);

  expect((await sweep.done).code).toBe(0);
  expect(outcomes(join(cwd, "queued"))).toEqual(outcomes(join(cwd, "local")));
  for (const { output } of [sweep, worker]) {
    expect(output.stderr.split(reply)).toHaveLength(2);
    expect(output.stderr).not.toContain("Warning");
  }
});

it.each(["~* +@all -@scripting", "~* +@all -@write", "~other:* +@all", "~* +@all -info"])(
  "a user with only %s is told so",
  async (rules) => {
    const { url, port } = await startRedis();
    await client(url).acl("SETUSER", "guest", "on", ">hunter2", ...rules.split(" "));
    const cwd = scratch({ "study.json": study });
    for (const command of [["worker"], ["sweep", "study.json"]]) {
      const queue = `redis://guest:hunter2@127.0.0.1:${port}`;
      const { code, stderr } = await rateflow([...command, "--queue", queue], { cwd });
      expect([code, stderr]).toEqual([
        2,
        expect.stringMatching(/refused a command: .*needs the permissions/),
      ]);
      expect(stderr).not.toMatch(/\n\s+at |hunter2/);
    }
  },
);

it("the permissions that the error names are enough", async () => {
  const { url, port } = await startRedis();
  await client(url).acl("SETUSER", "guest", "on", ">hunter2", "~bull:rateflow:*", "+@all");
  const queue = `redis://guest:hunter2@127.0.0.1:${port}`;
  startWorker(queue);
  const cwd = scratch({ "study.json": { ...study, seeds: 1 } });
  expect((await rateflow(["sweep", "study.json", "--queue", queue], { cwd })).code).toBe(0);
});

it.each([
  ["gone", "SIGTERM", ({ server }) => server.kill("SIGKILL")],
  ["frozen", "SIGINT", ({ server }) => server.kill("SIGSTOP")],
  ["read-only", "SIGINT", (_, redis) => outages.READONLY[0](redis)],
])("a busy worker stops while Redis is %s", async (_, signal, begin) => {
  const started = await startRedis();
  const redis = client(started.url).on("error", () => {});
  const cwd = scratch({ "study.json": { ...study, seeds: 100 } });
  const sweep = start(["sweep", "study.json", "--queue", started.url], { cwd });
  const worker = startWorker(started.url);
  await until(() => redis.llen("bull:rateflow:active"));
  await begin(started, redis);
  for (const { child } of [worker, sweep]) child.kill(signal);
  expect((await worker.done).code).toBe(0);
  await sweep.done;
  expect(sweep.child.signalCode).toBe(signal);
});

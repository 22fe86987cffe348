import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Encoder } from "@rateflow/frames";
import { expect, it } from "vitest";
import { bookOf, framesOf, readingOf, secondsOf, servers } from "../../../packages/gateway/test/network.ts";
import { linesOf, preloading, rateflow, scratch, until } from "./command.ts";
import { startGateway, startMosquitto } from "./mosquitto.ts";

const book = bookOf(["a", "bb"]);
const stamp = (hour) => new Date(1000 * secondsOf(hour)).toISOString().replace(".000", "");
const rowsOf = (id, days) =>
  Array.from({ length: 24 * days }, (_, hour) => `${stamp(hour)},${id},${readingOf(id, hour)}`);
const uplinks = (id, days) => framesOf(book, id, 0, 24 * days).map(servers.plain.up);

async function site(settings) {
  const [broker, cwd] = [await startMosquitto(settings), scratch({ "book.json": book })];
  const run = (flags = [], env = {}, url = broker.url) =>
    startGateway(["book.json", "--mqtt", url, "--state", "state", ...flags], { cwd, env });
  const rows = (name = "state/readings.csv") => linesOf(join(cwd, name)).slice(1).sort();
  return { broker, cwd, run, rows };
}

/** An environment in which `fault` runs in place of the command's writes, syncs and renames. It is given the true call. */
const faulty = (fault) =>
  preloading(`
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    const fault = ${fault};
    for (const name of ["writeSync", "fdatasyncSync", "writeFileSync", "renameSync"]) {
      const real = fs[name];
      fs[name] = (...args) => (args[0] === 1 || args[0] === 2 ? real(...args) : fault(name, args, real, fs));
    }
    syncBuiltinESMExports();
  `);

it.each(Object.entries(servers))(
  "asks for a lost frame through %s, skips the rest, and says so",
  async (_, server) => {
    const { broker, cwd, run, rows } = await site();
    const [gateway, { heard, send }] = [await run(), await broker.client(server.downTopic("a"))];
    const encoder = new Encoder(book, "a");
    const [first, , third] = framesOf(book, "a", 0, 72, encoder);
    const strays = [
      { ...first, id: "stranger" },
      { ...first, bytes: Buffer.from("junk") },
    ].map(server.up);
    await send([
      ...strays,
      { topic: "v3/farm/devices/a/up", payload: "{" },
      server.up(first),
      server.up(third),
    ]);
    await until(() => heard.length > 0);
    await send(encoder.hear(server.down(heard[0])).map((bytes) => server.up({ ...third, bytes })));
    await until(() => rows().length >= 72);
    const status = (...flags) =>
      rateflow(["gateway", "book.json", "--state", "state", "--status", ...flags], { cwd });
    expect(JSON.parse((await status("--json")).stdout).sensors[0]).toMatchObject({
      readings: 72,
      pending: 0,
      requests: 1,
    });
    expect((await gateway.stop()).code).toBe(0);
    expect(rows()).toEqual(rowsOf("a", 3));
    const { stdout } = await status();
    expect(stdout).toMatch(/a +2024-01-03T23:00:00Z +72 +0 +0 +1 +1 .*\n +bb +never/);
    expect(stdout).toMatch(/1 uplinks from unknown devices, lately "stranger".*\nSkipped 1 messages/);
  },
);

it("loses and doubles nothing, whichever write a kill interrupts", async () => {
  const { broker, run, rows } = await site();
  const { send } = await broker.client();
  await (await run()).stop();
  await send(uplinks("a", 600));
  for (let calls = 1; calls <= 20; calls++) {
    const killing = `((left) => (name, args, real) => {
      if (--left > 0) return real(...args);
      if (name === "writeSync") real(args[0], args[1].subarray(0, args[1].length >> 1));
      process.kill(process.pid, "SIGKILL");
    })(${calls})`;
    const gateway = await run([], faulty(killing));
    await until(() => gateway.child.signalCode || gateway.child.exitCode || rows().length >= 24 * 600);
    expect((await gateway.stop("SIGKILL")).stderr).not.toMatch(/error|Warning/);
  }
  const gateway = await run();
  await until(() => rows().length >= 24 * 600);
  expect((await gateway.stop()).stderr).not.toContain("Warning");
  expect(rows()).toEqual(rowsOf("a", 600));
});

it("waits out a full disk and a broker's restart, and starts a new file after a rotation", async () => {
  const { broker, cwd, run, rows } = await site();
  const filling = `(name, args, real, fs) => {
    if (!fs.existsSync("full") || !name.startsWith("write")) return real(...args);
    if (name === "writeSync" && args[2] === 0) return real(args[0], args[1].subarray(0, 7));
    throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });
  }`;
  const [gateway, { send }] = [await run([], faulty(filling)), await broker.client()];
  const frames = uplinks("a", 90);
  writeFileSync(join(cwd, "full"), "");
  await send(frames.slice(0, 30));
  await until(() => gateway.output.stderr.includes("the disk is full"));
  await broker.restart();
  await send(frames.slice(30, 60));
  expect(rows()).toEqual([]);
  rmSync(join(cwd, "full"));
  await until(() => rows().length >= 24 * 60);
  renameSync(join(cwd, "state/readings.csv"), join(cwd, "old.csv"));
  await until(() => linesOf(join(cwd, "state/readings.csv")).length > 0);
  await send(frames.slice(60));
  await until(() => rows().length >= 24 * 30);
  expect((await gateway.stop()).code).toBe(0);
  expect([...rows("old.csv"), ...rows()]).toEqual(rowsOf("a", 90));
  expect(readdirSync(join(cwd, "state")).filter((name) => name.startsWith("journal"))).toHaveLength(1);
});

it("publishes readings, and appends them as lines of JSON", async () => {
  const { broker, cwd, run } = await site();
  const { heard, send } = await broker.client("readings");
  const flags = ["--publish", "readings", "--out", "out.jsonl"];
  const frames = uplinks("bb", 80);
  for (const part of [frames.slice(0, 40), frames]) {
    const gateway = await run(flags);
    await send(part);
    await until(() => heard.length >= part.length);
    await gateway.stop();
  }
  const asRows = (readings) => readings.map(({ time, source, value }) => `${time},${source},${value}`);
  expect([...new Set(asRows(heard.flatMap(({ payload }) => JSON.parse(payload))))]).toEqual(rowsOf("bb", 80));
  expect(asRows(linesOf(join(cwd, "out.jsonl")).map((line) => JSON.parse(line)))).toEqual(rowsOf("bb", 80));
});

it("keeps a second gateway out of its folder, though not for a lock from before a reboot", async () => {
  const { cwd, run } = await site();
  mkdirSync(join(cwd, "state"));
  writeFileSync(join(cwd, "state/lock"), `since another-boot/1 process ${process.pid}\n`);
  expect((await run()).output.stderr).toContain("Listening");
  expect(await (await run()).done).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("another gateway"),
  });
});

it("checks the broker's certificate, takes the password from the environment, and never prints it", async () => {
  const keys = scratch({ users: "farm@ttn:sesame\n" });
  const openssl =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem -subj /CN=broker -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", openssl.split(" "), { cwd: keys, stdio: "ignore" });
  execFileSync("mosquitto_passwd", ["-U", "users"], { cwd: keys });
  const { broker, run } = await site([
    `certfile ${keys}/cert.pem`,
    `keyfile ${keys}/key.pem`,
    `password_file ${keys}/users`,
  ]);
  const trusting = { NODE_EXTRA_CA_CERTS: join(keys, "cert.pem") };
  for (const [user, env, code, said] of [
    ["farm@ttn", { RATEFLOW_MQTT_PASSWORD: "sesame" }, 2, "certificate"],
    ["farm@ttn", { ...trusting, RATEFLOW_MQTT_PASSWORD: "sesame2" }, 2, "check the user"],
    ["farm:sesame", trusting, 2, "put the password in RATEFLOW_MQTT_PASSWORD"],
    ["farm@ttn", { ...trusting, RATEFLOW_MQTT_PASSWORD: "sesame" }, 0, "Listening"],
  ]) {
    const outcome = await (await run([], env, `mqtts://${user}@127.0.0.1:${broker.port}`)).stop();
    expect(outcome).toMatchObject({ code, stderr: expect.stringContaining(said) });
    expect(outcome.stdout + outcome.stderr).not.toContain("sesame");
  }
});

it.each([
  [["--out", "book.json"], "holds something other than"],
  [["--out", "state/state.json"], "keeps its state there"],
  [["--out", "-"], "only a file"],
  [["--topic", "a/#/b"], "--topic: "],
  [["--publish", "a/+"], "--publish: "],
  [["--device", "x=c"], '--device: no codebook has "c"'],
])("refuses %j", async (flags, said) => {
  const { run } = await site();
  expect(await (await run(flags)).done).toMatchObject({ code: 2, stderr: expect.stringContaining(said) });
});

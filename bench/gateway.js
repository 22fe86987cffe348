// npm run bench -- gateway
// Frames a second through mosquitto on loopback and `rateflow gateway`, with its journal synced and its readings written.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fitFrameCodebook, Gateway, simulateAir } from "@rateflow/frames";
import { connectAsync } from "mqtt";
import { madeUpLog } from "./frames.js";
import { launcher, scratchFolder, short, table } from "./measure.js";

async function started(command, args, cwd, sign) {
  const child = spawn(command, args, { cwd, env: { PATH: `${process.env.PATH}:/usr/sbin` } });
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (text) => String(text).includes(sign) && resolve());
    child.on("error", reject).on("exit", () => reject(new Error(`${command} ended early`)));
  });
  return child;
}

async function stop(child) {
  child.kill();
  await once(child, "exit");
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  probe.close();
  return port;
}

function trafficOf({ sensors, wait, blocks, shared }) {
  const past = shared > 0 ? 4096 : 256;
  const { sources, period } = madeUpLog(sensors, past + wait * blocks, shared);
  const part = (from, to) => ({
    first: from - past,
    sources: sources.map(({ id, values }) => ({ id, values: values.slice(from, to) })),
  });
  const clock = { kind: "date", origin: Date.UTC(2024, 0, 1), period };
  const book = fitFrameCodebook(part(0, past), {
    clock,
    step: 1,
    wait,
    ...(shared === 0 && { requestsPerDay: 0 }),
  });
  const ups = [];
  simulateAir(book, part(past), { onFrame: (frame) => frame.direction === "up" && ups.push(frame) });
  const gateway = new Gateway(book);
  let bytes = "time,source,value\n".length;
  for (const frame of ups)
    for (const { source, value } of gateway.receive(frame).readings)
      bytes += `2024-01-01T00:00:00Z,${source},${value}\n`.length;
  return { book, ups, bytes };
}

/** The frames wait at the broker, so that no publisher competes for the cores. */
async function measure(traffic) {
  const { book, ups, bytes } = trafficOf(traffic);
  const [cwd, port] = [scratchFolder(), await freePort()];
  writeFileSync(join(cwd, "book.json"), JSON.stringify(book));
  writeFileSync(
    join(cwd, "broker.conf"),
    `listener ${port} 127.0.0.1\nallow_anonymous true\nmax_queued_messages 0\nset_tcp_nodelay true\n`,
  );
  const broker = await started("mosquitto", ["-c", "broker.conf"], cwd, " running");
  const url = `mqtt://127.0.0.1:${port}`;
  const run = () =>
    started(
      process.execPath,
      [launcher, "gateway", "book.json", "--mqtt", url, "--state", "state"],
      cwd,
      "Listening",
    );
  await stop(await run());
  const client = await connectAsync(url);
  for (const { source, at, bytes: frame } of ups) {
    const uplink = {
      f_port: 1,
      frm_payload: Buffer.from(frame).toString("base64"),
      received_at: new Date(1000 * at),
    };
    const body = { end_device_ids: { device_id: source }, uplink_message: uplink };
    await client.publishAsync(`v3/app/devices/${source}/up`, JSON.stringify(body), { qos: 1 });
  }
  await client.endAsync();
  const child = await run();
  const before = performance.now();
  while (statSync(join(cwd, "state/readings.csv")).size < bytes) await sleep(10);
  const seconds = (performance.now() - before) / 1000;
  const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1] / 1024;
  await stop(child);
  await stop(broker);
  return [
    ups.length,
    short(ups.length / seconds),
    short(peak),
    short(statSync(join(cwd, "state/state.json")).size / 1000),
  ];
}

export async function gateway() {
  const row = table("sensors", "code", "readings a frame", "frames", "frames a second", "MB", "state, kB");
  for (const traffic of [
    { sensors: 1000, wait: 24, blocks: 50, shared: 0 },
    { sensors: 1000, wait: 256, blocks: 20, shared: 0 },
    { sensors: 12, wait: 256, blocks: 200, shared: 0.9 },
  ])
    row(traffic.sensors, traffic.shared > 0 ? "joint" : "alone", traffic.wait, ...(await measure(traffic)));
}

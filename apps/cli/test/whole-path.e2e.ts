import { execFileSync, spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished } from "vitest";
import { bookOf, columns, secondsOf } from "../../../packages/frames/test/logs.ts";
import { servers } from "../../../packages/gateway/test/network.ts";
import { linesOf, rateflow, scratch, until } from "./command.ts";
import { startGateway, startMosquitto } from "./mosquitto.ts";

const [WAIT, LOSSY_BLOCKS, ALL_BLOCKS] = [128, 24, 48];
const server = servers.thingsStack;

it("brings every reading from the C encoder over a lossy link and a broker, through a gateway that is killed", async () => {
  // The sensors hold all that they sent, so that the outcome does not depend on how soon a request comes.
  const book = bookOf(columns(2, 2560), { wait: WAIT, payload: 111, memory: 16_000 });
  expect(book.sources[1].binning.margin).toBeLessThan(63);
  const values = columns(2, WAIT * ALL_BLOCKS, { seed: 2 });
  const [broker, cwd] = [await startMosquitto(), scratch({ "book.json": book })];
  const { heard, send } = await broker.client(server.downTopic("+"));
  const run = () => startGateway(["book.json", "--mqtt", broker.url, "--state", "state"], { cwd });

  const link = { lossy: true, frames: 0, lost: 0 };
  const arrives = () => !(link.lossy && ++link.frames % 5 === 2 && ++link.lost);
  const sensors = [];
  for (const { id } of book.sources) {
    await rateflow(["firmware", "book.json", "--source", id, "--out", id], { cwd });
    execFileSync("make", ["-s", "-C", id, "host"], { cwd });
    const host = spawn(join(cwd, id, "host"));
    onTestFinished(() => host.kill());
    const sensor = { id, host, frames: 0 };
    createInterface(host.stdout).on("line", (line) => {
      const [at, hex] = line.split(" ");
      sensor.frames++;
      if (arrives()) send([server.up({ id, at: Number(at), bytes: Buffer.from(hex, "hex") })]);
    });
    sensors.push(sensor);
  }
  const passRequests = () => {
    for (const message of heard.splice(0)) {
      const { host } = sensors.find(({ id }) => server.downTopic(id) === message.topic);
      if (arrives()) host.stdin.write(`down ${server.down(message).toString("hex")}\n`);
    }
  };

  let gateway = await run();
  for (let block = 0; block < ALL_BLOCKS; block++) {
    link.lossy = block < LOSSY_BLOCKS;
    const killed = block === 6 || block === 15;
    for (const [place, sensor] of sensors.entries()) {
      const [first, before] = [block * WAIT, sensor.frames];
      const lines = [...values[place].subarray(first, first + WAIT)].map(
        (value, row) => `${secondsOf(first + row)} ${value}\n`,
      );
      sensor.host.stdin.write(lines.join(""));
      await until(() => sensor.frames > before);
      if (killed && place === 0) await gateway.stop("SIGKILL");
    }
    if (killed) gateway = await run();
    await sleep(20);
    passRequests();
  }
  const rows = () => linesOf(join(cwd, "state/readings.csv")).slice(1);
  await until(() => {
    passRequests();
    return rows().length >= 2 * WAIT * ALL_BLOCKS;
  });
  await gateway.stop();
  expect(link.lost).toBeGreaterThan(9);
  const stamp = (row) => new Date(1000 * secondsOf(row)).toISOString().replace(".000", "");
  expect(rows().sort()).toEqual(
    sensors
      .flatMap(({ id }, place) => [...values[place]].map((value, row) => `${stamp(row)},${id},${value}`))
      .sort(),
  );
});

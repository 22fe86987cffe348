import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { connectAsync } from "mqtt";
import { onTestFinished } from "vitest";
import { freePort, scratch, start, until } from "./command.ts";

/** A broker of the test's own, on a free loopback port. It keeps its sessions over a `restart`. */
export async function startMosquitto(settings = ["allow_anonymous true"]) {
  const [port, cwd] = [await freePort(), scratch()];
  const lines = [
    `user ${userInfo().username}`,
    "persistence true",
    `persistence_location ${cwd}/`,
    "max_queued_messages 0",
    "set_tcp_nodelay true",
    `listener ${port} 127.0.0.1`,
    ...settings,
  ];
  writeFileSync(join(cwd, "broker.conf"), `${lines.join("\n")}\n`);
  let server = null;
  const run = async () => {
    server = spawn("mosquitto", ["-c", "broker.conf"], {
      cwd,
      env: { PATH: `${process.env.PATH}:/usr/sbin` },
    });
    let log = "";
    server.stderr.on("data", (text) => {
      log += text;
    });
    await once(server, "spawn");
    await until(() => log.includes(" running") || server.exitCode !== null);
    if (server.exitCode !== null) throw new Error(log);
  };
  onTestFinished(() => server.kill("SIGKILL"));
  await run();
  const url = `mqtt://127.0.0.1:${port}`;
  return {
    port,
    url,
    async restart() {
      server.kill();
      await once(server, "exit");
      await run();
    },
    /** A client that publishes, and gathers the messages of these topics. */
    async client(...topics) {
      const client = await connectAsync(url, { clean: false, clientId: "test", reconnectPeriod: 50 });
      onTestFinished(() => client.end(true));
      const heard = [];
      client.on("error", () => {}).on("message", (topic, payload) => heard.push({ topic, payload }));
      if (topics.length > 0) await client.subscribeAsync(topics, { qos: 1 });
      const send = (messages) =>
        Promise.all(messages.map(({ topic, payload }) => client.publishAsync(topic, payload, { qos: 1 })));
      return { heard, send };
    },
  };
}

/** Starts a gateway, and waits until it has subscribed or ended. */
export async function startGateway(args, options) {
  const gateway = start(["gateway", ...args], options);
  await until(
    () =>
      gateway.output.stderr.includes("Listening") ||
      gateway.child.exitCode !== null ||
      gateway.child.signalCode,
  );
  const stop = (signal = "SIGTERM") => {
    gateway.child.kill(signal);
    return gateway.done;
  };
  return { ...gateway, stop };
}

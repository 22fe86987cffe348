import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFailed, onTestFinished } from "vitest";

export const launcher = fileURLToPath(new URL("../bin/rateflow.js", import.meta.url));

/** Starts the built command. `done` gives its exit code and output. An `input` of null stays open. */
export function start(args, { input = "", cwd, env } = {}) {
  const child = spawn(process.execPath, [launcher, ...args], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => {});
  if (input !== null) child.stdin.end(input);
  let wasRunning = false;
  onTestFinished(() => {
    wasRunning = child.kill("SIGKILL");
  });
  onTestFailed(() => {
    if (wasRunning) console.error(`Still running: rateflow ${args.join(" ")}\n${output.stderr}`);
  });
  return {
    child,
    output,
    done: new Promise((resolve) => child.on("close", (code) => resolve({ code, ...output }))),
  };
}

export const rateflow = (args, options) => start(args, options).done;

/** A folder with these files, removed after the test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "rateflow-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  return folder;
}

/** An environment in which every thread of the command first runs this module. */
export function preloading(code) {
  return { NODE_OPTIONS: `--import=${pathToFileURL(join(scratch({ "preload.mjs": code }), "preload.mjs"))}` };
}

/** An environment in which the command's threads get this many points, and the next one stays in hand for ever. */
export function stallingAfter(points) {
  return preloading(`
    const { postMessage } = MessagePort.prototype;
    let sent = 0;
    MessagePort.prototype.postMessage = function (message, ...rest) {
      if (!message?.task?.point || ++sent <= ${points}) postMessage.call(this, message, ...rest);
    };
  `);
}

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Gives up before the test does, so that the failure names what never came. */
export async function until(holds) {
  const deadline = performance.now() + 120_000;
  while (!(await holds())) {
    if (performance.now() > deadline) throw new Error(`never held: ${holds}`);
    await sleep(10);
  }
}

export const linesOf = (path) =>
  existsSync(path) ? readFileSync(path, "utf8").split("\n").slice(0, -1) : [];

/** A sweep's results in one order, without their times. */
export const outcomes = (folder) =>
  linesOf(join(folder, "results.jsonl"))
    .map((line) => JSON.stringify({ ...JSON.parse(line), seconds: 0 }))
    .sort();

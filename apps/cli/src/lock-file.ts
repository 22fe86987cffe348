import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { InputError } from "@rateflow/model/notes";

/** Holds a lock file until the process ends. The lock of a process that was killed is taken over. */
export function lock(path: string, conflict: (holder: number) => string): void {
  const text = existsSync(path) ? readFileSync(path, "utf8") : "";
  // A released sweep writes the bare number. A line that a kill cut short has neither form.
  const [, since, pid = /^\d+\s*$/.exec(text)?.[0]] = /^since (\S+) process (\d+)\n$/.exec(text) ?? [];
  const holder = Number(pid);
  if (holder > 0 && holder !== process.pid) {
    const running = startOf(holder);
    if (running !== undefined && running === (since ?? running))
      throw new InputError(path, `${conflict(holder)}; if there is none, remove this file`);
  }
  rmSync(path, { force: true });
  writeFileSync(path, `since ${startOf(process.pid)} process ${process.pid}\n`, { flag: "wx" });
  process.once("exit", () => rmSync(path, { force: true }));
}

/** `undefined` if no such process runs. On Linux, its boot and start tell it from a later process with the same number. */
function startOf(pid: number): string | undefined {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") return undefined;
  }
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    // A killed process stays listed, as a zombie, until its parent collects it.
    if (fields[0] === "Z") return undefined;
    return `${readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim()}/${fields[19]}`;
  } catch {
    return "unknown";
  }
}

// Compiles the package in the current folder into a fresh dist/, so deleted sources leave nothing behind.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
process.exitCode = spawnSync("tsc", { stdio: "inherit", shell: true }).status ?? 1;

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { generateFirmware } from "../src/index.ts";

export const driver = fileURLToPath(new URL("driver.c", import.meta.url));
export const strict = "-std=c99 -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror -Isrc";
export const sanitizers = "-fsanitize=address,undefined -fno-sanitize-recover=all";

/** Writes a source's firmware to a folder that is removed after the test. `run` runs a shell command there. */
export function written(book, { id = book.sources.at(-1).id, readingBits } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "rateflow-firmware-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const firmware = generateFirmware(book, id, { readingBits });
  for (const [path, text] of Object.entries(firmware.files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const run = (command, input) =>
    execFileSync("sh", ["-c", command], { cwd: folder, input, maxBuffer: 1 << 28, stdio: "pipe" });
  return { ...firmware, folder, run };
}

// Installs and builds with nothing but Node and npm. Work that is up to date is skipped, and all
// output goes to standard error.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readManifest, root } from "./workspace.js";

// Flags of an outer npm, such as --global or --omit=dev during a git install, are not meant for these tools.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_config_(global|location|prefix|omit|include|call|package)$/i.test(name),
);

const env = {
  ...Object.fromEntries(inherited),
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
};

function run(command, doing) {
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, env, shell: true, encoding: "utf8" });
  if (status === 0) return;
  process.stderr.write(`${stdout}${stderr}\n${doing} failed: ${command}\n`);
  process.exit(1);
}

const stamp = join(root, "node_modules", ".installed-lock");
const lock = createHash("sha256")
  .update(readFileSync(join(root, "pnpm-lock.yaml")))
  .digest("hex");
if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lock) {
  process.stderr.write("Installing and building…\n");
  const install = "pnpm install --frozen-lockfile --prod=false --config.confirmModulesPurge=false";
  run(`npx --yes -p ${readManifest(root).packageManager} -c "${install}"`, "Installing");
  writeFileSync(stamp, lock);
}
run("turbo run build --output-logs=errors-only", "Building");

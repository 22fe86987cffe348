// Where the workspace's packages are, for the scripts and the test configuration.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export const members = ["packages", "apps"].flatMap((group) =>
  readdirSync(join(root, group))
    .map((name) => ({ name, group, folder: join(root, group, name) }))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map((member) => ({ ...member, manifest: readManifest(member.folder) })),
);

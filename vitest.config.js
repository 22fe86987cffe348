import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { root } from "./scripts/workspace.js";

const source = (file) => join(root, "packages", "$1", "src", file);

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@rateflow\/([\w-]+)$/, replacement: source("index.ts") },
      { find: /^@rateflow\/([\w-]+)\/(\w+)$/, replacement: source("$2.ts") },
    ],
  },
  test: {
    // Tests that need Chromium or Redis end in .e2e.ts and have scripts of their own.
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // A guard against hangs, not a measure of speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});

import { availableParallelism } from "node:os";
import { dirname, resolve } from "node:path";
import { defineConfig } from "vitest/config";

/**
 * Under Turborepo a package is freshly built, so its tests' imports of `src/` can load `dist/` instead. Vite turns
 * each use of an imported name into a property lookup, which makes numerical code up to 1.6 times as slow.
 */
const builtInPlaceOfSource = {
  name: "built-in-place-of-source",
  enforce: "pre",
  resolveId(specifier, importer) {
    if (!importer || !specifier.startsWith("../")) return null;
    const path = resolve(dirname(importer), specifier).replaceAll("\\", "/");
    const [, folder, module] = /^(.*\/packages\/[^/]+)\/src\/(.+)\.ts$/.exec(path) ?? [];
    return folder ? `${folder}/dist/${module}.js` : null;
  },
};

// Every package's `vitest run` finds this file, and runs the tests under its own folder.
export default defineConfig(({ mode }) => ({
  plugins: process.env.TURBO_HASH ? [builtInPlaceOfSource] : [],
  test: {
    // Tests that need Chromium, Redis or the registry, or that wait on clocks or run long, end in .e2e.ts, and run with `npm run test:e2e`.
    include: [`**/*.${mode === "e2e" ? "e2e" : "test"}.ts`],
    // Other packages are loaded as built, by Node itself: as a user gets them, and faster than through Vite.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    fileParallelism: mode !== "e2e",
    // The default leaves a core idle, which on two is half. Workers keep their modules from file to file.
    ...(mode !== "e2e" && { maxWorkers: availableParallelism(), isolate: false }),
    // A guard against hangs, not a measure of speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));

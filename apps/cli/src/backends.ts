import type { LpBackend } from "@rateflow/lp";
import { loadOptional } from "./optional.ts";

const loaders = {
  highs: async () => (await import("@rateflow/lp-highs")).createHighsBackend(),
  glpk: async () =>
    (
      await loadOptional(() => import("@rateflow/lp-glpk"), "the glpk backend (GPL-3.0)", "@rateflow/lp-glpk")
    ).createGlpkBackend(),
  js: async () => (await import("@rateflow/lp-js")).createJsBackend(),
} satisfies Record<string, () => Promise<LpBackend>>;

export type BackendName = keyof typeof loaders;

export const backendNames = Object.keys(loaders) as BackendName[];

const loaded = new Map<BackendName, Promise<LpBackend>>();

export function loadBackend(name: BackendName = "highs"): Promise<LpBackend> {
  const backend = loaded.get(name) ?? loaders[name]();
  loaded.set(name, backend);
  return backend;
}

import type { LpBackend } from "@rateflow/lp";
import wasmUrl from "highs/runtime?url";
import type { BackendName } from "./messages.ts";

const loaded = new Map<BackendName, Promise<LpBackend>>();

async function create(name: BackendName): Promise<LpBackend> {
  if (import.meta.env.WITH_GLPK && name === "glpk")
    return (await import("@rateflow/lp-glpk")).createGlpkBackend();
  if (name === "js") return (await import("@rateflow/lp-js")).createJsBackend();
  return (await import("@rateflow/lp-highs")).createHighsBackend({ wasmUrl });
}

export function loadBackend(name: BackendName): Promise<LpBackend> {
  const backend = loaded.get(name) ?? create(name);
  loaded.set(name, backend);
  return backend;
}

import { guardModel, type LpBackend } from "@rateflow/lp";
import highsModule from "highs";
import { highsModel } from "./model.ts";

export interface HighsOptions {
  /** Where `highs.wasm` is, for a bundler that moves it. By default it is found beside the `highs` package. */
  readonly wasmUrl?: string;
  /** HiGHS options by their own names, set on every model after this adapter's. */
  readonly solverOptions?: Readonly<Record<string, boolean | number | string>>;
}

// The package's types describe its CommonJS build; in the ES build the loader is the default export.
const loadHighs = highsModule as unknown as typeof highsModule.default;

/** Loads HiGHS. One backend serves any number of models. */
export async function createHighsBackend({
  wasmUrl,
  solverOptions = {},
}: HighsOptions = {}): Promise<LpBackend> {
  const highs = await loadHighs(wasmUrl === undefined ? {} : { locateFile: () => wasmUrl });
  return { name: "highs", createModel: () => guardModel(highsModel(highs, solverOptions)) };
}

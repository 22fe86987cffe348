import { createWarmBackend, type LpBackend, type LpFailure } from "@rateflow/lp";
import { highsModel } from "./model.ts";
import { Runtime } from "./runtime.ts";

/** The options of `createHighsBackend`. */
export interface HighsOptions {
  /** Where `highs.wasm` is, for a bundler that moves it. By default it is found beside the `highs` package. */
  readonly wasmUrl?: string;
  /**
   * HiGHS options by their own names, which win over this adapter's. A solve that reaches `time_limit` or an iteration
   * limit ends with `time-limit`, and a `message` that names the limit.
   */
  readonly solverOptions?: Readonly<Record<string, boolean | number | string>>;
}

/** Loads HiGHS. One backend serves any number of models. */
export async function createHighsBackend({
  wasmUrl,
  solverOptions = {},
}: HighsOptions = {}): Promise<LpBackend> {
  const runtime = new Runtime(wasmUrl);
  await runtime.load();
  const options = { ...solverOptions };
  const recover = (): Promise<LpFailure | undefined> =>
    runtime.load().then(
      () => undefined,
      (error: unknown) => ({
        status: "too-large",
        message: `HiGHS crashed, and did not load again: ${error}`,
      }),
    );
  return createWarmBackend({
    name: "highs",
    createModel: () => highsModel(runtime, options),
    recover,
    async solve({ columns, rows }, { timeLimit, signal, onRecovery }) {
      const start = performance.now();
      const failure = await recover();
      if (failure) return failure;
      const model = highsModel(runtime, options);
      try {
        model.addColumns(columns);
        model.addRows(rows);
        return model.solve({ timeLimit: timeLimit - (performance.now() - start) / 1000, signal, onRecovery });
      } finally {
        model.dispose();
      }
    },
  });
}

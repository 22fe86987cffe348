// biome-ignore-all lint/suspicious/noConsole: this file keeps glpk.js off the console, and writes nothing of its own
import loadGlpk, { type GLPK, type LP, type Options, type Result } from "#glpk";

/** An instance of GLPK whose `solve` prints nothing, and rejects with what GLPK said if it aborts. */
export interface QuietGlpk {
  readonly glpk: GLPK;
  solve(program: LP, options: Options): Promise<Result>;
}

/** Loads take turns, since each must put back the console that it found. */
let lastLoad: Promise<unknown> = Promise.resolve();

export function loadQuietly(): Promise<QuietGlpk> {
  const loading = lastLoad.then(load);
  lastLoad = loading.then(
    () => undefined,
    () => undefined,
  );
  return loading;
}

/**
 * glpk.js takes no options, and binds the console's methods as it loads. So for that moment they are
 * wrappers, which pass on all that is not written during a solve.
 */
async function load(): Promise<QuietGlpk> {
  let captured: string[] | undefined;
  const restorers = (["log", "error"] as const).map((method) => {
    const original = console[method];
    const wrapper = (...words: unknown[]): void => {
      if (captured) captured.push(words.join(" "));
      else original.apply(console, words);
    };
    // Unlike an assignment, this does not throw on a frozen console.
    Reflect.set(console, method, wrapper);
    return () => console[method] === wrapper && Reflect.set(console, method, original);
  });
  const glpk = await loadGlpk().finally(() => {
    for (const restore of restorers) restore();
  });
  return {
    glpk,
    // In a browser, glpk.js answers from a worker.
    async solve(program, options) {
      captured = [];
      try {
        return glpk.solve(program, options);
      } catch (error) {
        throw captured.length > 0 ? new Error(captured[0], { cause: error }) : error;
      } finally {
        captured = undefined;
      }
    },
  };
}

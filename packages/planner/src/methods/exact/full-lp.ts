import type { LpBackend } from "@rateflow/lp";
import { InputError, option } from "@rateflow/model/notes";
import type { Instance } from "../../instance/instance.ts";
import type { Bases } from "../../instance/regions/region.ts";
import { indices } from "../../numbers/vectors.ts";
import type { Search } from "../../search/search.ts";
import { solveExactly } from "./solve.ts";

/** The LP has a dense row per subset and terminal. At these limits it has about 4 million coefficients. */
const MOST_SOURCES = 16;
const MOST_ROWS = 2 ** 19;

export function checkFullLp({ regions, sources }: Instance): void {
  const refuse = (reason: string): InputError =>
    new InputError(option("method"), `full-lp ${reason}; use the exact method`);
  if (!regions[0].bases) throw refuse("is for lossless problems only");
  if (sources.length > MOST_SOURCES) {
    throw refuse(
      `writes out every subset, so it takes at most ${MOST_SOURCES} sources, not ${sources.length}`,
    );
  }
  if (regions.length * 2 ** sources.length > MOST_ROWS) {
    throw refuse(
      `takes at most ${MOST_ROWS} subsets × terminals, not ${regions.length * 2 ** sources.length}`,
    );
  }
}

/** The baseline: one LP with every link, and R(A) ≥ H(A | the rest) for every subset A and terminal. */
export function solveFullLp(search: Search, backend: LpBackend): Promise<void> {
  const { regions, sources } = search.instance;
  const { entropy, total } = regions[0].bases as Bases;
  const all = indices(sources.length);
  // Only broadcast cuts are left to add. Without any, the master's one round just finds the schedule and the
  // certificate.
  return solveExactly(search, backend, (flow) => {
    flow.addAllLinks();
    for (let mask = 1; mask < 2 ** all.length - 1; mask++) {
      const subset = all.filter((i) => mask & (1 << i));
      const needed = total - entropy.rank(all.filter((i) => !(mask & (1 << i))));
      for (const k of regions.keys())
        flow.program.addRow(
          needed,
          Infinity,
          subset.map((i) => flow.rate(k, i)),
          subset.map(() => 1),
        );
    }
  });
}

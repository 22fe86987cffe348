import type { RankOracle } from "@rateflow/polymatroid";
import { sum } from "../plan/arrays.ts";
import type { JointAlphabet } from "./alphabet.ts";
import { EndToEnd } from "./end-to-end.ts";
import { NetworkCode } from "./network-code.ts";
import { receivedRanks, suffices } from "./ranks.ts";

/** How many blocks to send where symbols are lost, and what may be spent on decoding each. */
export interface LossyRun {
  readonly blocks: number;
  readonly decoding?: { readonly alphabet: JointAlphabet; readonly maxCandidates: number };
}

export interface LossyOutcome {
  /** Over all blocks: the symbols sent, once for each receiver, and those of them that were lost. */
  readonly offered: number;
  readonly lost: number;
  /** Per terminal, in blocks, like the two below. */
  readonly short: readonly number[];
  readonly errors: readonly number[];
  readonly abandoned: readonly number[];
}

/**
 * Sends block after block on the timetable of `first`, each with erasures and coefficients of its own. One pattern of
 * losses for all would only show whether that pattern was lucky.
 */
export function runLossy(
  first: NetworkCode,
  blockLength: number,
  { blocks, decoding }: LossyRun,
  entropy: RankOracle,
  random: { readonly code: () => number; readonly data: () => number },
): LossyOutcome {
  const { planned, timetable, field } = first;
  const [short, errors, abandoned] = [0, 1, 2].map(() => planned.terminals.map(() => 0));
  const surprisals = decoding?.alphabet.surprisals();
  let [offered, lost] = [0, 0];
  for (let block = 0; block < blocks; block++) {
    const code = block === 0 ? first : new NetworkCode(planned, timetable, field, random.code);
    offered += code.offered;
    lost += code.offered - sum(code.receivers.map((nodes) => nodes.length));
    receivedRanks(code, entropy, blockLength).forEach((sets, k) => {
      if (!suffices(sets)) short[k]++;
    });
    if (!decoding || !surprisals) continue;
    const endToEnd = new EndToEnd(code, decoding.alphabet, blockLength, random.code);
    endToEnd.tryBlock(surprisals, decoding.maxCandidates, random.data).forEach((outcome, k) => {
      if (outcome !== "right") errors[k]++;
      if (outcome === "abandoned") abandoned[k]++;
    });
  }
  return { offered, lost, short, errors, abandoned };
}

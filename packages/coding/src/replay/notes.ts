import type { Codebook, Problem, Replay } from "@rateflow/model";
import { info, listed, type Note, option, phrase, warning } from "@rateflow/model/notes";
import type { PlanArrays } from "@rateflow/netcode";
import { countPresent, type Series } from "../codebook/series.ts";
import { sum } from "../sum.ts";

/** Where a replay's figures could be misread, or call for a change. */
export function notesOn(
  problem: Problem,
  planned: PlanArrays,
  book: Codebook,
  series: Series,
  { bits, sources, samples, readings, network, links, broadcasts }: Omit<Replay, "notes">,
): Note[] {
  const differs = (rates: ArrayLike<number>): boolean =>
    sum(sources.map((source, i) => Math.abs(source.planned - rates[i]))) > 1e-3 * bits.planned;
  const unheard = problem.sources.filter(
    (_, i) => !book.sources[i].silent && countPresent(series.values[i]) === 0,
  );
  const gaps = 1 - readings / (samples * book.sources.filter(({ silent }) => !silent).length);
  const period = book.clock && book.clock.kind !== "number" ? book.clock.period / 1000 : undefined;
  const past = book.clock && book.clock.kind === "date" && series.first < 0;
  return [
    differs(book.sources.map(({ rate }) => rate)) &&
      warning(
        "codebook-rates-differ",
        "the codebook was made for other rates than this plan's, and keeps to its own orders.",
      ),
    planned.rates.some(differs) &&
      warning(
        "terminal-rates-differ",
        phrase`the plan gives each terminal other rates, but a source has one stream for all, which costs more; import with ${option("commonRates")} to plan for that.`,
      ),
    past &&
      warning(
        "log-overlaps-past",
        "the log begins before the codebook's readings end. If they are the same readings, the figures flatter it.",
      ),
    period &&
      problem.period &&
      Math.abs(period / problem.period - 1) > 0.01 &&
      warning(
        "period-differs",
        `the log has a sample every ${period} s and the problem every ${problem.period} s; times and budgets follow the problem.`,
      ),
    unheard.length > 0 &&
      warning("sources-without-readings", `the log has no readings of ${listed(unheard)}.`),
    gaps >= 0.01 &&
      info(
        "gaps-not-sent",
        `${Math.round(100 * gaps)}% of the readings are gaps. They are not sent, while the plan counts on every one.`,
      ),
    bits.measured > bits.alone &&
      warning(
        "no-saving",
        "the sensors send no less than they would alone. The codebook may be out of date, or the blocks too short.",
      ),
    samples < 4 * book.blockLength &&
      book.cycle.length > 1 &&
      info(
        "too-few-blocks",
        "The plan shares its time among orders of decoding, which so few blocks cannot follow; shorter blocks come nearer.",
      ),
    network.lost > 0 &&
      network.offered < 50 * (links.length + broadcasts.length) &&
      info(
        "few-packets",
        "So few packets were sent that luck with losses sways the links' figures, the cost and the lifetime.",
      ),
    network.mode === "computed" &&
      info(
        "network-code-not-run",
        "The network code is too large to run, so the links' loads are computed from the measured bytes, at the mean losses.",
      ),
  ].filter((note) => typeof note === "object");
}

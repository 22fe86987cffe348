import { type Problem, serverOf } from "@rateflow/model";
import { cutOffSources, describeGap } from "@rateflow/model/geography";
import { listed, type Note, quote, warning } from "@rateflow/model/notes";

/** Each warning takes a pass over the links, and a few say enough. */
const MOST_TERMINALS = 100;

/** A warning for each terminal that some sources cannot reach, with how far they are out of range. */
export function cutOffNotes(problem: Problem): Note[] {
  const server = serverOf(problem);
  return problem.terminals.slice(0, MOST_TERMINALS).flatMap((terminal) => {
    const lost = cutOffSources(problem, terminal);
    if (lost.length === 0) return [];
    const target = terminal === server?.id ? "any gateway" : `terminal ${quote(terminal)}`;
    const sentences = [`no path leads to ${target} from ${listed(lost)}.`, describeGap(problem, terminal)];
    return warning("no-path", sentences.filter(Boolean).join(" "));
  });
}

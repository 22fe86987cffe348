import type { FrameReplay, Replay } from "@rateflow/model";
import type { ProblemInput } from "@rateflow/proof";
import { drawReplay } from "../charts/bars.ts";
import { viewFrameReplay } from "../frame-replay.ts";
import { viewReplay } from "../replay.ts";
import { sizeText } from "../wording.ts";
import { page, section, shown, table, text } from "./markup.ts";

/** A replay as one HTML page: no script, and nothing to fetch. */
export function renderReplay(problem: ProblemInput, replay: Replay): string {
  const { verdict, tables, details, warnings } = viewReplay(problem, replay);
  const { totals, sources, links } = tables;
  return page(problem.name ? `${problem.name}: a replay` : "Rateflow replay", [
    text("p", sizeText(problem), "aside"),
    text("p", verdict, "verdict"),
    ...warnings.map((warning) => text("p", warning, "verdict feasible")),
    table(totals.header, totals.rows),
    section(
      "Sources",
      "Bits per sample. Alone, each sensor predicts from its own past and uses an adaptive arithmetic coder.",
      shown(drawReplay(problem, replay)),
      table(sources.header, sources.rows),
    ),
    section("Links", "Bits sent per sample, the busiest first.", table(links.header, links.rows)),
    section("How it went", "", ...details.map((detail) => text("p", detail))),
  ]);
}

/** A replay in frames as one HTML page. */
export function renderFrameReplay(problem: ProblemInput, replay: FrameReplay): string {
  const { verdict, tables, details, warnings } = viewFrameReplay(problem, replay);
  const { totals, sources } = tables;
  return page(problem.name ? `${problem.name}: a replay` : "Rateflow replay", [
    text("p", sizeText(problem), "aside"),
    text("p", verdict, "verdict"),
    ...warnings.map((warning) => text("p", warning, "verdict feasible")),
    table(totals.header, totals.rows),
    section(
      "Sources",
      "Bits per sample on the air. The plan counts no frames.",
      table(sources.header, sources.rows),
    ),
    section("How it went", "", ...details.map((detail) => text("p", detail))),
  ]);
}

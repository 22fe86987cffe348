import type { CodedSimulation, RoutedSimulation } from "@rateflow/coding";
import type { Problem } from "@rateflow/model";
import { formatTable } from "@rateflow/report/text";

const short = (value: number): string => String(Number(value.toPrecision(4)));
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export function routedText({ paths }: RoutedSimulation): string {
  const rows = paths.map(({ source, rate, nodes }) => [source, short(rate), nodes.join(" → ")]);
  return `A CEO plan is routed, not coded.\n${formatTable("Paths", ["source", "bits per sample", "path"], rows, 100)}`;
}

export function codedText(problem: Problem, simulation: CodedSimulation): string {
  const { field, blockLength, margin, seed, objective, links, extraSymbols, terminals, skipped } = simulation;
  const over = links.filter(({ overCapacity }) => overCapacity);
  const against = (value: number): string =>
    objective.planned > 0
      ? `${short(value)} (${value < objective.planned ? "" : "+"}${percent(value / objective.planned - 1)})`
      : short(value);
  const rounding = [
    ["planned", short(objective.planned)],
    ["with the margin", against(objective.withMargin)],
    ["in whole symbols", against(objective.rounded)],
    [
      "symbols per block",
      `${links.reduce((total, { symbols }) => total + symbols, 0)} on ${links.length} links${extraSymbols > 0 ? `, ${extraSymbols} of them for cycles` : ""}`,
    ],
    ["links now over capacity", String(over.length)],
  ];
  const ranks = terminals.map(({ terminal, ranks: sets, ranksSuffice }) => {
    const tightest = sets.toSorted((a, b) => a.rank - a.needed - (b.rank - b.needed));
    const rows = tightest.map(({ sources, rank, needed }) => [
      sources.length > 6 ? `${sources.slice(0, 5).join(", ")}, … (${sources.length})` : sources.join(", "),
      String(rank),
      short(needed),
    ]);
    return formatTable(
      `Terminal ${terminal}: ${ranksSuffice ? "every rank suffices" : "a rank falls short"} (in symbols, tightest first)`,
      ["sources", "rank", "needed"],
      rows,
      5,
    );
  });
  const decodings = terminals.flatMap(({ terminal, decoding }) =>
    decoding
      ? [
          [
            terminal,
            `${decoding.errors} of ${decoding.trials}`,
            percent(decoding.errorRate),
            decoding.interval.map(percent).join(" to "),
          ],
        ]
      : [],
  );
  return [
    `A random linear code over GF(${field}), with blocks of ${blockLength} samples, a margin of ${percent(margin)} and seed ${seed}.\n`,
    formatTable(
      problem.goal === "max-lifetime" ? "The largest energy per sample ÷ battery" : "Cost",
      [],
      rounding,
    ),
    ...ranks,
    formatTable(
      "Maximum-likelihood decoding",
      ["terminal", "wrong blocks", "error rate", "95% interval"],
      decodings,
    ),
    skipped ? `\nNo blocks were decoded: ${skipped}.\n` : "",
  ].join("");
}

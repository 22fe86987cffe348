import type { Problem } from "@rateflow/model";
import type { CodedSimulation, RoutedSimulation } from "@rateflow/netcode";
import { formatTable } from "@rateflow/report/text";
import { namesOf } from "@rateflow/report/view";

const short = (value: number): string => String(Number(value.toPrecision(4)));
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export function routedText(problem: Problem, { paths, code, skipped }: RoutedSimulation): string {
  const name = namesOf(problem);
  const rows = paths.map(({ source, rate, nodes }) => [
    name(source),
    short(rate),
    nodes.map(name).join(" → "),
  ]);
  const table = formatTable("Paths", ["source", "bits per sample", "path"], rows, 100);
  if (!code && !skipped) return `A CEO plan is routed, not coded.\n${table}`;
  const run = code ? codedText(problem, code) : `No code was run: ${skipped}.\n`;
  return `A CEO plan's bits take these paths. Losses or broadcasts on them call for a code.\n${table}\n${run}`;
}

export function codedText(problem: Problem, simulation: CodedSimulation): string {
  const { field, blockLength, margin, seed, objective, links, extraSymbols, terminals, skipped } = simulation;
  const { broadcasts, budgets, erasures } = simulation;
  const name = namesOf(problem);
  const senders = [...links, ...(broadcasts ?? [])];
  const overspent = budgets?.filter(({ overLimit }) => overLimit);
  const over = senders.filter(({ overCapacity }) => overCapacity);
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
      `${senders.reduce((total, { symbols }) => total + symbols, 0)} on ${links.length} links${broadcasts ? ` and ${broadcasts.length} broadcast${broadcasts.length === 1 ? "" : "s"}` : ""}${extraSymbols > 0 ? `, ${extraSymbols} of them for cycles` : ""}`,
    ],
    [`${broadcasts ? "senders" : "links"} now over capacity`, String(over.length)],
    ...(overspent ? [["budgets now over their limit", String(overspent.length)]] : []),
  ];
  const ranks = terminals.map(({ terminal, ranks: sets, ranksSuffice }) => {
    const tightest = sets.toSorted((a, b) => a.rank - a.needed - (b.rank - b.needed));
    const rows = tightest.map(({ sources, rank, needed }) => [
      sources.length > 6
        ? `${sources.slice(0, 5).map(name).join(", ")}, … (${sources.length})`
        : sources.map(name).join(", "),
      String(rank),
      short(needed),
    ]);
    return formatTable(
      `Terminal ${name(terminal)}: ${ranksSuffice ? "every rank suffices" : "a rank falls short"}${erasures ? " in the first block" : ""} (in symbols, tightest first)`,
      ["sources", "rank", "needed"],
      rows,
      5,
    );
  });
  const decodings = terminals.flatMap(({ terminal, decoding }) =>
    decoding
      ? [
          [
            name(terminal),
            `${decoding.errors} of ${decoding.trials}`,
            percent(decoding.errorRate),
            decoding.interval.map(percent).join(" to "),
          ],
        ]
      : [],
  );
  const abandoned = terminals.reduce((total, { decoding }) => total + (decoding?.abandoned ?? 0), 0);
  return [
    `A random linear code over GF(${field}), with blocks of ${blockLength} samples, a margin of ${percent(margin)} and seed ${seed}.\n`,
    formatTable(
      problem.goal === "max-lifetime" ? "The largest energy per sample ÷ battery" : "Cost",
      [],
      rounding,
    ),
    overspentTable(problem, overspent),
    ...ranks,
    erasureTable(simulation, name),
    formatTable(
      "Maximum-likelihood decoding",
      ["terminal", "wrong blocks", "error rate", "95% interval"],
      decodings,
    ),
    abandoned > 0
      ? `\n${abandoned} of the wrong blocks had too many candidates to weigh; use shorter blocks.\n`
      : "",
    skipped ? `\nNo blocks were decoded: ${skipped}.\n` : "",
  ].join("");
}

function overspentTable({ budgets = [] }: Problem, overspent: CodedSimulation["budgets"] = []): string {
  const limits = new Map(budgets.map(({ id, limit }) => [id, limit]));
  const rows = overspent.map(({ budget, spent }) => [budget, short(spent), short(limits.get(budget) ?? 0)]);
  return formatTable("Budgets over their limit", ["budget", "spent", "limit"], rows, 10);
}

function erasureTable({ erasures, terminals }: CodedSimulation, name: (id: string) => string): string {
  if (!erasures) return "";
  const { blocks, offered, lost } = erasures;
  const rows = terminals.map(({ terminal, shortBlocks = 0 }) => [
    name(terminal),
    `${shortBlocks} of ${blocks}`,
  ]);
  const advice = terminals.some(({ shortBlocks }) => shortBlocks)
    ? "\nA plan provides for the mean losses. Longer blocks or a wider margin cover the unlucky ones.\n"
    : "";
  const title = `Erasures: hearers lost ${percent(lost / (offered || 1))} of the symbols`;
  return formatTable(title, ["terminal", "blocks short of rank"], rows) + advice;
}

import type { NetworkNode, Problem } from "@rateflow/model";
import { InputError, option } from "@rateflow/model/notes";
import { roundDigits } from "@rateflow/model/values";
import { type Radio, radioNetwork, radioRange } from "@rateflow/radio";
import { assembleProblem, equipmentOf } from "@rateflow/topology";
import type { AnyGenerateOptions, Settings } from "./options.ts";
import { type RandomField, randomField } from "./random-field.ts";
import { randomSources } from "./random-sources.ts";
import { sufficientPeriod } from "./sufficient-period.ts";

/** Two AA cells: 2500 mAh at 3 V. */
const BATTERY = 27_000;

/** The paper's radius as a share of the range, since links near the limit of the range deliver little. */
const GOOD_RANGE = 0.75;

/** Shares of the default field to try, until the period is known to suffice. */
const SHRINKING = [1, 0.8, 0.6, 0.45, 0.3, 0.2];

const id = (node: number): string => `n${node}`;

/** The paper's random field in metres, linked by a radio. */
export function generateWithRadio(
  radio: Radio,
  options: AnyGenerateOptions,
  settings: Settings,
  random: () => number,
): Problem {
  const { experiment = "slepian-wolf", seed = 1, headroom, broadcast } = options;
  const { dutyCycle, period: given } = settings.equipment;
  const range = radioRange(radio);
  if (range === 0) throw new InputError(option("radio"), "it does not reach even 1 m");
  const field = drawField(range, settings, seed, random);
  const terminals = field.terminals.map(id);
  const place = (side: number): NetworkNode[] =>
    Array.from(field.x, (x, node) => ({
      id: id(node),
      x: roundDigits(x * side, 7),
      y: roundDigits(field.y[node] * side, 7),
    }));
  const { model, ratesAt } = randomSources(field, options, random);

  // One rate for all terminals suits common rates too. Those nearest the terminals send the most.
  const remoteness = field.sources.map((node) =>
    field.terminals.reduce(
      (sum, end) => sum + Math.hypot(field.x[node] - field.x[end], field.y[node] - field.y[end]),
      0,
    ),
  );
  const neededPeriod = (side: number): number => {
    const supply = new Float64Array(settings.nodes);
    for (const [at, rate] of ratesAt(remoteness)?.entries() ?? []) supply[field.sources[at]] = rate;
    const nodes = place(side);
    const network = radioNetwork(radio, nodes, { period: 1, dutyCycle, terminals });
    // Rounded up, so that a headroom of 1 is feasible.
    return (
      1.001 *
      sufficientPeriod(network, new Map(nodes.map((node, at) => [node.id, at])), supply, field.terminals)
    );
  };
  const widest = roundDigits((GOOD_RANGE * range) / field.radius, 3);
  const mayShrink = options.period !== undefined && given !== undefined && settings.field === undefined;
  const side =
    settings.field ??
    (mayShrink
      ? SHRINKING.map((share) => roundDigits(share * widest, 3)).find((side) => neededPeriod(side) <= given)
      : undefined) ??
    widest;
  // Sources that need no bits fit in any period.
  const equipment =
    headroom === undefined
      ? settings.equipment
      : equipmentOf({ ...options, period: roundDigits(headroom * neededPeriod(side), 4) || 1 });

  const lifetime = experiment.endsWith("lifetime");
  const { battery = lifetime ? BATTERY : undefined, period } = equipment;
  const nodes = place(side).map((node) =>
    battery === undefined || (options.mains && terminals.includes(node.id)) ? node : { ...node, battery },
  );
  return assembleProblem(
    {
      name: `${experiment}, ${radio.name || "a radio"} in a field of ${side} m, seed ${seed}`,
      goal: lifetime ? "max-lifetime" : "min-cost",
      nodes,
      ...radioNetwork(radio, nodes, { period, dutyCycle, broadcast, terminals }),
      sources: field.sources.map(id),
      terminals,
      // The decay is per side of the field, so that the sources do not depend on its size.
      model: model.kind === "ceo" ? model : { ...model, decay: roundDigits(model.decay / side) },
    },
    equipment,
    options,
  );
}

function drawField(range: number, settings: Settings, seed: number, random: () => number): RandomField {
  // A little short of the range, so that rounding the positions breaks no link.
  const radius = settings.field && (0.999 * range) / settings.field;
  try {
    return randomField(settings, { seed, radius, twoWay: true }, random);
  } catch (error) {
    if (!(error instanceof InputError) || !settings.field) throw error;
    throw new InputError(
      option("field"),
      `in ${settings.field} m, with a range of ${roundDigits(range, 3)} m, ${error.reason.replace(/^at \S+ /, "").replace("the radius gives", "there are")}`,
      "not-connected",
    );
  }
}

import { type Link, oldestFormat, type Problem, serverOf } from "@rateflow/model";
import { InputError, option } from "@rateflow/model/notes";
import { checkOptions, type OptionRule, omitUndefined } from "@rateflow/model/values";
import { radioNetwork } from "@rateflow/radio";
import { equipmentOf, equipmentRules } from "./equipment.ts";
import { linksWithin } from "./links-within.ts";
import { radioModelOf } from "./radio-model.ts";
import { figuresOf, type LinkRule, type RadiusRule } from "./rule.ts";
import { rulerOf } from "./ruler.ts";

const rules: Record<Exclude<keyof RadiusRule, "transmit">, OptionRule> = {
  radius: "positive",
  cost: ["hop", "distance", "distance-squared", "paper"],
  capacity: "amount",
  amplifier: "amount",
  receive: "amount",
  rightward: [true, false],
  doubledNearby: [true, false],
};

/**
 * The problem with its links, broadcasts and budgets made anew from its nodes' positions. A radio takes the problem's
 * `period`. A radius also links the pairs in `also`, however far apart they are. Gateways keep their links to the
 * server.
 */
export function linkByRule(
  problem: Problem,
  rule: LinkRule,
  also: readonly Pick<Link, "from" | "to">[] = [],
): Problem {
  const { links: _, broadcasts: __, budgets: ___, radioModel: ____, ...rest } = problem;
  const { geography, period } = problem;
  checkOptions(rule, {
    ...equipmentRules,
    ...rules,
    ...("radius" in rule && rule.transmit !== "cost" && { transmit: "amount" }),
  });
  const server = problem.links && serverOf(problem);
  const backhaul = server?.gateways.map(({ link }) => problem.links[link]) ?? [];
  const nodes = problem.nodes.filter(({ id }) => id !== server?.id);
  const terminals = problem.terminals.filter((id) => id !== server?.id);
  const gateways = backhaul.map(({ from }) => from);
  const ruler = rulerOf(nodes, geography);
  if ("radio" in rule) {
    const equipment = equipmentOf({ ...rule, period });
    const { radio, dutyCycle } = equipment;
    if (!radio) throw new InputError(option("radio"), "expected a preset's name, or a radio");
    const metres = geography?.metresPerUnit ?? 1;
    const network = radioNetwork(
      radio,
      ruler.flattened.map(({ id, x = Number.NaN, y = Number.NaN }) => ({ id, x: metres * x, y: metres * y })),
      {
        period,
        dutyCycle,
        broadcast: rule.broadcast,
        terminals,
        gateways,
        distance: (a, b) => metres * ruler.distance(a, b),
      },
    );
    return {
      ...rest,
      ...network,
      links: [...network.links, ...backhaul],
      geography: { metresPerUnit: 1, ...geography },
      radioModel: radioModelOf(radio, equipment),
      format: "rateflow/2",
    };
  }
  if (rule.radius === undefined) throw new InputError(option("radius"), "expected a positive number");
  const at = new Map(nodes.map(({ id }, node) => [id, node]));
  const nodeOf = (id: string): number => at.get(id) ?? 0;
  const within = linksWithin(ruler, rule.radius, Math.max(1, problem.terminals.length)).filter(
    ({ from, to }) => !rule.rightward || Number(nodes[nodeOf(from)].x) <= Number(nodes[nodeOf(to)].x),
  );
  const further = also.filter(
    ({ from, to }) =>
      at.has(from) && at.has(to) && !within.some((link) => link.from === from && link.to === to),
  );
  const links = [...within, ...further].map(({ from, to }) => ({
    from,
    to,
    ...figuresOf(rule, ruler.distance(nodeOf(from), nodeOf(to))),
  }));
  const linked = omitUndefined({ ...rest, links: [...links, ...backhaul] });
  return { ...linked, format: oldestFormat(linked) };
}

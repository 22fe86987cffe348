import { type Link, oldestFormat, type Problem } from "@rateflow/model";
import { InputError, option } from "@rateflow/model/notes";
import { checkOptions, type OptionRule, omitUndefined } from "@rateflow/model/values";
import { radioNetwork } from "@rateflow/radio";
import { equipmentOf, equipmentRules } from "./equipment.ts";
import { linksWithin } from "./links-within.ts";
import { figuresOf, type LinkRule, type RadiusRule } from "./rule.ts";
import { planarRuler, positionOf } from "./ruler.ts";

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
 * `period`. A radius also links the pairs in `also`, however far apart they are.
 */
export function linkByRule(
  problem: Problem,
  rule: LinkRule,
  also: readonly Pick<Link, "from" | "to">[] = [],
): Problem {
  const { links: _, broadcasts: __, budgets: ___, ...rest } = problem;
  const { nodes, terminals, period } = problem;
  checkOptions(rule, {
    ...equipmentRules,
    ...rules,
    ...("radius" in rule && rule.transmit !== "cost" && { transmit: "amount" }),
  });
  if ("radio" in rule) {
    const { radio, dutyCycle } = equipmentOf({ ...rule, period });
    if (!radio) throw new InputError(option("radio"), "expected a preset's name, or a radio");
    const network = radioNetwork(radio, nodes, { period, dutyCycle, broadcast: rule.broadcast, terminals });
    return { ...rest, ...network, format: "rateflow/2" };
  }
  if (rule.radius === undefined) throw new InputError(option("radius"), "expected a positive number");
  const at = new Map(nodes.map((node) => [node.id, positionOf(node, "a radius")]));
  const points = [...at.values()];
  const between = (a = points[0], b = points[0]): number => Math.hypot(a.x - b.x, a.y - b.y);
  const within = linksWithin(planarRuler(nodes), rule.radius, Math.max(1, terminals.length)).filter(
    ({ from, to }) => !rule.rightward || Number(at.get(from)?.x) <= Number(at.get(to)?.x),
  );
  const further = also.filter(
    ({ from, to }) =>
      at.has(from) && at.has(to) && !within.some((link) => link.from === from && link.to === to),
  );
  const links = [...within, ...further].map(({ from, to }) => ({
    from,
    to,
    ...figuresOf(rule, between(at.get(from), at.get(to))),
  }));
  const linked = omitUndefined({ ...rest, links });
  return { ...linked, format: oldestFormat(linked) };
}

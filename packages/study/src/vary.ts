import { InputError, type Problem, parseProblem } from "@rateflow/model";

type Change = (problem: Problem, setting: unknown) => unknown;

const inModel: (field: string) => Change = (field) => (problem, setting) => ({
  ...problem,
  model: { ...problem.model, [field]: setting },
});

const changes: Record<string, Change> = {
  distortion: inModel("distortion"),
  step: inModel("step"),
  quantizer: inModel("quantizer"),
  variance: inModel("variance"),
  decay: inModel("decay"),
  exponent: inModel("exponent"),
  goal: (problem, goal) => ({ ...problem, goal }),
  capacity: (problem, capacity) => ({
    ...problem,
    links: problem.links.map((link) => ({ ...link, capacity })),
  }),
  capacityScale: (problem, scale) => ({
    ...problem,
    links: problem.links.map((link) =>
      link.capacity === undefined ? link : { ...link, capacity: link.capacity * Number(scale) },
    ),
  }),
  battery: (problem, battery) => ({
    ...problem,
    nodes: problem.nodes.map((node) => (node.battery === undefined ? node : { ...node, battery })),
  }),
};

/** A fixed problem with a point's parameters set. */
export function varyProblem(problem: Problem, parameters: Readonly<Record<string, unknown>>): Problem {
  return Object.entries(parameters).reduce((varied, [name, setting]) => {
    if (!Object.hasOwn(changes, name))
      throw new InputError(name, `unknown parameter; a problem has ${Object.keys(changes).join(", ")}`);
    return parseProblem(changes[name](varied, setting));
  }, problem);
}

import { type Problem, parseProblem } from "@rateflow/model";
import { generateProblem } from "@rateflow/scenario";
import butterfly from "../../../examples/butterfly.json?raw";
import orchard from "../../../examples/orchard.json?raw";

const makers: Record<string, () => Problem> = {
  "Orchard, from readings": () => parseProblem(orchard),
  Butterfly: () => parseProblem(butterfly),
  "The paper: Slepian-Wolf": () => generateProblem({ experiment: "slepian-wolf" }),
  "The paper: CEO": () => generateProblem({ experiment: "ceo" }),
  "The paper: lifetime": () => generateProblem({ experiment: "lifetime" }),
};

export const exampleNames: readonly string[] = Object.keys(makers);

export function example(name: string): Problem {
  return { ...makers[name](), name };
}

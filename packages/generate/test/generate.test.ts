import { expect, it } from "vitest";
import { generateProblem } from "../src/index.ts";

it("the default problem has the paper's parameters, and sizes past the limits are refused", () => {
  const { nodes, links, terminals, model } = generateProblem();
  expect([nodes.length, terminals.length, new Set(links.map(({ capacity }) => capacity))]).toEqual([
    50,
    3,
    new Set([20, 40]),
  ]);
  expect(model).toMatchObject({ variance: 1, decay: 1, step: 0.01, quantizer: "high-resolution" });
  expect(() => generateProblem({ nodes: 1e9 })).toThrow(/limit of 100,000/);
  expect(() => generateProblem({ sorces: 3 })).toThrow(/unknown setting/);
});

it.each([
  [{ radio: "cc2420", field: "5km" }, /^field: in 5000 m, with a range of .* too few/],
  [{ radio: "cc2420", headroom: 1, period: 30 }, /^period: conflicts with `headroom/],
  [{ field: 100 }, /^field: needs `radio/],
  [{ battery: "1kJ" }, /^battery: the paper's energies have no unit/],
])("refuses to generate with %j", (options, message) => {
  expect(() => generateProblem(options)).toThrow(message);
});

import { expect, it } from "vitest";
import { readLog } from "../src/index.ts";

const read = async (data, options) => (await readLog({ name: "log.csv", data }, options)).readings;
const valuesOf = ({ columns }) =>
  Object.fromEntries(columns.map(({ source, values }) => [source, [...values]]));

it("a long log in any order becomes rows in order of time", async () => {
  const log = await read("t,sensor,value\n30,b,6\n10,a,1\n30,a,3\n20,b,5\n30,a,4\n", {
    sources: ["a", "b", "c"],
  });
  expect(log.times).toEqual({ kind: "number", values: Float64Array.of(10, 20, 30) });
  expect(valuesOf(log)).toEqual({ a: [1, Number.NaN, 3.5], b: [Number.NaN, 5, 6] });
});

it.each([
  ["no times", "a,b\n,4\n2,5\n,6\n3,7\n"],
  ["labels", "time,a,b\nspring,,4\nsummer,2,5\nautumn,,6\nwinter,3,7\n"],
])("with %s, a sensor that is read alone keeps its rows", async (_, text) => {
  const log = await read(text, { sources: ["a"], others: ["b"] });
  expect(log.times).toBeUndefined();
  expect(valuesOf(log)).toEqual({ a: [Number.NaN, 2, Number.NaN, 3] });
});

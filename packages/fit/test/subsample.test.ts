import { expect, it } from "vitest";
import { Subsample } from "../src/samples/subsample.ts";

it("keeps a bounded share of a long log, in whole runs from all over it", () => {
  const kept = new Subsample();
  const sensors = [...Array(20).keys()];
  const count = 200_000;
  for (let t = 0; t < count; t++)
    kept.add(
      sensors,
      sensors.map(() => t),
    );
  const seen = [];
  kept.replay({ add: (_, [t]) => seen.push(t) });
  expect(seen.length * sensors.length).toBeLessThan(1.01e6);
  expect(seen.reduce((a, b) => a + b) / seen.length / count).toBeCloseTo(0.5, 2);
  expect(seen.filter((t, at) => t !== seen[at - 1] + 1 && t % 64 !== 0)).toEqual([]);
});

import { expect, it } from "vitest";
import { parseJson } from "../src/index.ts";

it.each([
  ["{},", "one object or list in 6 characters"],
  ["[[0]],", "one object or list in 6 characters"],
  ["[    ],", "4,000,000 empty objects and lists"],
])("refuses millions of %s before they are built", (item, limit) => {
  expect(() => parseJson(`[${item.repeat(4_100_000)}0]`)).toThrow(limit);
});

it("takes millions of the shortest pairs of coordinates", () => {
  expect(parseJson(`[${"[1,2],".repeat(2_100_000)}0]`).length).toBe(2_100_001);
});

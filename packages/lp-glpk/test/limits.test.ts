import { afterEach, expect, it, vi } from "vitest";
import { ringCover } from "../../lp/test/covering.ts";
import { createGlpkBackend } from "../src/index.ts";

afterEach(() => vi.restoreAllMocks());

it("loads GLPK again after its heap has filled, and says so", async () => {
  const backend = await createGlpkBackend();
  vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(() => {
    throw new RangeError("the heap is capped");
  });
  expect((await ringCover(backend, 100_001).solve()).status).toBe("too-large");
  const heard: string[] = [];
  const result = await ringCover(backend, 5).solve({ onRecovery: (kind) => heard.push(kind) });
  expect([result, heard]).toMatchObject([
    { status: "optimal", objective: expect.closeTo(2.5) },
    ["reloaded"],
  ]);
});

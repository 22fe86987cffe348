import fc from "fast-check";
import { expect, it } from "vitest";
import { candidatesFor, codeNumber, RangeDecoder, RangeEncoder, syndromeOf } from "../src/series.ts";

const starts = Uint16Array.of(0, 1, 20_000, 32_767, 32_768);
const step = fc.oneof(
  fc.tuple(fc.constantFrom(1, 32, 16_384, 32_767), fc.boolean()).map(([chance, value]) => ({
    run: (coder) => coder.flag(chance, value),
    bits: -Math.log2(value ? chance / 32_768 : 1 - chance / 32_768),
  })),
  fc.nat(3).map((value) => ({
    run: (coder) => coder.symbol(starts, value),
    bits: 15 - Math.log2(starts[value + 1] - starts[value]),
  })),
  fc.constantFrom(0, 255, 0xffffff).map((value) => ({ run: (coder) => coder.bits(24, value), bits: 24 })),
  fc.nat(2 ** 29).map((value) => ({
    run: (coder) => codeNumber(coder, 0, value),
    bits: 2 * Math.floor(Math.log2(value + 1)) + 1,
  })),
);

it("reads back what was written, whatever follows, in at most two bytes over the information", () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60 }), fc.constantFrom(0, 255, 77), (steps, after) => {
      const bytes = new Uint8Array(600).fill(after);
      const encoder = new RangeEncoder(bytes, 1);
      const written = steps.map(({ run }) => run(encoder));
      const end = encoder.finish();
      const decoder = new RangeDecoder(bytes, 1);
      expect(steps.map(({ run }) => run(decoder))).toEqual(written);
      expect([decoder.finish(), bytes[0]]).toEqual([end, after]);
      expect(end - 1).toBeLessThanOrEqual(steps.reduce((sum, { bits }) => sum + bits, 0) / 8 + 2);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it.each([32, 100, 256])(
  "finds %d residuals from a syndrome of under half their bits, and a longer one extends it",
  (count) => {
    const mean = Float64Array.from({ length: count }, (_, t) => Math.round(100 * Math.sin(t * t)));
    const residuals = mean.map((value, t) => value + Math.round(Math.sin(t ** 3)));
    const allocation = [255, 200, 40, 8, 0, 0, 0, 0].map((share) => Array(7).fill(share));
    const syndrome = syndromeOf(residuals, allocation, Math.ceil(0.4 * count));
    const guess = { mean, deviation: mean.map(() => 0.8), tails: 0 };
    expect([...candidatesFor(syndrome, allocation, guess, 8)[0]]).toEqual(
      [...residuals].map((value) => value + 0),
    );
    expect(syndromeOf(residuals, allocation, count).subarray(0, syndrome.length)).toEqual(syndrome);
  },
);

import * as z from "zod";
import type { Problem } from "./problem.ts";

const amount = z.number().nonnegative();
const positive = z.number().positive();
const quantizer = z.enum(["dithered", "high-resolution"]).optional();

const node = z.strictObject({
  id: z.string(),
  label: z.string().optional(),
  x: z.number().optional(),
  y: z.number().optional(),
  battery: positive.optional(),
  sense: amount.optional(),
});

const link = z.strictObject({
  from: z.string(),
  to: z.string(),
  capacity: amount.optional(),
  cost: amount.optional(),
  transmit: amount.optional(),
  receive: amount.optional(),
});

const outcome = z.strictObject({
  symbols: z.array(z.union([z.string(), z.number()], "expected a number or text in quotes")),
  probability: amount,
});

const model = z.discriminatedUnion(
  "kind",
  [
    z.strictObject({ kind: z.literal("discrete"), outcomes: z.array(outcome).min(1) }),
    z.strictObject({
      kind: z.literal("gaussian"),
      covariance: z.array(z.array(z.number())),
      step: positive,
      quantizer,
    }),
    z.strictObject({
      kind: z.literal("gaussian-field"),
      variance: amount,
      decay: amount,
      // Above 2 the formula is not a covariance.
      exponent: positive.max(2).optional(),
      step: positive,
      quantizer,
    }),
    z.strictObject({
      kind: z.literal("ceo"),
      variance: positive,
      noise: z.array(positive),
      distortion: positive,
    }),
  ],
  'expected a model of kind "discrete", "gaussian", "gaussian-field" or "ceo"',
);

export const problemSchema: z.ZodType<Problem> = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal("rateflow/1"),
  name: z.string().optional(),
  description: z.string().optional(),
  goal: z.enum(["min-cost", "max-lifetime"]).optional(),
  nodes: z.array(node).min(1),
  links: z.array(link),
  sources: z.array(z.string()).min(1),
  terminals: z.array(z.string()).min(1),
  model,
});

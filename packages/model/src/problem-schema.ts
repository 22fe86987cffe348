import * as z from "zod";
import type { Problem } from "./problem.ts";

const amount = z.number().nonnegative();
const positive = z.number().positive();

// Products and quotients of these must stay finite.
const moderate = (value: number): boolean => value <= 0 || (value >= 1e-60 && value <= 1e60);
const weight = amount.refine(moderate, "must be 0, or between 1e-60 and 1e60");
const stored = positive.refine(moderate, "must be between 1e-60 and 1e60");

const quantizer = z.enum(["dithered", "high-resolution"]).optional();

const degrees = { latitude: z.number().min(-90).max(90), longitude: z.number().min(-360).max(360) };

const geography = z.strictObject({
  metresPerUnit: stored.optional(),
  metresPerGivenUnit: stored.optional(),
  origin: z
    .strictObject({
      ...degrees,
      x: z.number().optional(),
      y: z.number().optional(),
      axes: z
        .array(z.number())
        .length(4)
        .refine(([a, b, c, d]) => a * d !== b * c, "must not be parallel")
        .optional(),
    })
    .optional(),
  greatCircles: z.boolean().optional(),
});

const node = z.strictObject({
  id: z.string(),
  label: z.string().optional(),
  x: z.number().optional(),
  y: z.number().optional(),
  latitude: degrees.latitude.optional(),
  longitude: degrees.longitude.optional(),
  height: z.number().optional(),
  battery: stored.optional(),
  sense: weight.optional(),
  idle: weight.optional(),
});

const sender = {
  capacity: amount.optional(),
  cost: weight.optional(),
  transmit: weight.optional(),
};

const framing = {
  mode: z.string().optional(),
  airtime: positive.optional(),
  payload: positive.optional(),
};

const link = z.strictObject({
  from: z.string(),
  to: z.string(),
  ...sender,
  receive: weight.optional(),
  delivery: stored.max(1).optional(),
  ...framing,
});

const position = z.int().nonnegative();

const broadcast = z.strictObject({ links: z.array(position).min(1), ...sender, ...framing });

const budget = z.strictObject({
  id: z.string(),
  description: z.string().optional(),
  limit: weight,
  uses: z.array(
    z.strictObject({ link: position.optional(), broadcast: position.optional(), weight: weight.optional() }),
  ),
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
  format: z.enum(["rateflow/1", "rateflow/2"]),
  name: z.string().optional(),
  description: z.string().optional(),
  goal: z.enum(["min-cost", "max-lifetime"]).optional(),
  nodes: z.array(node).min(1),
  links: z.array(link),
  sources: z.array(z.string()).min(1),
  terminals: z.array(z.string()).min(1),
  model,
  geography: geography.optional(),
  radioModel: z.strictObject({ range: amount, assumptions: z.array(z.string()) }).optional(),
  period: stored.optional(),
  units: z.strictObject({ cost: z.string().optional(), energy: z.string().optional() }).optional(),
  broadcasts: z.array(broadcast).optional(),
  budgets: z.array(budget).optional(),
  commonRates: z.boolean().optional(),
});

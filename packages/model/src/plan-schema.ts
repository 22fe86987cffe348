import * as z from "zod";
import type { Plan, StopCode } from "./plan.ts";

// Other tools may add fields to a plan, so objects are loose and keep what they do not know.
const list = <T extends z.ZodRawShape>(shape: T): z.ZodArray<z.ZodObject<T, z.core.$loose>> =>
  z.array(z.looseObject(shape));

// Signs are left to `verify`: a negative rate is a wrong plan, not an unreadable file.
const number = z.number();
const id = z.string();
const link = z.int();

// Any code is read, so that a plan from a later release opens.
const stopCode = z.string() as z.ZodType<StopCode>;
const recoveries = z.record(z.string(), z.int());

const certificate = z.looseObject({
  terminals: list({
    terminal: id,
    linkPrices: list({ link, price: number }),
    sourcePrices: list({ source: id, price: number }).optional(),
  }),
  batteryPrices: list({ node: id, price: number }).optional(),
  budgetPrices: list({ budget: id, price: number }).optional(),
});

const infeasibility = z.looseObject({
  reason: z.string(),
  terminal: id,
  cut: z
    .looseObject({ sources: z.array(id), needed: number, links: z.array(link), capacity: number })
    .optional(),
  leastDistortion: number.optional(),
  budgets: z.looseObject({ ids: z.array(id), factor: number.optional() }).optional(),
});

export const planSchema: z.ZodType<Plan> = z.looseObject({
  format: z.enum(["rateflow-plan/1", "rateflow-plan/2"]),
  status: z.enum(["optimal", "feasible", "infeasible", "unknown"]),
  objective: number.nullable().default(null),
  lifetime: number.nullish(),
  lowerBound: number.nullable().default(null),
  gap: number.nullish(),
  tolerance: number.optional(),
  method: z.string().optional(),
  backend: z.string().optional(),
  iterations: z.int().optional(),
  stoppedBy: z.string().optional(),
  stopCode: stopCode.optional(),
  restriction: z.string().optional(),
  recoveries: recoveries.optional(),
  infeasibility: infeasibility.optional(),
  distortion: number.optional(),
  links: list({ link, from: id.optional(), to: id.optional(), rate: number }).default([]),
  broadcasts: list({ broadcast: z.int(), rate: number }).optional(),
  terminals: list({
    terminal: id,
    rates: list({ source: id, rate: number, quantizerRate: number.optional() }),
    flows: list({ link, rate: number }),
    schedule: z.array(list({ share: number, order: z.array(id) })).optional(),
  }).default([]),
  energy: list({ node: id, energy: number, lifetime: number.nullable() }).optional(),
  ratesAlone: list({ source: id, rate: number }).optional(),
  certificate,
  trace: list({
    iteration: z.int(),
    lowerBound: number,
    recovered: number,
    violation: number,
    objective: number.nullable(),
    dual: number.optional(),
    recoveries: recoveries.optional(),
  }).optional(),
});

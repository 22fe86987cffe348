import * as z from "zod";
import type { Codebook, Requests } from "./codebook.ts";
import { InputError } from "./input-error.ts";
import { checkShape, openDocument } from "./shape.ts";

const number = z.number();
const positive = number.positive();
const index = z.int().nonnegative();
const word = index.max(2 ** 32 - 1);
const blockLength = z.int().positive().max(65_536);
const predictor = z.strictObject({
  centre: z.int32(),
  weights: z.array(z.int().min(-65_535).max(65_535)).max(8),
});

export const codebookSchema: z.ZodType<Codebook> = z.strictObject({
  format: z.literal("rateflow-codebook/1"),
  key: word,
  blockLength,
  terminals: z.array(z.string()),
  clock: z
    .strictObject({
      kind: z.enum(["date", "clock", "number"]),
      origin: number,
      period: positive,
      bin: z.union([positive, z.string()]).optional(),
    })
    .optional(),
  sources: z
    .array(
      z.strictObject({
        id: z.string(),
        rate: number,
        step: positive.optional(),
        zero: z.int(),
        symbols: z.array(z.union([z.string(), number])).optional(),
        spread: positive,
        predictor,
        ownPredictor: predictor,
        view: z.strictObject({ mean: number, gain: number, noise: positive }).optional(),
        silent: z.boolean().optional(),
      }),
    )
    .min(1),
  guides: z.array(
    z.strictObject({
      source: index,
      bits: number,
      saving: number,
      neighbours: z.array(index).max(30),
      planeEntropies: z.array(number.min(0).max(1)).optional(),
      bell: z
        .strictObject({
          tails: z.literal([0, 1, 2, 3]),
          ownTails: z.literal([0, 1, 2, 3]),
          terms: z.array(z.strictObject({ source: index, lag: z.int(), weight: number })),
          widths: z.array(number),
        })
        .optional(),
    }),
  ),
  cycle: z.array(z.array(index)).min(1),
  covariance: z.array(z.array(number)).optional(),
  outcomes: z.array(z.strictObject({ symbols: z.array(z.int()), count: positive })).optional(),
  signal: z.strictObject({ mean: number, variance: positive }).optional(),
});

export const requestsSchema: z.ZodType<Requests> = z.strictObject({
  format: z.literal("rateflow-requests/1"),
  key: word,
  missing: z.array(z.string()),
  blocks: z.array(
    z.strictObject({
      source: z.string(),
      first: z.int32(),
      count: blockLength,
      have: index,
      check: word,
      want: index,
    }),
  ),
});

/** For a field: the most items of a list, the limits within it or its items, or both. */
interface Lengths {
  readonly [field: string]: { readonly most?: number; readonly within?: Lengths };
}

/** Decoding takes time or memory in proportion to each. A fitted codebook has at most 16 terms and a cycle of 32. */
const MAX_LENGTHS: Lengths = {
  sources: { most: 5000, within: { symbols: { most: 4096 } } },
  guides: {
    most: 200_000,
    within: { planeEntropies: { most: 32 }, bell: { within: { terms: { most: 256 }, widths: { most: 5 } } } },
  },
  cycle: { most: 1024 },
  outcomes: { most: 1_000_000 },
};

/** Runs before the schema, which would copy every item first. */
function checkLengths(value: unknown, lengths: Lengths, path: string): void {
  for (const [field, { most = Infinity, within }] of Object.entries(lengths)) {
    const own = (value as Record<string, unknown> | null | undefined)?.[field];
    if (Array.isArray(own) && own.length > most) {
      const [found, limit] = [own.length, most].map((count) => count.toLocaleString("en-US"));
      throw new InputError(
        path + field,
        `${found} entries are more than the limit of ${limit}`,
        "limit-exceeded",
      );
    }
    if (!within) continue;
    if (Array.isArray(own))
      for (const [at, item] of own.entries()) checkLengths(item, within, `${path}${field}[${at}].`);
    else checkLengths(own, within, `${path}${field}.`);
  }
}

/** Reads a codebook from JSON text, its bytes, or a parsed value, and throws an `InputError` if it is malformed. */
export function parseCodebook(input: unknown): Codebook {
  const document = openDocument(input, ["rateflow-codebook/1"]);
  checkLengths(document, MAX_LENGTHS, "");
  const book = checkShape(codebookSchema, document);
  const { sources, guides, cycle, covariance, outcomes } = book;
  const demand = (holds: boolean, path: string, expected: string): void => {
    if (!holds) throw new InputError(path, `expected ${expected}`, "inconsistent-codebook");
  };
  guides.forEach(({ source, neighbours, bell }, at) => {
    const named = [source, ...neighbours, ...(bell?.terms.map((term) => term.source) ?? [])];
    demand(Math.max(...named) < sources.length, `guides[${at}]`, `sources below ${sources.length}`);
  });
  cycle.forEach((order, at) => {
    const served = new Set(order.flatMap((guide) => guides[guide]?.source ?? []));
    const whole = served.size === sources.length && order.length === sources.length;
    demand(whole, `cycle[${at}]`, "one guide for each source");
  });
  const fits = outcomes
    ? outcomes.every(({ symbols }) => symbols.length === sources.length)
    : covariance?.length === sources.length && covariance.every((row, i) => row.length === i + 1);
  demand(fits, outcomes ? "outcomes" : "covariance", "an entry for each source");
  return book;
}

/** Reads a terminal's requests in the same way. */
export function parseRequests(input: unknown): Requests {
  return checkShape(requestsSchema, openDocument(input, ["rateflow-requests/1"]));
}

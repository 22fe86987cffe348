import {
  ALLOCATION_LEVELS,
  CONTEXTS,
  MAX_CLASS,
  MAX_VALUE,
  MEAN_FEATURES,
  SCALE_FEATURES,
  SYMBOLS,
} from "@rateflow/compress/series";
import { limits, parseJson } from "@rateflow/model";
import { InputError, quote } from "@rateflow/model/notes";
import { z } from "zod";
import { type FrameCodebook, type FrameSource, keyOf } from "./codebook.ts";

export const MOST_PAYLOAD = 2047;
export const MOST_WAIT = 4096;
export const MOST_MEMORY = 60_000;
export const MOST_SEASON = 1_000_000;
export const MOST_PLANES = 12;
export const MOST_TERMS = 24;
export const WIDTH_FEATURES = 6;

const whole = (least: number, most: number): z.ZodInt => z.int().min(least).max(most);
const value = whole(-MAX_VALUE, MAX_VALUE);
const chance = whole(32, 32_736);
const weights = (kind: "plain" | "seasonal"): z.ZodType<{ mean: number[]; scale: number[] }> =>
  z.strictObject({
    mean: z.array(whole(-4095, 4095)).length(MEAN_FEATURES[kind]),
    scale: z.array(whole(-1023, 1023)).length(SCALE_FEATURES[kind]),
  });
const slots = (entry: z.ZodInt): z.ZodArray<z.ZodInt> => z.array(entry).min(1).max(96);

const model = z.strictObject({
  shift: whole(0, 14),
  firstClass: whole(0, MAX_CLASS),
  typical: whole(0, 2 ** 28),
  base: value,
  weights: weights("plain"),
  season: z
    .strictObject({
      length: whole(4, MOST_SEASON),
      drift: slots(whole(-32_767, 32_767)),
      logScale: slots(whole(-127, 127)),
      restClass: slots(whole(0, 3)),
      weights: weights("seasonal").optional(),
    })
    .refine(
      ({ drift, logScale, restClass }) =>
        drift.length === logScale.length && drift.length === restClass.length,
      "its tables differ in length",
    )
    .optional(),
  gaps: z.tuple([whole(1, 16_384), whole(1, 32_767)]),
  rest: z.strictObject({ value, chances: z.array(chance).length(12) }).optional(),
  repeats: z.array(chance).length(3).optional(),
  frequencies: z
    .array(
      z
        .array(whole(1, 32_768))
        .length(SYMBOLS)
        .refine(
          (table) => table.reduce((a, b) => a + b) === 32_768 && table[SYMBOLS - 1] >= 32,
          "expected a sum of 32768, with 32 or more for the last",
        ),
    )
    .length(CONTEXTS),
});

const binning = z.strictObject({
  allocation: z
    .array(
      z
        .array(whole(0, 255))
        .length(ALLOCATION_LEVELS)
        .refine((row) => row.every((share, at) => share >= (row[at - 1] ?? 0)), "expected rising shares"),
    )
    .min(1)
    .max(MOST_PLANES),
  slope: whole(0, 512),
  base: whole(-8192, 8192),
  margin: whole(0, 63),
  topUp: whole(1, MOST_PAYLOAD),
  terms: z
    .array(z.strictObject({ source: whole(0, limits.sources), lag: z.literal([-1, 0, 1]).optional() }))
    .min(1)
    .max(MOST_TERMS),
  moments: z.array(z.array(z.number()).max(MOST_TERMS + 2)).max(MOST_TERMS + 2),
  widths: z.array(z.number()).length(WIDTH_FEATURES),
  tails: z.literal([0, 1, 2, 3]),
  gap: z.number(),
  noise: z.number().min(0),
  spread: z.number().min(0),
});

const schema: z.ZodType<FrameCodebook> = z.strictObject({
  format: z.literal("rateflow-frames/1"),
  key: whole(0, 2 ** 32 - 1),
  payload: whole(11, MOST_PAYLOAD),
  overhead: whole(0, 1000),
  wait: whole(1, MOST_WAIT),
  memory: whole(0, MOST_MEMORY),
  requestsPerDay: z.int().min(0).optional(),
  clock: z.strictObject({
    kind: z.literal(["date", "clock", "number"]),
    origin: z.number(),
    period: z.number().positive(),
    bin: z.union([z.number(), z.string()]).optional(),
  }),
  grain: whole(1, MOST_WAIT),
  countOrder: whole(0, 11),
  sources: z
    .array(
      z.strictObject({
        id: z.string(),
        step: z.number().positive(),
        zero: whole(-(2 ** 43), 2 ** 43),
        delay: z.number().min(0),
        bits: z.number().min(0),
        planned: z.number().min(0).optional(),
        model,
        binning: binning.optional(),
      }),
    )
    .min(1)
    .max(limits.sources),
});

function checkSource({ binning }: FrameSource, at: number, { payload }: FrameCodebook): void {
  if (!binning) return;
  const refuse = (field: string, reason: string): InputError =>
    new InputError(`sources[${at}].binning.${field}`, reason, "invalid-codebook");
  if (binning.terms.some(({ source }) => source >= at))
    throw refuse("terms", "expected sources that come before this one");
  if (
    binning.moments.length !== binning.terms.length + 2 ||
    binning.moments.some((row, i) => row.length !== i + 1)
  )
    throw refuse("moments", "expected a lower triangle with a row for each term, and two more");
  if (binning.topUp > payload - 6) throw refuse("topUp", "it does not fit in a frame");
}

/** Whether parsed JSON claims to be a codebook for frames, of any version. */
export function isFrameCodebook(json: unknown): boolean {
  return String((json as { format?: unknown } | null)?.format).startsWith("rateflow-frames/");
}

/** Checks a codebook that is JSON text, its bytes or a parsed value. A fault throws an `InputError` with its place. */
export function parseFrameCodebook(input: unknown): FrameCodebook {
  const json = typeof input === "string" || input instanceof Uint8Array ? parseJson(input) : input;
  const { format } = (json ?? {}) as { format?: unknown };
  if (format !== "rateflow-frames/1")
    throw new InputError(
      "format",
      `expected "rateflow-frames/1", a codebook for frames; found ${quote(format)}`,
      "invalid-codebook",
    );
  const result = schema.safeParse(json);
  if (!result.success) {
    const [{ path, message }] = result.error.issues;
    throw new InputError(z.core.toDotPath(path), message, "invalid-codebook");
  }
  const book = result.data;
  book.sources.forEach((source, at) => {
    checkSource(source, at, book);
  });
  if (new Set(book.sources.map(({ id }) => id)).size < book.sources.length)
    throw new InputError("sources", "an id is repeated", "invalid-codebook");
  if (book.payload < 16 && (book.grain > 64 || book.countOrder > 5))
    throw new InputError("grain", "so small a payload has no room for this header", "invalid-codebook");
  if (keyOf(book) !== book.key)
    throw new InputError(
      "key",
      "it does not match the rest, so the file was changed after it was made",
      "invalid-codebook",
    );
  return book;
}

import { InputError, parseJson } from "@rateflow/model";
import * as z from "zod";
import type { Radio } from "./radio.ts";

/** The bounds are wide, but catch a figure in the wrong unit or with the wrong sign. */
function between(least: number, most: number, what: string): z.ZodNumber {
  const error = ({ input }: { input?: unknown }): string => {
    const expected = `expected ${what} from ${least} to ${most}`;
    return input === undefined ? `is missing; ${expected}` : `${expected}, found ${JSON.stringify(input)}`;
  };
  return z.number({ error }).min(least).max(most);
}

const whole = (least: number, most: number): z.ZodNumber =>
  between(least, most, "a whole number").refine(Number.isInteger);

const draw = {
  milliamps: between(1e-6, 1e5, "a number of mA").optional(),
  milliwatts: between(1e-6, 1e6, "a number of mW").optional(),
};
const sensitivity = between(-200, -10, "a number of dBm");
const payloadBytes = whole(1, 65_535);

const schema: z.ZodType<Radio> = z.strictObject({
  format: z.literal("rateflow-radio/1", 'expected "rateflow-radio/1"; a newer format needs a newer Rateflow'),
  name: z.string().optional(),
  notes: z.array(z.string()).optional(),
  voltage: between(0.1, 100, "a number of volts").optional(),
  transmit: z
    .array(z.strictObject({ dBm: between(-100, 60, "a number of dBm"), ...draw }))
    .min(1)
    .max(64),
  receive: z.strictObject(draw),
  modulation: z.discriminatedUnion(
    "kind",
    [
      z.strictObject({ kind: z.literal("802.15.4"), sensitivity }),
      z.strictObject({ kind: z.literal("fsk"), bitsPerSecond: between(1, 1e10, "a number"), sensitivity }),
      z.strictObject({
        kind: z.literal("lora"),
        kilohertz: between(1, 2000, "a number of kHz"),
        codingRate: z.enum(["4/5", "4/6", "4/7", "4/8"]).optional(),
        preambleSymbols: whole(1, 65_535).optional(),
        spreadingFactors: z
          .array(z.strictObject({ factor: whole(7, 12), sensitivity, payloadBytes: payloadBytes.optional() }))
          .min(1),
      }),
    ],
    'expected a modulation of kind "802.15.4", "fsk" or "lora"',
  ),
  frame: z.strictObject({ payloadBytes, overheadBytes: whole(0, 65_535) }),
  pathLoss: z.strictObject({
    atOneMetre: between(0, 200, "a number of dB"),
    exponent: between(1, 10, "a number"),
    shadowing: between(0, 30, "a number of dB").optional(),
  }),
});

/** The longest frame that each standard can send, in bytes. */
const MAX_FRAME_BYTES = { "802.15.4": 133, lora: 255, fsk: Infinity };

/** Reads a radio from JSON text, its bytes, or a parsed value. The first fault throws an `InputError`. */
export function parseRadio(input: unknown): Radio {
  const value = typeof input === "string" || input instanceof Uint8Array ? parseJson(input) : input;
  const result = schema.safeParse(value, { error: describe });
  if (!result.success) {
    // A wrong format explains every other fault, and a misspelt field explains a missing one.
    const { issues } = result.error;
    const { path, message, code } =
      issues.find(({ path }) => path[0] === "format") ??
      issues.find(({ code }) => code === "unrecognized_keys") ??
      issues[0];
    const kind =
      path[0] === "format"
        ? "wrong-format"
        : code === "unrecognized_keys"
          ? "unknown-field"
          : "schema-violation";
    throw new InputError(z.core.toDotPath(path), message, kind);
  }
  checkDraws(result.data);
  checkModes(result.data);
  return result.data;
}

const typeNames: Record<string, string> = { string: "text in quotes", array: "a list", object: "an object" };

function describe(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "unrecognized_keys") {
    const known = Object.keys((issue.inst as z.ZodObject).shape).join(", ");
    return `unknown field ${JSON.stringify(issue.keys[0])}; the fields here are ${known}`;
  }
  if (issue.code === "too_small") return "must not be empty";
  if (issue.input === undefined) return "is missing";
  return issue.code === "invalid_type"
    ? `expected ${typeNames[issue.expected] ?? issue.expected}`
    : undefined;
}

function checkDraws({ transmit, receive, voltage }: Radio): void {
  [...transmit, receive].forEach(({ milliamps, milliwatts }, at) => {
    const path = at < transmit.length ? `transmit[${at}]` : "receive";
    if ((milliamps === undefined) === (milliwatts === undefined))
      throw new InputError(path, 'expected either "milliamps" or "milliwatts"', "schema-violation");
    if (milliamps !== undefined && voltage === undefined)
      throw new InputError("voltage", `is missing, and ${path} is a current`, "schema-violation");
  });
}

function checkModes({ transmit, modulation, frame }: Radio): void {
  const checkDistinct = (values: number[], pathOf: (at: number) => string): void => {
    const at = values.findIndex((value, i) => values.indexOf(value) < i);
    if (at >= 0) throw new InputError(pathOf(at), `${values[at]} is given twice`, "repeated-mode");
  };
  checkDistinct(
    transmit.map(({ dBm }) => dBm),
    (at) => `transmit[${at}].dBm`,
  );
  if (modulation.kind === "lora")
    checkDistinct(
      modulation.spreadingFactors.map(({ factor }) => factor),
      (at) => `modulation.spreadingFactors[${at}].factor`,
    );
  const bytes = frame.payloadBytes + frame.overheadBytes;
  if (bytes > MAX_FRAME_BYTES[modulation.kind])
    throw new InputError(
      "frame",
      `payload and overhead are ${bytes} bytes, but ${modulation.kind} sends at most ${MAX_FRAME_BYTES[modulation.kind]}`,
      "frame-too-long",
    );
}

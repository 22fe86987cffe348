import type { experiments } from "@rateflow/generate";
import { radios } from "@rateflow/radio";

/** A choice's first entry is the default, and sets nothing. */
type Kind =
  | "text"
  | "number"
  | "list"
  | "pairs"
  | "range"
  | "check"
  | readonly (readonly [value: string, words: string])[];

export interface Option {
  readonly label: string;
  readonly kind: Kind;
  readonly placeholder?: string;
}

const choice = (label: string, first: string, others: Record<string, string>): Option => ({
  label,
  kind: [["", first], ...Object.entries(others)],
});
const text = (label: string, placeholder?: string): Option => ({ label, kind: "text", placeholder });
const number = (label: string, placeholder?: string): Option => ({ label, kind: "number", placeholder });
const check = (label: string): Option => ({ label, kind: "check" });

/** Every option of importing, generating and linking, under its name in `@rateflow/scenario`. */
export const options = {
  terminals: { label: "Terminals", kind: "list", placeholder: "gate, barn" },
  gateways: { label: "Gateways: any one will do", kind: "list", placeholder: "north, south" },
  sources: { label: "Only these sources", kind: "list", placeholder: "all with readings" },
  radius: number("Radius"),
  cost: choice("A bit costs", "1 per hop", {
    distance: "its distance",
    "distance-squared": "its distance squared",
  }),
  capacity: number("Link capacity", "unlimited"),
  twoWay: check("Links go both ways"),
  coordinates: choice("Positions are", "as the file says", { xy: "planar", latlon: "degrees" }),
  columns: { label: "Column roles", kind: "pairs", placeholder: "id=name, cost=3" },
  crs: text("Coordinate system", "as the file says"),
  positionUnit: text("Unit of positions", "as the file says"),
  nodesHeader: text("Header lines of the nodes", "detected"),
  linksHeader: text("Header lines of the links", "detected"),
  unplaced: choice("Nodes with no position", "stay so", {
    omit: "are left out",
    between: "go between their neighbours",
  }),
  repeatedLinks: choice("Repeated links", "as the file suggests", {
    merge: "are averaged",
    parallel: "stay parallel",
  }),

  radio: choice(
    "Radio",
    "none",
    Object.fromEntries(Object.entries(radios).map(([key, { name = key }]) => [key, name])),
  ),
  period: text("Time between samples", "30s"),
  dutyCycle: text("Duty cycle", "1%"),
  pathLoss: number("Path loss exponent", "the radio's"),
  payload: number("Bytes in a frame", "the radio's"),
  voltage: text("Voltage", "3V"),
  broadcast: check("Use broadcasts"),
  commonRates: check("One rate for all terminals"),

  goal: choice("Goal", "Least cost", { "max-lifetime": "Longest lifetime" }),
  battery: text("Battery", "2500mAh"),
  idle: text("Idle drain", "20uA"),
  transmit: text("Energy to send a bit", "50nJ"),
  amplifier: number("Amplifier energy"),
  receive: text("Energy to receive a bit"),
  sense: text("Energy to encode a bit"),

  bin: text("Average over", "10min"),
  missing: { label: "Values that mean a gap", kind: "list", placeholder: "-999" },
  range: { label: "Valid range", kind: "range", placeholder: "-20:60" },
  where: { label: "Only rows with", kind: "pairs", placeholder: "parameter=no2" },
  layout: choice("Layout", "detected", { wide: "a column per sensor", long: "rows of time, sensor, value" }),
  transposed: check("A row per sensor"),
  sheet: text("Sheet", "the first"),
  header: text("Header lines", "detected"),
  zone: text("Time zone", "UTC"),
  timeColumns: { label: "Time column", kind: "list" },
  sensorColumn: text("Sensor column"),
  valueColumn: text("Value column"),
  dateOrder: choice("Dates start with", "detected", { dmy: "the day", mdy: "the month" }),
  delimiter: choice("Cells are split by", "detected", {
    ",": "commas",
    ";": "semicolons",
    "\t": "tabs",
    " ": "spaces",
    "|": "bars",
    fixed: "fixed widths",
  }),
  decimal: choice("Decimal mark", "detected", { ".": "point", ",": "comma" }),
  encoding: text("Encoding", "detected"),

  model: choice("Model", "what suits the files", {
    gaussian: "Gaussian",
    "gaussian-field": "Gaussian field",
    discrete: "Discrete",
    ceo: "One signal, within a distortion",
  }),
  step: number("Accuracy step"),
  predict: check("Predict from each sensor's past"),
  quantizer: choice("Quantizer", "dithered", { "high-resolution": "high-resolution" }),
  variance: number("Variance"),
  decay: number("Decay"),
  exponent: number("Exponent"),
  noise: number("Noise variance"),
  distortion: number("Distortion"),

  experiment: choice("Kind", "Lossless, least cost", {
    ceo: "Within a distortion, least cost",
    lifetime: "Within a distortion, longest lifetime",
    "lossless-lifetime": "Lossless, longest lifetime",
  } satisfies Partial<Record<(typeof experiments)[number], string>>),
  seed: number("Seed", "1"),
  field: text("Side of the field", "to suit the range"),
  headroom: number("Headroom"),
} as const satisfies Record<string, Option>;

export type Key = keyof typeof options;

/** As typed. A ticked box is `"on"`. */
export type Texts = Readonly<Partial<Record<Key, string>>>;

/** The fields as the packages take them. What cannot be read is passed on as it is, to be refused there in words. */
export function parseOptions(texts: Texts): Record<string, unknown> {
  const entries = Object.entries(texts).flatMap(([key, typed = ""]) => {
    const { kind }: Option = options[key as Key];
    const given = Array.isArray(kind) ? typed : typed.trim();
    return given === "" ? [] : [[key, parse(kind, given)]];
  });
  return Object.fromEntries(entries);
}

function parse(kind: Kind, typed: string): unknown {
  const items = typed
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
  if (kind === "check") return true;
  if (kind === "list") return items;
  if (kind === "number" || kind === "text")
    return kind === "number" && !Number.isNaN(Number(typed)) ? Number(typed) : typed;
  if (kind === "pairs")
    return Object.fromEntries(
      items.map((item) => [item.split("=")[0].trim(), item.split("=").slice(1).join("=").trim()]),
    );
  if (kind !== "range") return typed;
  const [min, max] = typed.split(":").map((end) => (end.trim() === "" ? undefined : Number(end)));
  return { min, max };
}

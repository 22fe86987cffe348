import * as z from "zod";
import { PROJECT_FORMAT, type ProjectFile } from "./project-file.ts";

const [text, yes] = [z.string(), z.boolean()];
const [positive, amount] = [z.number().positive(), z.number().nonnegative()];
const [count, whole] = [z.int().min(1), z.int().nonnegative()];
const quantity = z.union([amount, text], "expected a number of at least 0, or one with a unit");
const lines = z.union([count, text], "expected a line, lines such as 2-4, or none");
const texts = z.array(text);
const paths = z.union([text, texts.min(1)], "expected a path, or a list of paths");
const fileOr = (what: string): z.ZodType => z.union([text, z.looseObject({})], `expected a path, or ${what}`);
const degrees = { latitude: z.number().min(-90).max(90), longitude: z.number().min(-180).max(180) };

const optional = (shape: z.ZodRawShape): z.ZodObject => z.strictObject(shape).partial();

const nodeEdit = z.strictObject({
  id: text,
  ...optional({
    add: yes,
    remove: yes,
    label: text.nullable(),
    x: z.number(),
    y: z.number(),
    ...degrees,
    height: z.number().nullable(),
    battery: quantity.nullable(),
    idle: quantity.nullable(),
    sense: quantity.nullable(),
    source: yes,
    terminal: yes,
    gateway: yes,
    noise: positive,
  }).shape,
});

const linkEdit = z.strictObject({
  from: text,
  ...optional({
    to: text,
    mode: text.nullable(),
    hearers: texts,
    add: yes,
    remove: yes,
    capacity: amount.nullable(),
    cost: amount.nullable(),
    transmit: amount.nullable(),
    receive: amount.nullable(),
    delivery: positive.max(1).nullable(),
  }).shape,
});

/** Each field with what it means, under the headings and in the order of a written file. */
export const sections: Readonly<Record<string, Readonly<Record<string, readonly [z.ZodType, string]>>>> = {
  "": {
    $schema: [text, "for an editor"],
    name: [text, "the title of reports"],
    assumed: [texts, "guesses: check each, then take it off this list"],
  },
  "Files, relative to this one": {
    nodes: [paths, "a table of nodes, or a whole network"],
    links: [text, "a table of links"],
    readings: [paths, "the log: files or folders"],
    replayReadings: [paths, "a later log, for replay"],
  },
  "Who wants the data": {
    terminals: [texts, "each gets all of it"],
    gateways: [texts, "any one of them will do"],
    sources: [texts, "default: the nodes with readings"],
    goal: [z.enum(["min-cost", "max-lifetime"]), "min-cost or max-lifetime"],
    commonRates: [yes, "one rate per source for all terminals"],
  },
  Positions: {
    columns: [z.record(text, text), "a heading or a number for each role"],
    coordinates: [z.enum(["xy", "latlon"]), "xy or latlon"],
    crs: [text, "of x and y, such as EPSG:2263"],
    positionUnit: [text, "of x and y, such as m, km or ft"],
    origin: [z.strictObject(degrees), "where x = 0 and y = 0 lie on Earth"],
    nodesHeader: [lines, "the header's lines in the table of nodes"],
    unplaced: [z.enum(["omit", "between"]), "for nodes with no position: omit or between"],
  },
  "Links by a radio": {
    radio: [fileOr("a preset, or the radio itself"), "cc2420, nrf52840, sx1276 or a file"],
    pathLoss: [positive, "the exponent; measure it on site"],
    payload: [count, "bytes of data in a frame"],
    dutyCycle: [quantity, "the share of the time in which a node may send"],
    broadcast: [yes, "let several nodes hear one frame"],
  },
  "Links by a radius, or from a file": {
    radius: [positive, "in the unit of x and y; km for degrees"],
    cost: [
      z.enum(["hop", "distance", "distance-squared", "paper"]),
      "of a bit: hop, distance or distance-squared",
    ],
    capacity: [amount, "bits per sample on a link"],
    transmit: [quantity, "energy per bit sent"],
    amplifier: [amount, "more energy per bit and squared distance"],
    receive: [quantity, "energy per bit received"],
    rightward: [yes, "with problem: links point right only, as in the paper"],
    doubledNearby: [yes, "with problem: short links have twice the capacity"],
    twoWay: [yes, "add the reverse of each link in the file"],
    linksHeader: [lines, "the header's lines in the table of links"],
    repeatedLinks: [z.enum(["merge", "parallel"]), "rows with the same ends: merge or parallel"],
  },
  "Batteries and time": {
    battery: [quantity, "of each node that has none in its file"],
    voltage: [quantity, "of the supply"],
    idle: [quantity, "what a node draws between frames"],
    sense: [quantity, "energy per bit encoded"],
    period: [quantity, "between samples; default: the log's"],
  },
  "How to read the log": {
    valueColumn: [text, "the quantity to read"],
    where: [z.record(text, z.union([text, texts])), "read only these rows"],
    bin: [quantity, "average into bins of this width"],
    range: [optional({ min: z.number(), max: z.number() }), "readings outside it are gaps"],
    missing: [texts, "values that mean a gap"],
    layout: [z.enum(["wide", "long"]), "wide or long"],
    transposed: [yes, "a row per sensor, and a column per time"],
    sheet: [text, "of a workbook, or * for all"],
    header: [lines, "the header's lines, or none"],
    timeColumn: [text, "a heading, or a number from 1"],
    timeColumns: [texts, "where a time takes several columns"],
    sensorColumn: [text, "in a long log"],
    dateOrder: [z.enum(["dmy", "mdy"]), "dmy or mdy"],
    zone: [text, "of times that state none"],
    delimiter: [text, "between cells, or fixed"],
    decimal: [z.enum([".", ","]), "the decimal mark"],
    encoding: [text, "such as windows-1250"],
  },
  "The source model": {
    step: [positive, "readings come back within half of this"],
    predict: [yes, "each sensor predicts from its own past"],
    model: [
      z.enum(["gaussian", "gaussian-field", "discrete", "ceo"]),
      "gaussian, gaussian-field, discrete or ceo",
    ],
    quantizer: [z.enum(["dithered", "high-resolution"]), "dithered or high-resolution"],
    variance: [positive, "of a field, or of the one signal"],
    decay: [amount, "of a field's correlation with distance"],
    exponent: [positive, "of the distance in that decay"],
    noise: [positive, "ceo: each sensor's noise variance"],
    distortion: [positive, "ceo: the mean squared error allowed"],
  },
  Frames: {
    frames: [
      optional({ wait: quantity, payload: count, overhead: whole, requestsPerDay: whole, memory: whole }),
      "for codebook",
    ],
  },
  "Made by hand": {
    edits: [
      optional({
        nodes: z.array(nodeEdit),
        links: z.array(linkEdit),
        model: optional({ step: positive, variance: amount, decay: amount, distortion: positive }),
      }),
      "applied after the files are read",
    ],
    problem: [fileOr("the problem itself"), "in place of nodes"],
  },
};

const fields = Object.values(sections).flatMap((section) => Object.entries(section));

export const projectSchema = z.strictObject({
  format: z.literal(PROJECT_FORMAT),
  ...Object.fromEntries(fields.map(([name, [shape, meaning]]) => [name, shape.describe(meaning).optional()])),
}) as z.ZodType<ProjectFile>;

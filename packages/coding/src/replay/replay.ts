import {
  type Codebook,
  InputError,
  type Plan,
  type Problem,
  type Readings,
  type Replay,
} from "@rateflow/model";
import { collectNotes, listed, misspeltOptionNotes, type NoteListener, option } from "@rateflow/model/notes";
import type { PlanArrays } from "@rateflow/netcode";
import { Routing, type Transmission, transmit } from "@rateflow/netcode";
import type { RankOracle } from "@rateflow/polymatroid";
import { type Load, loadOf } from "@rateflow/proof";
import { openCodebook, parcelKey } from "../codebook/codebook.ts";
import { quantizerOf } from "../codebook/quantizer.ts";
import { countPresent, seriesOf } from "../codebook/series.ts";
import { rawSeries } from "../fit/quantizers.ts";
import { decodeSeries } from "../streams/decode.ts";
import { checkMargin, DEFAULT_MARGIN } from "../streams/encode.ts";
import { sum } from "../sum.ts";
import { distortionOf } from "./distortion.ts";
import { type Exchange, exchangeAll } from "./feedback.ts";
import { bestLoad, compareLoads, routesFor } from "./loads.ts";
import { notesOn } from "./notes.ts";
import { checkArrival, pack, reassembleParcels } from "./parcels.ts";

/** The field operations that a block's network code may take: about as long as decoding its readings does. */
const OPERATIONS_PER_READING = 20_000;

/** A tenth of a second's worth, so that the code is run for short blocks too. */
const MIN_OPERATIONS = 3e7;

/** The options of `replay`. */
export interface ReplayOptions {
  /** For the run with no feedback. Default 0.1. */
  readonly margin?: number;
  /** Of the losses and the network code. Default 1. */
  readonly seed?: number;
  /** The planner's `solve`, which gives the sensors alone their own best routes. Without it they keep the plan's. */
  readonly solve?: (problem: Problem, options: { readonly rank: RankOracle }) => Promise<Plan>;
  /** Gets each of the `notes` as data. */
  readonly onNote?: NoteListener;
}

/** What `replay` measured, and the bytes that each source sent. */
export interface Replayed {
  readonly replay: Replay;
  /** Exactly what each source sent, in the problem's order. `decodeReadings` reads them. */
  readonly streams: readonly { readonly source: string; readonly bytes: Uint8Array }[];
}

/** Runs a log through the encoders, the network and the decoder, checks what comes out, and says what it took. */
export async function replay(
  problem: Problem,
  plan: Plan,
  codebook: Codebook,
  log: Readings,
  options: ReplayOptions = {},
): Promise<Replayed> {
  const { margin = DEFAULT_MARGIN, seed = 1, solve } = options;
  checkMargin(margin);
  if (!Number.isSafeInteger(seed)) throw new InputError(option("seed"), "expected a whole number");
  const book = openCodebook(codebook);
  const routing = new Routing(problem, plan);
  const planned = routing.arrays;
  checkMatch(problem, book, routing);
  if (book.sources.every(({ silent }) => silent))
    throw new InputError(
      "plan",
      "it meets the distortion with no source sending, so there is nothing to replay",
      "nothing-sent",
    );
  const { note, lines: notes } = collectNotes(options.onNote);
  misspeltOptionNotes(options, ["margin", "seed", "solve", "onNote"]).forEach(note);
  const converters = book.sources.map((coded, source) => ({
    id: coded.id,
    convert: quantizerOf(coded, source),
  }));
  const series = seriesOf(book.clock, log, converters, note);
  const counts = series.values.map((column, source) =>
    book.sources[source].silent ? 0 : countPresent(column),
  );
  if (sum(counts) === 0)
    throw new InputError(
      log.name ?? "readings",
      `it has no readings of the sources that send, of ${listed(problem.sources)}`,
      "no-readings",
    );

  const blocks = exchangeAll(book, series, margin);
  const key = parcelKey(book, log.times !== undefined);
  const [withFeedback, withoutFeedback, alone] = [
    (each: Exchange) => each.pieces,
    (each: Exchange) => [each.withoutFeedback],
    (each: Exchange) => [each.alone],
  ].map((piecesOf) => pack(book, key, blocks, piecesOf, series.length));
  const maxOperations = Math.max(MIN_OPERATIONS, OPERATIONS_PER_READING * book.blockLength * counts.length);
  const send = (over: Routing, { parcels, generations }: ReturnType<typeof pack>): Transmission =>
    transmit(over, parcels, { generations, maxOperations, seed });
  const { sent, received, ...network } = send(routing, withFeedback);
  checkArrival(book, series, received);
  const own = solve && (await routesFor(problem, alone.rates, solve));
  const loadFrom = (bytesSent: Float64Array, encoded: Float64Array): Load => ({
    sent: bytesSent.map((bytes) => (8 * bytes) / series.length),
    encoded,
  });
  const loads = {
    planned: loadOf(problem, plan, planned),
    measured: loadFrom(sent, withFeedback.rates),
    alone: bestLoad(
      problem,
      planned,
      (own ? [own, routing] : [routing]).map((over) => loadFrom(send(over, alone).sent, alone.rates)),
    ),
  };

  const exchanges = blocks.flat();
  const topUps = new Float64Array(counts.length);
  for (const each of exchanges) topUps[each.source] += each.topUps;
  const rounds = blocks.map((block) => sum(block.map((each) => each.topUps)));
  const failures = decodeSeries(book, reassembleParcels(book, withoutFeedback.parcels)).requests.blocks
    .length;
  const rates = nearestRates(book, planned);
  const { model } = problem;
  const figures: Omit<Replay, "notes"> = {
    samples: series.length,
    readings: sum(counts),
    blockLength: book.blockLength,
    bits: { planned: sum(rates), measured: sum(withFeedback.rates), alone: sum(alone.rates) },
    sources: problem.sources.map((source, i) => ({
      source,
      planned: rates[i],
      measured: withFeedback.rates[i],
      alone: alone.rates[i],
      readings: counts[i],
      bytes: withFeedback.parcels[i].length,
      topUps: topUps[i],
    })),
    ...compareLoads(problem, planned, loads),
    network,
    blocks: exchanges.length,
    topUps: { count: sum(topUps), bits: (8 * sum(exchanges.map((each) => each.topUpBytes))) / series.length },
    withoutFeedback: { margin, failed: failures / exchanges.length, bits: sum(withoutFeedback.rates) },
    delay: {
      samples: Math.min(book.blockLength, series.length),
      meanRounds: sum(rounds) / rounds.length,
      mostRounds: rounds.reduce((a, b) => Math.max(a, b)),
    },
    ...(model.kind === "ceo" && {
      distortion: distortionOf(
        book,
        model,
        plan.distortion ?? model.distortion,
        rawSeries(problem.sources, book.clock, log, note),
        series,
      ),
    }),
  };
  notesOn(problem, planned, book, series, figures).forEach(note);
  const streams = withFeedback.parcels.flatMap((bytes, i) =>
    bytes.length > 0 ? { source: problem.sources[i], bytes } : [],
  );
  return { replay: { ...figures, notes }, streams };
}

function checkMatch({ sources, model }: Problem, book: Codebook, routing: Routing): void {
  const refuse = (what: string): never => {
    throw new InputError("codebook", `it was made for a problem with ${what}`, "other-codebook");
  };
  const ids = book.sources.map(({ id }) => id);
  if (JSON.stringify(ids) !== JSON.stringify(sources)) refuse(`other sources: ${listed(ids)}`);
  if ((model.kind === "ceo") !== !!book.signal || (model.kind === "discrete") !== !!book.outcomes)
    refuse("another kind of model");
  if ("step" in model && model.step !== book.sources[0].step)
    refuse(`a step of ${book.sources[0].step}, not ${model.step}`);
  const cutOff = ids.filter((_, source) => !book.sources[source].silent && !routing.reaches(source));
  if (cutOff.length > 0)
    throw new InputError(
      "problem",
      `every source sends some bytes, but no path leads from ${listed(cutOff)} to each terminal`,
      "source-cut-off",
    );
}

/** Those of the terminal whose schedule the codebook follows. */
function nearestRates({ sources }: Codebook, { rates }: PlanArrays): Float64Array {
  const distance = (each: Float64Array): number =>
    sum(each.map((rate, i) => Math.abs(rate - sources[i].rate)));
  return rates.reduce((best, each) => (distance(each) < distance(best) ? each : best));
}

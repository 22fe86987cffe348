import type { StudentGuess } from "@rateflow/compress/series";
import { InputError } from "@rateflow/model/notes";
import { sampleAt, timeOfSample } from "../codebook/clock.ts";
import type { FrameCodebook, FrameSource } from "../codebook/codebook.ts";
import { binnedGuess, decodeBinned, idealBits } from "../joint/decode.ts";
import { guessFrom, neighbourRun } from "../joint/side-information.ts";
import { FEWEST_BINNED } from "../wire/binned.ts";
import type { Span } from "../wire/header.ts";
import { type BinnedFrame, type Frame, readFrame } from "../wire/read.ts";
import { mostWanted, type Wanted, writeRequest } from "../wire/request.ts";
import { type SourceCode, sourceCode } from "../wire/source-code.ts";
import { writeOwn } from "../wire/write.ts";
import { uncovered } from "./coverage.ts";
import { type Counts, copyOf, restoreState, type SavedGateway, saveState } from "./saved.ts";
import { type Pending, SourceState } from "./source-state.ts";
import { Steering } from "./steering.ts";

/** A frame as the radio hands it over. `at` is in seconds. */
export interface Uplink {
  readonly source: string;
  readonly at: number;
  readonly bytes: Uint8Array;
}

/** One decoded reading. */
export interface Reading {
  readonly source: string;
  /** In the unit of the codebook's clock: for dates, ms since 1970. */
  readonly time: number;
  readonly value: number;
}

/** What became of one uplink. */
export interface Received {
  /** `rejected` bytes are no frame of this source and codebook, from near this time. */
  readonly outcome: "accepted" | "repeated" | "rejected" | "unknown-source";
  /** Each reading comes out once, but not in order of time. A frame may bring out other sources' too. */
  readonly readings: readonly Reading[];
  /** To be sent to the frame's source now, while it listens. */
  readonly request?: Uint8Array;
}

/** What a gateway has of one sensor, and what it lacks. */
export interface SourceStatus {
  readonly source: string;
  /** The time of its last frame, in seconds. */
  readonly lastHeard?: number;
  readonly readings: number;
  /** Samples that are missing: those that the sensor may still hold, and those that are lost for good. */
  readonly pending: number;
  readonly lost: number;
  readonly frames: number;
  readonly requests: number;
  /** The bits per sample in its payloads of late, and those of the past that the codebook was fitted on. */
  readonly bits?: number;
  readonly expectedBits: number;
  readonly plannedBits?: number;
}

interface Sensor {
  readonly code: SourceCode;
  readonly state: SourceState;
  readonly steering: Steering;
  readonly counts: Counts;
  /** The sensors whose side information it is part of. */
  readonly dependents: Sensor[];
}

/** The frames over which the loss is estimated. */
const LOSS_MEMORY = 128;

function readingOf({ step, zero }: FrameSource, value: number): number {
  const perUnit = 1 / step;
  // Dividing gives 0.3 where multiplying by 0.1 would not, and is quicker than rounding the digits.
  return Number.isInteger(perUnit)
    ? (value + zero) / perUnit
    : Number(((value + zero) * step).toPrecision(15));
}

/** Decodes the frames of a codebook's sensors, one at a time and in any order, and asks for what is missing. Its memory is bounded. */
export class Gateway {
  readonly #book: FrameCodebook;
  readonly #sensors: readonly Sensor[];
  readonly #byId: ReadonlyMap<string, Sensor>;
  readonly #loss: { share: number; frames: number };

  /** With `saved`, it goes on exactly as the gateway that gave it would have. */
  constructor(book: FrameCodebook, saved?: SavedGateway) {
    if (saved && saved.key !== book.key)
      throw new InputError("saved", "this state is of another codebook", "other-codebook");
    this.#book = book;
    this.#loss = { share: 0, frames: 16, ...saved?.loss };
    this.#sensors = book.sources.map((source, place) => ({
      code: sourceCode(book, place),
      state: saved ? restoreState(saved.sources[place].state) : new SourceState(),
      steering: new Steering(book, source, saved && copyOf(saved.sources[place].steering)),
      counts: {
        readings: 0,
        frames: 0,
        requests: 0,
        recentBytes: 0,
        recentSamples: 0,
        ...saved?.sources[place].counts,
      },
      dependents: [],
    }));
    this.#byId = new Map(this.#sensors.map((sensor) => [sensor.code.source.id, sensor]));
    for (const sensor of this.#sensors)
      for (const place of this.#neighboursOf(sensor)) this.#sensors[place].dependents.push(sensor);
  }

  /** Takes one uplink. Gives the readings that it completes, and perhaps a request to send back. */
  receive({ source, at, bytes }: Uplink): Received {
    const sensor = this.#byId.get(source);
    if (!sensor) return { outcome: "unknown-source", readings: [] };
    const now = sampleAt(this.#book.clock, at);
    const frame = Math.abs(now) < 2 ** 30 ? readFrame(sensor.code, bytes, now) : undefined;
    if (!frame) return { outcome: "rejected", readings: [] };
    const { state, counts, steering } = sensor;
    const isAnswer = frame.kind !== "status" && frame.start < state.newest;
    const readings: Reading[] = [];
    const isNew = this.#take(sensor, frame, readings);
    counts.lastHeard = Math.max(at, counts.lastHeard ?? at);
    if (!isNew && frame.kind !== "status") return { outcome: "repeated", readings };
    counts.frames++;
    counts.recentBytes += bytes.length;
    if (isNew && (isAnswer || frame.kind === "status")) steering.memory.fruitless = 0;

    // Answers come oldest first, so those for later samples are still on their way.
    const wanted = state.wanted().filter(({ start }) => !isAnswer || start <= frame.start);
    const tell = !isAnswer && frame.kind !== "status" && steering.wantsToTell(at);
    if (wanted.length === 0 && !tell) steering.memory.fruitless = 0;
    if ((wanted.length === 0 && !tell) || !steering.takeRequest(at)) return { outcome: "accepted", readings };
    counts.requests++;
    return { outcome: "accepted", readings, request: this.#request(sensor, wanted) };
  }

  /** The request that each sensor would need for readings that are still missing, whatever the daily limit. */
  openRequests(): Uplink[] {
    return this.#sensors.flatMap((sensor) => {
      const wanted = sensor.state.wanted();
      const at = sensor.counts.lastHeard ?? 0;
      return wanted.length > 0
        ? { source: sensor.code.source.id, at, bytes: this.#request(sensor, wanted) }
        : [];
    });
  }

  /** What each sensor has sent, and what is missing. */
  status(): SourceStatus[] {
    return this.#sensors.map(
      ({ code: { source }, state, counts: { recentBytes, recentSamples, ...counts } }) => ({
        source: source.id,
        ...counts,
        ...state.missing(),
        ...(recentSamples > 0 && { bits: (8 * recentBytes) / recentSamples }),
        expectedBits: source.bits,
        ...(source.planned !== undefined && { plannedBits: source.planned }),
      }),
    );
  }

  /** All that it knows, as plain data for JSON. */
  save(): SavedGateway {
    return {
      key: this.#book.key,
      loss: { ...this.#loss },
      sources: this.#sensors.map(({ state, steering, counts }) => ({
        state: saveState(state),
        steering: copyOf(steering.memory),
        counts: { ...counts },
      })),
    };
  }

  #request({ code, steering }: Sensor, wanted: readonly Wanted[]): Uint8Array {
    const { margin, statusLevel } = steering.memory;
    return writeRequest(code, {
      margin,
      statusLevel,
      wanted: wanted.slice(0, mostWanted(this.#book.payload)),
    });
  }

  /** Returns whether the frame told anything new. */
  #take(sensor: Sensor, frame: Frame, readings: Reading[]): boolean {
    const { state, steering } = sensor;
    if (frame.kind === "status") {
      const [newest, oldest] = [state.newest, state.oldestHeld];
      state.newest = Math.max(newest, frame.start);
      state.oldestHeld = Math.max(oldest, frame.start - frame.held);
      if (state.newest > newest && newest > -Infinity) this.#countLoss(sensor, 1, 0);
      steering.memory.sinceStatus = 0;
      return state.newest > newest || state.oldestHeld > oldest;
    }
    const pending = state.pending.find((each) => each.frame.start === frame.start);
    if (frame.kind === "top-up") {
      if (!pending || pending.topUp) return false;
      pending.topUp = frame.syndrome;
      this.#retry(sensor, pending, readings);
      return true;
    }
    const isLatest = frame.start + frame.count > state.newest;
    const known =
      uncovered(state.covered, frame.start - Math.max(0, frame.idle), frame.start + frame.count).length === 0;
    const skipped = state.see(frame);
    if (known || (pending && frame.kind === "binned")) return isLatest;
    if (isLatest) this.#countFrame(sensor, frame, skipped);
    if (frame.kind === "binned") this.#takeBinned(sensor, frame, readings);
    else {
      if (pending) this.#learn(sensor, frame, frame.values, pending.firstSeen, pending);
      else if (isLatest && sensor.code.source.binning)
        this.#learn(sensor, frame, frame.values, this.#sideOf(sensor, frame));
      this.#deliver(sensor, frame.start, frame.values, readings);
    }
    return true;
  }

  #countFrame(sensor: Sensor, { start, count }: Span, skipped: number): void {
    const { counts, steering } = sensor;
    counts.recentBytes *= 63 / 64;
    counts.recentSamples = (63 / 64) * counts.recentSamples + count;
    if ((start + count) % this.#book.wait === 0) steering.memory.sinceStatus++;
    // A long outage says little of the next frame's chance.
    this.#countLoss(sensor, Math.min(4, Math.ceil(skipped / Math.max(1, count, this.#book.wait / 8))), 1);
  }

  #countLoss({ steering }: Sensor, lost: number, arrived: number): void {
    const loss = this.#loss;
    loss.frames = Math.min(LOSS_MEMORY, loss.frames + lost + arrived);
    loss.share += (lost - (lost + arrived) * loss.share) / loss.frames;
    // One standard error more, since a frame that is lost for good costs more than a status frame.
    if (this.#book.requestsPerDay !== 0)
      steering.adaptToLoss(loss.share + Math.sqrt(loss.share / loss.frames));
  }

  #neighboursOf({ code }: Sensor): number[] {
    return [...new Set(code.source.binning?.terms.map(({ source }) => source))];
  }

  #sideOf(sensor: Sensor, { start, count }: Span): Map<number, Float64Array> {
    return new Map(
      this.#neighboursOf(sensor).map((place) => [place, this.#sensors[place].state.window(start, count)]),
    );
  }

  /** For the residuals that a syndrome of these values covers. */
  #guess(
    { code: { source } }: Sensor,
    start: number,
    values: Float64Array,
    side: Pending["firstSeen"],
  ): StudentGuess {
    if (!source.binning) throw new Error(`${source.id} does not bin`);
    const runs = new Map(
      [...side].map(([place, window]) => [place, neighbourRun(this.#book.sources[place], window, start)]),
    );
    return binnedGuess(
      values,
      guessFrom(source.binning, runs, values.length, source.model.typical / 16 + 0.1),
    );
  }

  #takeBinned(sensor: Sensor, frame: BinnedFrame, readings: Reading[]): void {
    const pending: Pending = {
      frame,
      hopeless: false,
      failedBits: 0,
      firstSeen: this.#sideOf(sensor, frame),
    };
    sensor.state.addPending(pending);
    this.#retry(sensor, pending, readings);
  }

  #retry(sensor: Sensor, pending: Pending, readings: Reading[]): void {
    const values = this.#decode(sensor, pending);
    if (values) this.#deliver(sensor, pending.frame.start, values, readings);
  }

  #decode(sensor: Sensor, pending: Pending): Float64Array | undefined {
    const { frame, topUp = [] } = pending;
    const guess = this.#guess(sensor, frame.start, frame.outline, this.#sideOf(sensor, frame));
    const values = decodeBinned(sensor.code, frame, Uint8Array.from([...frame.syndrome, ...topUp]), guess);
    if (values) this.#learn(sensor, frame, values, pending.firstSeen, pending);
    else {
      pending.failedBits = 8 * (frame.syndrome.length + topUp.length);
      // 4.13 is √(2πe), so this is the entropy of a Gaussian.
      const entropy = guess.deviation.reduce(
        (sum, deviation) => sum + Math.max(0, Math.log2(4.13 * deviation)),
        0,
      );
      pending.hopeless = entropy > 8 * (frame.syndrome.length + (sensor.code.source.binning?.topUp ?? 0));
    }
    return values;
  }

  #learn(
    sensor: Sensor,
    { start, idle }: Span,
    values: Float64Array,
    side: Pending["firstSeen"],
    pending?: Pending,
  ): void {
    const { code, steering } = sensor;
    const guess = this.#guess(sensor, start, values, side);
    const residuals = guess.mean.length;
    if (residuals < FEWEST_BINNED) return;
    const ideal = idealBits(code.source, code.source.binning?.allocation.length ?? 0, values, start, guess);
    const ownBytes = writeOwn(code, start, idle, values).bytes.length;
    steering.observe(
      { ownBytes, residuals },
      ideal,
      pending && 8 * pending.frame.syndrome.length,
      pending?.failedBits,
    );
  }

  /** Puts out a run's new readings, and then those of the frames that were waiting for them. */
  #deliver(first: Sensor, firstStart: number, firstValues: Float64Array, readings: Reading[]): void {
    const queue = [{ sensor: first, start: firstStart, values: firstValues }];
    const queued = new Set<Pending>();
    for (const { sensor, start, values } of queue) {
      const { state, code, counts, dependents } = sensor;
      const before = readings.length;
      for (const [from, to] of state.add(start, values)) {
        for (let sample = from; sample < to; sample++) {
          const value = values[sample - start];
          if (Number.isNaN(value)) continue;
          readings.push({
            source: code.source.id,
            time: timeOfSample(this.#book.clock, sample),
            value: readingOf(code.source, value),
          });
        }
      }
      counts.readings += readings.length - before;
      if (dependents.length > 0) state.remember(start, values, this.#book);
      for (const dependent of dependents) {
        for (const pending of dependent.state.pending) {
          const { frame } = pending;
          if (
            queued.has(pending) ||
            frame.start >= start + values.length ||
            frame.start + frame.count <= start
          )
            continue;
          const decoded = this.#decode(dependent, pending);
          if (!decoded) continue;
          queued.add(pending);
          queue.push({ sensor: dependent, start: frame.start, values: decoded });
        }
      }
    }
  }
}

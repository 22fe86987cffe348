import { DAY, periodSeconds } from "../codebook/clock.ts";
import type { FrameCodebook, FrameSource } from "../codebook/codebook.ts";
import { bestMargin, type Excess, expectedBytes, type FrameSize } from "../joint/margin.ts";
import { RECORD_BYTES } from "../sensor/held-frames.ts";
import { NEUTRAL_MARGIN, NO_BINNING, syndromeBits } from "../wire/binned.ts";
import { STATUS_PER_BLOCK } from "../wire/request.ts";

/** The codebook's figures count as so many frames, and the running means forget over so many. */
const [PRIOR_FRAMES, MEMORY_FRAMES] = [4, 24];

/** Above the first loss, sensors are told to send status frames; below the second, to stop. */
const LOSSY = { from: 0.03, until: 0.01 };

/** Status frames are added until at most this share of the frames is expected to be lost for good. */
const TOLERATED_LOSS = 0.002;

/** After so many requests in a row that bring nothing, the sensor is asked ever more seldom. */
const PATIENCE = 12;

/** All that a sensor's steering remembers. */
export interface SteeringMemory {
  /** What the sensor should use. Every request carries both. */
  margin: number;
  statusLevel: number;
  /** The status level in the last request, and the blocks since the last status frame. */
  toldLevel: number;
  sinceStatus: number;
  /** The bytes that the sensor's margin has been expected to waste since it was last told another. */
  regret: number;
  /** The running mean and variance of the frames' excess, and the frames that they count. */
  frames: number;
  mean: number;
  variance: number;
  /** The excess of the last frames, as long as all lie far to one side of the mean. */
  outliers: number[];
  /** The times of the requests in the last 24 hours, if there is a limit. */
  asked: number[];
  /** The requests in a row that brought nothing. */
  fruitless: number;
}

/** Chooses one sensor's settings from its frames, and keeps its requests within the daily limit. */
export class Steering {
  readonly memory: SteeringMemory;
  readonly #book: FrameCodebook;
  readonly #source: FrameSource;

  constructor(book: FrameCodebook, source: FrameSource, saved?: SteeringMemory) {
    this.#book = book;
    this.#source = source;
    this.memory = saved ?? {
      margin: source.binning?.margin ?? NO_BINNING,
      statusLevel: 0,
      toldLevel: 0,
      sinceStatus: 0,
      regret: 0,
      frames: PRIOR_FRAMES,
      mean: 0,
      variance: (source.binning?.spread ?? 0) ** 2,
      outliers: [],
      asked: [],
      fruitless: 0,
    };
  }

  /** Learns from a decoded frame whose ideal syndrome has `ideal` bits. If it was binned, `sent` is its syndrome's bits,
   * and `failed` those of the longest syndrome that did not decode. */
  observe(size: FrameSize, ideal: number, sent?: number, failed = 0): void {
    const { binning } = this.#source;
    if (!binning) return;
    const { overhead, clock, wait } = this.#book;
    const root = Math.sqrt(size.residuals);
    const needed = Math.max(ideal + binning.gap * root, failed > 0 ? failed + binning.noise * root : 0);
    const excess = (needed - syndromeBits(binning, size.ownBytes, size.residuals, NEUTRAL_MARGIN)) / root;
    this.#track(excess, binning.spread);

    const recent: Excess = {
      mean: this.memory.mean,
      deviation: Math.sqrt(this.memory.variance + binning.noise ** 2),
    };
    const best = bestMargin(
      binning,
      this.#book,
      size,
      recent,
      DAY / periodSeconds(clock) / Math.min(wait, size.residuals),
    );
    const taken =
      sent === undefined ? size.ownBytes : expectedBytes(binning, overhead, size, recent, sent).bytes;
    this.memory.margin = best.margin;
    const overLimit = sent !== undefined && best.margin === NO_BINNING ? 1 : 0;
    this.memory.regret = 0.9 * this.memory.regret + Math.max(overLimit * overhead, taken - best.bytes);
  }

  /** `loss` is the share of all sensors' frames that has lately been lost. */
  adaptToLoss(loss: number): void {
    const { memory, wait, payload } = this.#book;
    if (loss < LOSSY.until) this.memory.statusLevel = 0;
    if (loss < LOSSY.from) return;
    // The held frames are in the sensor's own code, with their top-ups, and the data may need more bits than the past.
    const bytes = (1.35 * this.#source.bits * wait) / 8;
    const heldBlocks = Math.floor(memory / (bytes + RECORD_BYTES * Math.ceil(bytes / payload)));
    // A chance to ask is used if the sensor's frame, the request and the answer all arrive.
    const miss = 1 - (1 - loss) ** 3;
    const suffices = (level: number): boolean =>
      loss * miss ** (Math.max(1, heldBlocks) * (1 + STATUS_PER_BLOCK[level]) - 1) <= TOLERATED_LOSS;
    this.memory.statusLevel = Math.max(this.memory.statusLevel, [1, 2].find(suffices) ?? 3);
  }

  /** Whether the settings are worth a request of their own. Such requests may take half of the day's. */
  wantsToTell(at: number): boolean {
    const { overhead, requestsPerDay = Infinity } = this.#book;
    const unheeded = STATUS_PER_BLOCK[this.memory.statusLevel] > 0 && this.memory.sinceStatus > 1;
    const differs =
      this.memory.regret > overhead + 2 || this.memory.statusLevel !== this.memory.toldLevel || unheeded;
    return differs && this.#askedSince(at - DAY) < requestsPerDay / 2;
  }

  /** Whether a request may go out now. If so, it is counted. */
  takeRequest(at: number): boolean {
    const { requestsPerDay } = this.#book;
    if (this.#askedSince(at - DAY) >= (requestsPerDay ?? Infinity)) return false;
    const tries = ++this.memory.fruitless;
    if (tries > PATIENCE && (tries & (tries - 1)) !== 0 && tries % 256 !== 0) return false;
    if (requestsPerDay !== undefined) this.memory.asked.push(at);
    [this.memory.toldLevel, this.memory.regret, this.memory.sinceStatus] = [this.memory.statusLevel, 0, 0];
    return true;
  }

  #track(excess: number, spread: number): void {
    const { memory } = this;
    const deviation = Math.sqrt(memory.variance + 1);
    const error = excess - memory.mean;
    const run = memory.outliers.filter((earlier) => (earlier - memory.mean) * error > 0);
    memory.outliers = Math.abs(error) > deviation ? [...run, excess] : [];
    if (memory.outliers.length >= PRIOR_FRAMES) {
      // The data have changed, so the older frames no longer count.
      const { outliers } = memory;
      memory.mean = outliers.reduce((sum, each) => sum + each) / outliers.length;
      const scatter =
        outliers.reduce((sum, each) => sum + (each - memory.mean) ** 2, 0) / (outliers.length - 1);
      memory.variance = Math.max(spread ** 2, scatter);
      [memory.frames, memory.outliers] = [PRIOR_FRAMES, []];
      return;
    }
    // One wild frame costs one answer in the sensor's own code, whatever its size.
    const limited = Math.max(-4 * deviation, Math.min(4 * deviation, error));
    memory.frames = Math.min(MEMORY_FRAMES, memory.frames + 1);
    memory.mean += limited / memory.frames;
    memory.variance += (limited * limited - memory.variance) / memory.frames;
  }

  #askedSince(time: number): number {
    this.memory.asked = this.memory.asked.filter((at) => at > time);
    return this.memory.asked.length;
  }
}

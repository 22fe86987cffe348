import { MAX_CLASS, MAX_VALUE, MEAN_FEATURES, SCALE_FEATURES, type SeriesModel } from "./model.ts";

const clamp = (value: number, most: number): number => Math.max(-most, Math.min(most, value));

/** 8 · log₂ of a positive number, rounded down on a straight line between powers of 2. */
function log8(value: number): number {
  const octave = 31 - Math.clz32(value);
  return 8 * octave + ((octave >= 3 ? value >>> (octave - 3) : value << (3 - octave)) & 7);
}

/**
 * Predicts each value of a run, and its error's size, from the values before it in that run. All is in 32-bit integers.
 * For each sample call `skip` if it is a gap, and otherwise `predict` and then `update`.
 */
export class Predictor {
  /** After `predict`: the prediction, and whether it was rounded up. */
  mean = 0;
  roundedUp = false;
  /** After `predict`: the error's mean size is about 2^(`scaleClass` ÷ 2 − 2.75). */
  scaleClass = 0;
  restContext = 0;
  /** The last value, and how many times in a row it has repeated, up to 2. */
  last = 0;
  repeatContext = 0;
  started = false;
  /** After `predict`, for fitting: the features, how many of them were used, and the slot of the season. */
  readonly meanFeatures: Int32Array = new Int32Array(MEAN_FEATURES.seasonal);
  readonly scaleFeatures: Int32Array = new Int32Array(SCALE_FEATURES.seasonal);
  seasonal = false;
  slot = 0;

  readonly #model: SeriesModel;
  /** The run so far, in which a gap holds the last value. */
  readonly #held: Int32Array;
  #at = 0;
  #firstAt = 0;
  #phase = 0;
  #fast: number;
  #slow: number;
  #seen = 0;

  /** `first` is the number of the run's first sample, which gives its place in the season. */
  constructor(model: SeriesModel, first: number, length: number) {
    this.#model = model;
    this.#held = new Int32Array(length);
    this.#fast = this.#slow = model.typical;
    const period = model.season?.length ?? 1;
    this.#phase = ((first % period) + period) % period;
    this.meanFeatures[9] = 8;
    this.scaleFeatures[0] = 64;
  }

  /** Passes over a sample that has no reading. */
  skip(): void {
    this.#advance();
  }

  /** Works out the prediction and the scale of the next reading. */
  predict(): void {
    const { season, rest, base, shift, weights, firstClass } = this.#model;
    const { last, meanFeatures: features, scaleFeatures: logs } = this;
    const held = this.#held;
    const before = this.#at - (season?.length ?? 0);
    this.slot = season ? ((this.#phase * season.drift.length) / season.length) | 0 : 0;
    const seasonal = this.started && before > this.#firstAt ? season?.weights : undefined;
    this.seasonal = seasonal !== undefined;
    if (rest) {
      const expected = seasonal ? (held[before] === rest.value ? 5 : 4) : (season?.restClass[this.slot] ?? 0);
      this.restContext = 2 * expected + Number(this.started ? last === rest.value : expected >= 2);
    }
    if (!this.started) {
      this.scaleClass = firstClass;
      return;
    }
    features[0] = this.#feature(last);
    features[8] = season ? season.drift[this.slot] : 0;
    if (seasonal) {
      const [change, next] = [held[before] - held[before - 1], held[before + 1] - held[before]];
      features[10] = this.#feature(change);
      features[11] = before - 1 > this.#firstAt ? this.#feature(held[before - 1] - held[before - 2]) : 0;
      features[12] = this.#feature(held[before - 1] - last);
      features[13] = this.#feature(next);
      logs[5] = log8(8 * (Math.abs(change) + Math.abs(next)) + 8);
    }
    const { mean, scale } = seasonal ?? weights;
    let sum = 0;
    for (let j = 0; j < mean.length; j++) sum += mean[j] * features[j];
    const eighths = clamp(sum >> 10, MAX_VALUE >> shift) << shift;
    const floor = rest?.value === base ? base : -MAX_VALUE;
    this.mean = Math.max(floor, clamp(last + ((eighths + 4) >> 3), MAX_VALUE));
    this.roundedUp = (eighths & 4) !== 0;

    logs[1] = log8(this.#fast + 4);
    logs[2] = log8(this.#slow + 2);
    logs[3] = log8(Math.abs(this.mean - base) + 1);
    logs[4] = season ? season.logScale[this.slot] : 0;
    let log = 0;
    for (let j = 0; j < scale.length; j++) log += scale[j] * logs[j];
    this.scaleClass = Math.max(0, Math.min(MAX_CLASS, (log >> 8) - 2));
  }

  /** Takes the reading that was predicted, and moves on to the next sample. */
  update(value: number): void {
    if (this.started) {
      const features = this.meanFeatures;
      for (let j = 7; j > 1; j--) features[j] = features[j - 1];
      features[1] = clamp(this.#feature(value - this.last) - features[8], 32_767);
      this.repeatContext = value === this.last ? Math.min(2, this.repeatContext + 1) : 0;
      if (value !== this.#model.rest?.value) {
        const size = 16 * Math.abs(value - this.mean);
        // The slow mean starts with a short memory, which grows to 16 values.
        const seen = this.#seen < 12 ? this.#seen++ : 12;
        this.#fast += (size - this.#fast) >> 1;
        this.#slow += (size - this.#slow) >> (seen < 2 ? 2 : seen < 8 ? 3 : 4);
      }
    } else this.#firstAt = this.#at;
    this.started = true;
    this.last = value;
    this.#advance();
  }

  #feature(value: number): number {
    return clamp((8 * value) >> this.#model.shift, 32_767);
  }

  #advance(): void {
    this.#held[this.#at++] = this.last;
    if (++this.#phase === this.#model.season?.length) this.#phase = 0;
  }
}

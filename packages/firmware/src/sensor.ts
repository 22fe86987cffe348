import type { FrameCodebook, FrameSource } from "@rateflow/frames";
import { InputError, listed, option, quote } from "@rateflow/model/notes";

/** The fewest and the most residuals of a binned frame. */
const [FEWEST_BINNED, MOST_BINNED] = [32, 1024];

/** One source of a codebook, less the parts that its blocks are too short to use. */
export interface Sensor {
  readonly book: FrameCodebook;
  readonly source: FrameSource;
  readonly model: FrameSource["model"];
  readonly binning: FrameSource["binning"];
  readonly seasonalWeights: FrameSource["model"]["weights"] | undefined;
  readonly seed: number;
  readonly readingBits: 16 | 32;
  /** Of the largest polar code that a frame can need, or 0. */
  readonly polarSize: number;
}

export function sensorOf(book: FrameCodebook, id: string, readingBits: number, mayBin: boolean): Sensor {
  const ids = book.sources.map((source) => source.id);
  const place = ids.indexOf(id);
  if (place < 0)
    throw new InputError(
      option("source"),
      `the codebook has no ${quote(id)}, but ${listed(ids)}`,
      "unknown-source",
    );
  if (readingBits !== 16 && readingBits !== 32)
    throw new InputError(option("readingBits"), `expected 16 or 32, found ${quote(readingBits)}`);
  const source = book.sources[place];
  const { model } = source;
  const binning = mayBin && book.wait > FEWEST_BINNED ? source.binning : undefined;
  return {
    book,
    source,
    model,
    binning,
    seasonalWeights: model.season && model.season.length + 1 < book.wait ? model.season.weights : undefined,
    seed: (book.key + Math.imul(place, 0x9e3779b1)) >>> 0,
    readingBits,
    polarSize: binning ? Math.min(MOST_BINNED, 2 ** (32 - Math.clz32(book.wait - 2))) : 0,
  };
}

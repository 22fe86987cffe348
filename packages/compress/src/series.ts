// The entry `@rateflow/compress/series`: codes for short runs of one sensor's values, by a model that was trained beforehand.
export { blockChecksum, crc32 } from "./checksum.ts";
export {
  CONTEXTS,
  MAX_CLASS,
  MAX_SYMBOL,
  MAX_VALUE,
  MEAN_FEATURES,
  SCALE_FEATURES,
  type SeriesModel,
  SYMBOLS,
  type Weights,
} from "./series/model.ts";
export { Predictor } from "./series/predictor.ts";
export { codeNumber, type RangeCoder, RangeDecoder, RangeEncoder } from "./series/range-coder.ts";
export { type RunResiduals, restoreRun, runResiduals, scaleOf } from "./series/residuals.ts";
export { contextOf, GapCode, lowBitsOf, SeriesCode, signOf, symbolOf } from "./series/series-code.ts";
export {
  ALLOCATION_LEVELS,
  type Allocation,
  candidatesFor,
  fitsPlanes,
  planeCosts,
  type StudentGuess,
  syndromeOf,
} from "./series/syndrome.ts";

export {
  type CodedSimulation,
  type Decoding,
  type RankCheck,
  type RoutedSimulation,
  type SimulateOptions,
  type Simulation,
  simulate,
} from "@rateflow/netcode";
export { type CodebookOptions, makeCodebook } from "./fit/make-codebook.ts";
export { type FrameCodebookOptions, makeFrameCodebook } from "./frames/make-codebook.ts";
export { type FrameReplayOptions, replayFrames } from "./frames/replay.ts";
export { type Replayed, type ReplayOptions, replay } from "./replay/replay.ts";
export { type DecodedReadings, type DecodeReadingsOptions, decodeReadings } from "./streams/decode.ts";
export { type EncodedReadings, type EncodeReadingsOptions, encodeReadings } from "./streams/encode.ts";
export { type StreamFile, sourceOfStream } from "./streams/reassembly.ts";

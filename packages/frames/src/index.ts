export type { FrameCodebook, FrameLimits, FrameSource, SampleClock } from "./codebook/codebook.ts";
export { isFrameCodebook, parseFrameCodebook } from "./codebook/parse.ts";
export { type FrameFitOptions, fitFrameCodebook, type SampledLog } from "./fit/fit-codebook.ts";
export { Gateway, type Reading, type Received, type SourceStatus, type Uplink } from "./gateway/gateway.ts";
export type { SavedGateway } from "./gateway/saved.ts";
export { Encoder } from "./sensor/encoder.ts";
export { type AirCount, type AirFrame, type AirOptions, simulateAir } from "./simulate.ts";

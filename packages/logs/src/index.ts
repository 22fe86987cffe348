export { type Log, type OpenLogOptions, openLog } from "./log.ts";
export { type LogFiles, type ReadingsOptions, readingsOptionNames, readingsRules } from "./options.ts";
export { type ReadLogOptions, readLog } from "./read-log.ts";
export type { SampleSink } from "./samples.ts";

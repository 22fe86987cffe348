export { simulate } from "./simulate.ts";
export type {
  CodedSimulation,
  Decoding,
  RankCheck,
  RoutedSimulation,
  SimulateOptions,
  Simulation,
} from "./simulation.ts";

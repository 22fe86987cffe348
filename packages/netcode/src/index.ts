export type { PlanArrays } from "./plan/arrays.ts";
export { Routing } from "./plan/routing.ts";
export { simulate } from "./simulate/simulate.ts";
export type {
  CodedSimulation,
  Decoding,
  RankCheck,
  RoutedSimulation,
  SimulateOptions,
  Simulation,
} from "./simulate/simulation.ts";
export { type Transmission, type TransmitOptions, transmit } from "./transmit/transmit.ts";

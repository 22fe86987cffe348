export { type AcyclicFlow, cancelCycles } from "./cycles.ts";
export {
  type GeometricGraph,
  type GeometricOptions,
  geometricGraph,
  randomGeometricGraph,
} from "./geometric.ts";
export { type Adjacency, createGraph, type Graph } from "./graph.ts";
export { type MaxFlow, type MaxFlowOptions, maxFlow } from "./max-flow.ts";
export { seededRandom } from "./random.ts";
export { type ShortestPaths, shortestPathsTo } from "./shortest-paths.ts";

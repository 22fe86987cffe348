export { checkNetworkOptions, type NetworkOptions, networkOptionNames } from "./options.ts";
export { type Network, readNetwork } from "./read.ts";
export { readNodes } from "./read-nodes.ts";
export { describeNetwork } from "./summary.ts";

// The entry `@rateflow/polymatroid/kernel`: the inner loop of a Cholesky factorisation, for other factorisations.
export { createKernel, type Kernel } from "./tile-kernel.ts";
